import type { Change } from '../edits';
import { InputError } from '../errors';
import type { StandardSettings } from './settings';

interface Figure {
  /** The heading that it is listed under. */
  group: string;
  label: string;
  usual: number;
  least: number;
  most: number;
  whole?: boolean;
}

const miles = (label: string, usual: number): Omit<Figure, 'group'> => ({ label, usual, least: 0.1, most: 100 });
const minutes = (label: string, usual: number): Omit<Figure, 'group'> => ({ label, usual, least: 0.1, most: 120 });
const seconds = (label: string, usual: number): Omit<Figure, 'group'> => ({
  label,
  usual,
  least: 1,
  most: 7200,
  whole: true,
});
const percent = (label: string, usual: number): Omit<Figure, 'group'> => ({ label, usual, least: 1, most: 100 });
const staff = (label: string, usual: number): Omit<Figure, 'group'> => ({ ...percent(label, usual), whole: true });
const density = (usual: number): Omit<Figure, 'group'> => ({
  label: 'People per square mile',
  usual,
  least: 1,
  most: 100_000,
});

const gallons = (label: string, usual: number): Omit<Figure, 'group'> => ({ label, usual, least: 1, most: 100_000 });

const ISO = 'ISO';
const NFPA_1710 = 'NFPA 1710';
const [URBAN, SUBURBAN, RURAL, REMOTE] = ['urban', 'suburban', 'rural', 'remote'].map((zone) => `NFPA 1720, ${zone}`);
const WATER = 'Water supply';
const OUTLIERS = 'Recorded times that are left out';
const TARGETS = 'Targets for recorded times';
const READING = 'How the records are read';
const OURS = 'Boxcard’s assumptions';

/** Every figure that the coverage review rests on, by its name in the plan's settings. */
export const FIGURES = {
  'iso-engine.miles': { group: ISO, ...miles('Miles to an engine', 1.5) },
  'iso-ladder.miles': { group: ISO, ...miles('Miles to a ladder', 2.5) },
  'iso-station.miles': { group: ISO, ...miles('Miles to any station', 5) },
  'nfpa1710-engine.minutes': { group: NFPA_1710, ...minutes('First engine, minutes', 4) },
  'nfpa1710-engine.percent': { group: NFPA_1710, ...percent('First engine, percent', 90) },
  'nfpa1710-alarm.minutes': { group: NFPA_1710, ...minutes('Full alarm, minutes', 8) },
  'nfpa1710-alarm.staff': { group: NFPA_1710, ...staff('Full alarm, staff', 16) },
  'nfpa1710-alarm.percent': { group: NFPA_1710, ...percent('Full alarm, percent', 90) },
  'nfpa1720-urban.density': { group: URBAN, ...density(1000) },
  'nfpa1720-urban.staff': { group: URBAN, ...staff('Staff', 15) },
  'nfpa1720-urban.minutes': { group: URBAN, ...minutes('Minutes', 9) },
  'nfpa1720-urban.percent': { group: URBAN, ...percent('Percent', 90) },
  'nfpa1720-suburban.density': { group: SUBURBAN, ...density(500) },
  'nfpa1720-suburban.staff': { group: SUBURBAN, ...staff('Staff', 10) },
  'nfpa1720-suburban.minutes': { group: SUBURBAN, ...minutes('Minutes', 10) },
  'nfpa1720-suburban.percent': { group: SUBURBAN, ...percent('Percent', 80) },
  'nfpa1720-rural.staff': { group: RURAL, ...staff('Staff', 6) },
  'nfpa1720-rural.minutes': { group: RURAL, ...minutes('Minutes', 14) },
  'nfpa1720-rural.percent': { group: RURAL, ...percent('Percent', 80) },
  'nfpa1720-remote.miles': { group: REMOTE, ...miles('Miles from a station', 8) },
  'nfpa1720-remote.staff': { group: REMOTE, ...staff('Staff', 4) },
  'nfpa1720-remote.percent': { group: REMOTE, ...percent('Percent', 90) },
  'hydrant.feet': { group: WATER, label: 'Feet of hose to a hydrant', usual: 1000, least: 50, most: 10_000 },
  'hauled.flow': { group: WATER, ...gallons('Hauled flow, gpm', 250) },
  'hauled.start': { group: WATER, ...minutes('It starts within, minutes', 5) },
  'hauled.lasts': { group: WATER, label: 'It lasts, minutes', usual: 120, least: 10, most: 600 },
  'hauled.percent': { group: WATER, ...percent('A box needs tankers when this percent has no hydrant', 25) },
  'hauled.tankers': { group: WATER, ...staff('Tankers that the template adds at each alarm', 2), least: 0, most: 10 },
  'assumed.tank': { group: WATER, ...gallons('Assumed tanker’s tank, gallons', 2000) },
  'assumed.engine-tank': { group: WATER, ...gallons('Assumed engine’s tank, gallons', 750) },
  'assumed.fill-rate': { group: WATER, ...gallons('Assumed fill rate, gpm', 1000) },
  'assumed.dump-rate': { group: WATER, ...gallons('Assumed dump rate, gpm', 1000) },
  'history.most-turnout': { group: OUTLIERS, ...minutes('Longest turnout, minutes', 10) },
  'history.most-travel': { group: OUTLIERS, ...minutes('Longest travel, minutes', 30) },
  'history.most-committed': { group: OUTLIERS, label: 'Longest time on a call, hours', usual: 24, least: 1, most: 720 },
  'target.handling': { group: TARGETS, ...seconds('Handling, seconds', 60) },
  'target.turnout-fire': { group: TARGETS, ...seconds('Turnout for fire, seconds', 80) },
  'target.turnout-ems': { group: TARGETS, ...seconds('Turnout for EMS, seconds', 60) },
  'target.travel': { group: TARGETS, ...seconds('First unit’s travel, seconds', 240) },
  'target.alarm-travel': { group: TARGETS, ...seconds('Full alarm’s travel, seconds', 480) },
  'target.percent': { group: TARGETS, ...percent('Percent of calls', 90) },
  'history.alarm-units': { group: READING, ...staff('Fewest units in a full alarm', 3), least: 2 },
  'history.alarm-window': { group: READING, ...minutes('A full alarm is sent within, minutes', 2) },
  'history.least-wait': { group: READING, ...minutes('Cleared sooner is cancelled, minutes', 3), least: 0 },
  'replay.in-house': { group: READING, ...minutes('A crew in the station turns out within, minutes', 2) },
  'assumed.turnout': { group: OURS, ...minutes('Turnout minutes, if not given', 3), least: 0 },
  'assumed.crew': { group: OURS, ...staff('Station’s crew, if not given', 4) },
  'assumed.household': { group: OURS, label: 'People per address', usual: 2.5, least: 0.1, most: 100 },
  'aid.ratio': { group: OURS, label: 'One-sided aid, times as much', usual: 3, least: 1.1, most: 100 },
} satisfies Record<string, Figure>;

export type FigureName = keyof typeof FIGURES;

export const FIGURE_NAMES = Object.keys(FIGURES) as FigureName[];

/** Those that only the recorded times rest on, the targets first. */
export const HISTORY_FIGURES = [TARGETS, OUTLIERS, READING].flatMap((group) =>
  FIGURE_NAMES.filter((name) => FIGURES[name].group === group),
);

export const WATER_FIGURES = FIGURE_NAMES.filter((name) => FIGURES[name].group === WATER);

function checked(name: FigureName, value: unknown): number {
  const { group, label, least, most, whole }: Figure = FIGURES[name];
  if (typeof value === 'number' && value >= least && value <= most && (!whole || Number.isInteger(value))) return value;
  throw new InputError(
    `"${label}" (${group}; ${name} in the plan's standards) must be a ${whole ? 'whole ' : ''}number from ${least} to ${most}.`,
  );
}

/** The user's figure, else the usual one. A manifest that was edited by hand may hold anything. */
export function figureOf({ standards }: StandardSettings, name: FigureName): number {
  return checked(name, standards?.[name] ?? FIGURES[name].usual);
}

export function changedFigures({ standards }: StandardSettings): FigureName[] {
  return FIGURE_NAMES.filter((name) => (standards?.[name] ?? FIGURES[name].usual) !== FIGURES[name].usual);
}

/** Only figures that differ from the usual ones are stored. Null goes back to the usual one. */
export function changeFigure(settings: StandardSettings, name: FigureName, value: number | null): Change {
  const { usual, group } = FIGURES[name];
  const others = Object.entries(settings.standards ?? {}).filter(([other]) => other !== name);
  const own = value === null || value === usual ? [] : [[name, checked(name, value)]];
  const standards = Object.fromEntries([...others, ...own]);
  return { label: `change a figure of ${group}`, edits: [{ kind: 'settings', values: { standards } }] };
}
