import type { Parity, Road, RoadClass } from '../../plan/types';

/** Codes are compared without case, spaces, or the `.0` of a number column. */
function codeOf(cell: string): string {
  const text = cell.toLowerCase().replace(/^[−–]/, '-');
  return /^[+-]?\d+([.,]0*)?$/.test(text) ? String(parseInt(text, 10)) : text.replace(/[^a-z0-9]/g, '');
}

function vocabulary<Value extends string>(words: Record<Value, string>): (cell: string) => Value | null {
  const entries = Object.entries<string>(words) as [Value, string][];
  const meanings = new Map(entries.flatMap(([value, list]) => list.split(' ').map((word) => [word, value] as const)));
  return (cell) => meanings.get(cell.toLowerCase()) ?? meanings.get(codeOf(cell)) ?? null;
}

export const parseOneWay = vocabulary<Road['oneway']>({
  B: '0 b both bothways bothdirections bidirectional bi n no false none twoway 2way tw',
  FT: '1 ft f y yes true fromto forward with oneway onewayft withdigitizeddirection',
  TF: '-1 tf t tofrom reverse reversed backward against onewaytf againstdigitizeddirection',
});

/** `Z` is NENA's mark for a side with no addresses. */
export const parseParity = vocabulary<Parity | 'Z'>({
  O: 'o odd',
  E: 'e even',
  B: 'b both all a mixed oe eo oddeven',
  Z: 'z zero none',
});

const classOfWord = vocabulary<RoadClass | 'primary'>({
  freeway: 'freeway fwy motorway interstate interstatehighway expressway turnpike tollway limitedaccess s1100',
  ramp: 'ramp onramp offramp interchange motorwaylink trunklink primarylink secondarylink tertiarylink s1630',
  primary: 'primary primaryroad',
  major:
    'major majorroad secondary trunk highway hwy ushighway statehighway arterial principalarterial majorarterial s1200',
  minor: 'minor tertiary collector majorcollector minorcollector minorarterial connector county countyroad',
  local: 'local localroad localstreet residential street city municipal township unclassified livingstreet other s1400',
  service:
    'service servicedrive serviceroad private privateroad alley driveway parking parkinglot access track vehiculartrail ' +
    's1500 s1640 s1730 s1740 s1750 s1780',
  path:
    'path trail walkway walkwaypedestriantrail pedestrian pedestriantrail footway footpath sidewalk stairway stairs steps ' +
    'bikepath bikepathortrail biketrail cycleway bridlepath bridleway s1710 s1720 s1820 s1830',
});

/** The census's older feature codes. A73 and A74 are alleys and driveways, which are driven. */
const CENSUS_CLASSES: [RegExp, RoadClass][] = [
  [/^a1\d$/, 'freeway'],
  [/^a2\d$/, 'major'],
  [/^a3\d$/, 'minor'],
  [/^a63$/, 'ramp'],
  [/^a(64|73|74)$/, 'service'],
  [/^a[57]\d$/, 'path'],
  [/^a[046]\d$/, 'local'],
];

/** `primary` is a freeway to NENA and a main street to others, so the caller must judge it from the whole layer. */
export function parseRoadClass(cell: string): RoadClass | 'primary' | 'not-a-road' | null {
  const known = classOfWord(cell);
  if (known) return known;
  const code = codeOf(cell);
  if (/^([chklpr]\d{4}|[b-fh]\d\d|rail|railroad|railway|stream|river|ferry|proposed|paper(street)?)$/.test(code)) {
    return 'not-a-road';
  }
  return CENSUS_CLASSES.find(([pattern]) => pattern.test(code))?.[1] ?? (/ramp$/.test(code) ? 'ramp' : null);
}

export function isDirectional(cell: string): boolean {
  return /^([ns][ew]?|[ew]|(north|south) ?(east|west)?|east|west|no|so)\.?$/i.test(cell);
}

const STREET_TYPE =
  /^(st|street|rd|road|ave?|avenue|dr|drive|ln|la|lane|ct|court|cir|circle|blvd|boulevard|pl|place|way|wy|hwy|highway|pike|pk|pkwy|parkway|ter|terr|terrace|trl|tr|trail|aly|alley|loop|sq|square|cv|cove|run|row|path|xing|ext|byp|tpke)\.?$/i;

/** Only the common types: this judges whole columns, not single addresses. */
export function isStreetType(cell: string): boolean {
  return STREET_TYPE.test(cell);
}

export function endsLikeStreet(cell: string): boolean {
  return cell.split(' ').slice(1).slice(-2).some(isStreetType);
}
