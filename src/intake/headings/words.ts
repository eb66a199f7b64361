/**
 * The words of headings, with the spellings that no rule would find. A word that is merely cut short (`COMMUN`) or
 * has lost its vowels (`STRT`) needs no entry.
 */
const SPELLINGS: Record<string, string> = {
  actual: 'act',
  address: 'addr add adr adrs ad a',
  agency: 'agcy',
  alarm: 'alm',
  alias: 'aka alt alternate alternative vanity',
  apartment: 'apt suite ste',
  apparatus: 'app',
  building: 'bldg',
  category: 'cat',
  class: 'cls cl classification',
  code: 'cd',
  community: 'comm com',
  company: 'co companies',
  coordinate: 'coord cord',
  county: 'cnty',
  date: 'dt',
  department: 'dept dpt',
  description: 'desc',
  direction: 'dir d directional',
  display: 'dsplay',
  district: 'dist',
  esn: 'esz emergencyservicezone emergencyservicenumber',
  facility: 'fac',
  feature: 'f fe fea feat ftr',
  fire: 'fd fr',
  firstdue: '1stdue firstin',
  flag: 'flg indicator ind yn',
  from: 'f fr fm start begin beg',
  full: 'complete whole concat all entire',
  functional: 'func fun funct function f',
  high: 'hi h max maximum upper',
  house: 'hse hs h',
  id: 'identifier',
  incident: 'inc',
  latitude: 'lat',
  left: 'l lt lf le',
  legacy: 'lgcy',
  level: 'lev lvl z zlev zlevel elev elevation',
  longitude: 'lon long lng',
  low: 'lo min minimum lower',
  modifier: 'mod',
  municipality: 'muni mun mcd municipal',
  name: 'nm nme',
  number: 'no num nbr nr',
  oddeven: 'oe eo oeb eob evenodd oddevenboth',
  oneway: '1way ow',
  parity: 'par',
  point: 'pt',
  post: 'pos suffix suf suff sfx',
  potential: 'pot theoretical theoretic theo possible',
  pre: 'prefix pfx',
  right: 'r rt rg ri rgt rht rigt rght',
  road: 'rd rw roadway',
  route: 'rte rt',
  service: 'svc',
  state: '',
  station: 'sta stn',
  street: 'st str',
  talkgroup: 'tg',
  to: 't end thru',
  township: 'twp',
  twoway: '2way',
  zip: 'zipcode postcode postalcode',
};

const listed = new Map(
  Object.entries(SPELLINGS).map(([word, more]) => [word, [word, ...more.split(' ').filter(Boolean)]]),
);
const ALL_LISTED = new Set([
  ...[...listed.values()].flat(),
  ...'count city town line fire first task call side cross home in out sts stp prd pod prm pom'.split(' '),
]);

export const spellingsOf = (word: string): string[] => listed.get(word) ?? [word];

/** What is a word in its own right abbreviates no other: `STA` is not a status. */
export const isListedSpelling = (text: string): boolean => ALL_LISTED.has(text) || COMMON_WORDS.has(text);

/** Words that make a heading mean something else: `OWNER_NAME` is no name of ours, nor `FROM_STREET` a street. */
export const OTHER_MEANINGS = new Set(
  `old prev previous prior former legacy lst orig original alt alias owner own mail mailing contact chief source src edit
  edited editor update updated created creator modified user date time year from to f t cross xst x low high left right l r
  county cnty state country parcel tax speed surface surf pave pavement bike sidewalk truck snow bus school police law ems
  med medical council voting vote ward census tract water sewer trash zoning flood patient caller phone fax qa qc geocode
  match nearest near next pre post pos prefix suffix dist distance length width count total area score median mean
  average avg`.split(/\s+/),
);

/** Words that add nothing to a heading. */
export const EMPTY_WORDS = new Set('field text txt value val data gis the of official current basic'.split(' '));

/** Words that head too many things to be trusted after a word that we do not know. */
export const COMMON_WORDS = new Set(
  'name type number id code label description class category direction status title value kind use order level time date district zone area location place side unit'.split(
    ' ',
  ),
);

/** `L_F_ADD`, `FromAddr2` and `Station #` as lower-case words, without a unit in brackets. */
export function splitHeading(heading: string): string[] {
  const spaced = heading
    .replace(/(?<=\S)\s*[([][^)\]]*[)\]]/g, '')
    .replaceAll('#', ' no ')
    .replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, ' ');
  return spaced.toLowerCase().match(/[a-z]+|\d+/g) ?? [];
}
