import type { RoadClass, RoadStatus } from '../../plan/types';
import { codeOf, spaced, vocabulary } from './codes';

export type NotDriven = Exclude<RoadStatus, 'open'>;

/** What a word in a class or status column can say of a line. `primary` must be judged from the whole layer. */
export type RoadKind = RoadClass | NotDriven | 'primary' | 'not-a-road';

export const NOT_DRIVEN: readonly NotDriven[] = ['closed', 'proposed', 'construction', 'retired', 'rough'];

export const isRoadStatus = (kind: string | null): kind is NotDriven => NOT_DRIVEN.includes(kind as NotDriven);

const kindOfCode = vocabulary<RoadKind>({
  freeway: 'fwy frwy expy int ih s1100',
  ramp: 'rmp s1630',
  primary: 'primary primaryroad',
  major: 'hwy us art s1200',
  minor: 'col coll',
  local: 'loc res other s1400',
  service: 'pvt priv aly s1640 s1730 s1740 s1750 s1780',
  path: 's1710 s1720 s1820 s1830',
  rough: 's1500',
  proposed: 'prop',
  closed: 'closed',
  construction: 'uc',
  retired: 'old',
  'not-a-road': 'rr',
});

/** The first that fits holds. */
const WORDS: [RoadKind, RegExp][] = [
  ['construction', /under const|^(in )?construction$/],
  [
    'proposed',
    /propos|planned|future|\bpaper\b|un ?built|not (yet )?(built|constructed|open)|unconstructed|unopened|undeveloped|^platted|mapped only/,
  ],
  [
    'retired',
    /vacat|abandon|retired|expired|removed|demolish|obliterat|discontinu|decommission|deleted|^inact(ive)?\b|^historic(al)?$|no longer/,
  ],
  [
    'closed',
    /^closed|\bclosed$|barricad|impass[ai]ble|blocked|not (drive?able|passable)|non ?drive?able|out of service/,
  ],
  ['rough', /\b4 ?wd\b|4x4|(four|4) wheel|\bjeep\b|(?<!non )vehicular trail|\b(atv|ohv)\b/],
  [
    'not-a-road',
    /^rail|railroad$|railway|^(stream|river|creek|canal|ditch|shoreline|water(way)?)$|ferry|boundary|power ?line|pipeline|runway|taxiway|non ?(road|street)/,
  ],
  ['ramp', /ramps?\b|interchange|(motorway|trunk|primary|secondary|tertiary) link/],
  ['service', /frontage|service|access road/],
  ['major', /(non|not|without) ?(interstate|freeway|limited)/],
  ['freeway', /freeway|motorway|interstate|express ?way|turnpike|toll ?way|thruway|(limited|controlled) access/],
  [
    'path',
    /\b(path(way)?|trail|walk(way)?|pedestrian|foot ?(way|path|bridge)|sidewalk|stair(way)?s?|steps|bike ?(way|path)|cycleway|bridle ?(way|path)|greenway|boardwalk|mall|beach)s?\b|non ?(motor|vehic)/,
  ],
  ['service', /private|alley|driveway|parking|^access$|^track$/],
  ['minor', /collector|minor|tertiary|connector|^county/],
  ['major', /arterial|major|principal|secondary|trunk|highway|hwy\b|(state|us) (route|road)|thoroughfare/],
  ['local', /local|residential|street|city|municipal|town|unclassified|neighbou?rhood|subdivision|\broad\b/],
];

/** The census's older feature codes. A73 and A74 are alleys and driveways, which are driven. P is provisional A. */
const CENSUS_CLASSES: [RoadKind, RegExp][] = [
  ['not-a-road', /^([chklpr]\d{4}|[b-fh]\d\d)$/],
  ['freeway', /^a1\d$/],
  ['major', /^a2\d$/],
  ['minor', /^a3\d$/],
  ['ramp', /^a63$/],
  ['service', /^a(64|73|74)$/],
  ['rough', /^a5\d$/],
  ['path', /^a7\d$/],
  ['local', /^a[046]\d$/],
];

export function parseRoadKind(cell: string): RoadKind | null {
  const fitting = (rules: [RoadKind, RegExp][], text: string): RoadKind | undefined =>
    rules.find(([, rule]) => rule.test(text))?.[0];
  return (
    kindOfCode(cell) ??
    fitting(CENSUS_CLASSES, codeOf(cell).replace(/^p(?=\d\d$)/, 'a')) ??
    fitting(WORDS, spaced(cell)) ??
    null
  );
}

/** What a road's name alone tells: `I-81 N` is a freeway, and `I-81 NB On Ramp` a ramp. */
export function kindInName(name: string): 'freeway' | 'ramp' | null {
  if (
    /\b(ramp|rmp|o(n|ff)ramp)\b|^exit \d|\b(st|rd|ave|blvd|hwy|dr|pkwy) o(n|ff)$/i.test(name) &&
    !/\b(boat|ramp (rd|road|st|street|ln|lane|dr|drive))\b/i.test(name)
  )
    return 'ramp';
  return /^([nsew]b? )?(i|ih|interstate( (hwy|highway))?)[- ]*\d{1,3}( ?([nsew]b?|(north|south|east|west) ?(bound)?|fwy|hwy))*$/i.test(
    name,
  )
    ? 'freeway'
    : null;
}

export const isRemarks = (heading: string): boolean => /note|comment|remark/i.test(heading);

/** A remark may say "future widening", so only a plain statement counts. */
export function statusInRemark(remark: string): NotDriven | null {
  if (/^(road |bridge )?(is )?(closed|out)\W*$/i.test(remark)) return 'closed';
  return /^(not built|unbuilt|paper (street|road))\W*$/i.test(remark) ? 'proposed' : null;
}
