import { perObject, perText } from '../../cache/remember';
import type { SourceLayer } from '../../formats/source';
import type { LonLat } from '../../geo/types';
import { ROLES } from '../../plan/schema';
import type { Role } from '../../plan/types';
import { guessColumns } from '../columns/choose-columns';
import { BOX, ESN, hasHeadings, isHeaded, RUN_CARD, STATION } from '../columns/headings';
import { HYDRANT_HEADING } from '../columns/hydrant-columns';
import type { Picker } from '../columns/picker';
import { shareOf } from '../columns/profile';
import type { IntakeRole } from '../layer-types';
import { isCrowded } from '../place/crowding';
import { samplePositions } from '../place/extent';
import { couldBeDegrees } from '../place/system';
import { sourceOf } from '../sources/source';
import { isIncidentType } from '../values/incident-types';
import { parseSiteKind } from '../values/site-kinds';
import { endsLikeStreet } from '../values/street-words';
import { HINTS, OTHER_SERVICES, OTHER_THINGS, SITES, wordsOfName } from './names';

/** Whether the layer has the kind of geometry that a role needs. */
export function shapeSuits({ shape, rows }: SourceLayer, role: IntakeRole): boolean {
  if (!rows.length && !shape) return true;
  if (role === 'roads') return shape === 'line';
  if (role === 'boxes') return shape === 'area';
  if (role === 'water') return shape === 'line' || shape === 'area';
  const isPlaced = [
    'stations',
    'special-boxes',
    'addresses',
    'mile-markers',
    'hydrants',
    'calls',
    'population',
    'points',
  ].includes(role);
  return !isPlaced || shape !== 'line';
}

interface Evidence {
  picker: Picker;
  /** Whether the layer's name suggests the role. */
  hinted: boolean;
  /** Whether all these fields have data. */
  all: (...fields: string[]) => boolean;
  /** Whether a field's column has this heading, as against a looser one that only fills a gap. */
  headed: (field: string, ...phrases: string[]) => boolean;
  /** Whether its rows are points. */
  placed: boolean;
  /** Whether it is a plain table. */
  plain: boolean;
}

/** The share of a field's values that pass a test. */
const shareIn = ({ layer, chosen }: Picker, field: string, test: (cell: string) => unknown): number =>
  Math.max(0, ...(chosen[field] ?? []).map((column) => shareOf(layer, column, test)));

const isDoubted = ({ doubts }: Picker, field: string): boolean => doubts.some((doubt) => doubt.field === field);

const isFireHouse = (cell: string): boolean => parseSiteKind(cell) === 'fire';

/** Too many, too close together. Coordinates that are not degrees are taken for feet, which errs towards crowding. */
function isThronged({ layer, chosen }: Picker): boolean {
  const inDegrees = (xy: number[]): LonLat =>
    couldBeDegrees(xy) ? [xy[0], xy[1]] : [(xy[0] % 1e7) / 2e5, (xy[1] % 1e7) / 2e5];
  return layer.shape !== 'area' && isCrowded(samplePositions(layer, chosen).map(inDegrees));
}

function stationsFit({ picker, all, headed, hinted, placed }: Evidence): number | boolean {
  const { layer } = picker;
  if (!all('station') || !(placed || all('address') || (hinted && layer.shape === 'area' && all('name')))) return 0;
  const named = shareIn(
    picker,
    all('name') ? 'name' : 'station',
    (cell) => isFireHouse(cell) || /\bstation\b/i.test(cell),
  );
  if (layer.shape === 'area')
    return (
      hinted &&
      named > 0.5 &&
      (layer.format.includes('OpenStreetMap') || !/district|area|zone|bound|response|due/.test(wordsOfName(layer))) &&
      0.3
    );
  // A list of all a town's buildings says which are fire stations. A list of fires says so too, but has a time.
  const sorted =
    shareIn(picker, 'kind', isFireHouse) > 0 && shareIn(picker, 'kind', (cell) => parseSiteKind(cell) === 'other') > 0;
  // Far fewer of a county's addresses are fire stations.
  const isFacilities = shareIn(picker, 'kind', isFireHouse) > 0.05;
  const isIncidents = (calls: Picker): boolean =>
    calls.has('type') && (calls.has('time') || calls.chosen.type[0] !== picker.chosen.kind[0]);
  if (sorted && !isIncidents(guessed(layer, 'calls'))) return isFacilities ? 3.2 : 2;
  if (!hinted && isThronged(picker)) return 0;
  return (
    2 * +(headed('station', STATION) || named > 0.5) || hinted || (shareIn(picker, 'name', isFireHouse) > 0.05 && 1.5)
  );
}

function callsFit({ picker, all, headed, hinted, placed }: Evidence): number | boolean {
  if ((all('arrived') && (all('time') || all('dispatched'))) || all('event')) return 6;
  if (!placed && !all('address')) return 0;
  const isTyped = shareIn(picker, 'type', isIncidentType) > 0.5;
  const isSure = isTyped || (!headed('type', 'type') && !isDoubted(picker, 'time'));
  if (all('time', 'call') || (all('time', 'type') && isSure)) return 4;
  // An address has no alarm date.
  const isAlarmed = all('dispatched') || headed('time', 'alarm|incident|call date|time + date time');
  return (placed && hinted) || isAlarmed || isTyped ? 3 : 0;
}

/** 0 for a layer that is not of this role. The more telling the columns, the higher. */
const FIT: Record<Role, (evidence: Evidence) => number | boolean> = {
  roads: ({ picker, all, hinted }) => {
    const streets = picker.chosen.name?.length > 1 || shareIn(picker, 'name', endsLikeStreet) > 0.3;
    return 2 * +all('left_from', 'left_to') + +streets + +all('oneway') + +all('class') || hinted;
  },
  stations: stationsFit,
  units: ({ picker, all, headed, hinted, plain }) =>
    plain &&
    (hinted || !all('unit') || picker.filled(picker.chosen.unit[0]) >= picker.layer.rows.length / 2) &&
    all('station') &&
    (all('by_function') ? 1.5 : all('unit') && (hinted || !headed('unit', 'name|id')) && 2.5),
  agencies: ({ all, headed, hinted, plain }) =>
    plain &&
    all('agency') &&
    (all('talkgroup') ? 2 : hinted || (headed('agency', 'agency + id number code name') && all('name'))),
  talkgroups: ({ all, hinted, plain }) => plain && all('talkgroup') && (all('ops') ? 2 : hinted),
  boxes: ({ picker, all, headed, hinted }) => {
    if (!all('box')) return hinted && 0.2;
    if (shareIn(picker, 'box', (cell) => OTHER_SERVICES.test(cell) && !isFireHouse(cell)) > 0.8) return 0;
    if (headed('box', BOX)) return 5;
    if (headed('box', 'fire|firstdue|engine + district zone area beat grid response name number id code')) return 4;
    if (headed('box', 'ladder|truck|rescue + number id')) return hinted && 0.5;
    if (headed('box', ESN)) return 2;
    if (headed('box', STATION) || shareIn(picker, 'box', isFireHouse) > 0.5) return 3;
    return hinted && (headed('box', 'display|agency + name id') ? 3 : 1);
  },
  'special-boxes': ({ picker, all, hinted, placed }) =>
    all('box') &&
    (picker.layer.shape === 'area' ? hinted && 6 : (placed || all('address')) && (hinted || all('name')) && 2.2),
  guide: ({ all, plain }) => plain && all('street', 'low', 'high') && 5,
  'esn-boxes': ({ all, plain }) => plain && all('esn', 'box') && 1.5,
  addresses: ({ picker, all, hinted, placed }) =>
    all('number', 'street') &&
    (placed
      ? picker.chosen.number[0] === picker.chosen.street[0]
        ? hinted ||
          (picker.free().length < 3 && !picker.named('name + site facility').length) ||
          picker.named('address|house number').length > 0 ||
          (isThronged(picker) && 0.3)
        : isThronged(picker)
          ? 2.2
          : 1.8
      : hinted && picker.layer.shape === 'area' && 0.5),
  'mile-markers': ({ all, hinted, placed }) => placed && all('mile') && (all('route') || hinted) && 3,
  // A valve or an inspection names its hydrant too, and is none.
  hydrants: ({ picker, headed, hinted, placed }) =>
    placed &&
    !/valve|lateral|inspect|repair|work ?order|request|complaint/.test(wordsOfName(picker.layer)) &&
    (hinted ? 5 : ['hydrant', 'flow', 'kind'].some((field) => headed(field, HYDRANT_HEADING)) && 3.5),
  'run-cards': ({ picker, all, headed, hinted, plain }) => {
    if (!plain || !all('run_card') || (!hinted && guessed(picker.layer, 'stations').has('lon'))) return 0;
    const listsUnits = picker.chosen.order?.some(
      (column) =>
        /\d|due|first/i.test(column) || shareOf(picker.layer, column, (cell) => !/^\d{1,2}$/.test(cell)) > 0.5,
    );
    if (all('order')) return listsUnits ? 4 : 0;
    return (all('unit') || all('station')) && (all('rank') || headed('run_card', RUN_CARD) || hinted) && 4;
  },
  responses: ({ all, plain }) =>
    plain && all('box', 'incident_type') && (all('counts') || all('function', 'count')) && 3.5,
  'task-forces': ({ all, headed, hinted, plain }) =>
    plain && all('name', 'counts') && (hinted || !headed('name', 'name') || all('box', 'run_card')) && 3,
  calls: callsFit,
  'unit-runs': () => 0,
  transfers: ({ all, hinted, plain }) => plain && hinted && all('station', 'unit') && 4.5,
  population: ({ picker, all, hinted, placed }) =>
    (placed || picker.layer.shape === 'area') &&
    all('population') &&
    (hinted
      ? 3
      : picker.layer.rows.length > 30 &&
        !/munic|town|cit(y|ies)|count(y|ies)|village|bound|place/.test(wordsOfName(picker.layer)) &&
        0.4),
  water: ({ hinted }) => hinted && 1.5,
  exceptions: ({ all, plain }) => plain && all('code', 'key'),
};

const guesses = perObject((layer: SourceLayer) => perText((role) => guessColumns(layer, role as Role)));

/** A layer's columns for a role, before anything is known of the other layers. */
export const guessed = (layer: SourceLayer, role: Role): Picker => guesses(layer)(role);

/** How well a layer fits a role, by its source, its name, its shape, its columns and where its rows lie. 0 when it does not. */
export function roleFit(layer: SourceLayer, role: Role): number {
  if (!shapeSuits(layer, role)) return 0;
  if (layer.shape && layer.rows.length && !layer.rows.some(({ geometry }) => geometry) && role === 'roads') return 0;
  if (!layer.shape && ['roads', 'boxes', 'water'].includes(role)) return 0;
  const [words, source] = [wordsOfName(layer), sourceOf(layer)];
  const hinted = HINTS[role].test(words);
  const isFireToo = role === 'stations' && /fire/.test(words) && !/hydrant/.test(words);
  // Address ranges outweigh a name: a street layer is often saved under the name of a survey joined to it.
  const isEmsCalls = role === 'calls' && !OTHER_THINGS.test(words.replace(/\bems\b/g, ''));
  const isHydrants = role === 'hydrants' && !OTHER_THINGS.test(words.replace(/hydrant/g, ''));
  const isOwnKind =
    isFireToo || isHydrants || isEmsCalls || (role === 'roads' && guessed(layer, role).holds('left_from'));
  if (OTHER_THINGS.test(words) && !isOwnKind && role !== 'special-boxes' && role !== 'population') return 0;
  if ((role === 'boxes' && SITES.test(words)) || (source && source.role !== role && !hinted)) return 0;
  const picker = guessed(layer, role);
  const all = (...fields: string[]): boolean => fields.every((field) => picker.holds(field));
  const fit = Number(
    FIT[role]({
      picker,
      hinted,
      all,
      headed: (field, ...phrases) => (picker.chosen[field] ?? []).some((column) => isHeaded(layer, column, ...phrases)),
      placed: layer.shape === 'point' || (!layer.shape && all('lon', 'lat')),
      plain: !layer.shape,
    }),
  );
  const isPublished = source?.role === role && (role !== 'stations' || all('station'));
  return (fit || +isPublished) && fit + (hinted ? 1.2 : 0) + 3 * +isPublished;
}

interface RoleGuess {
  role: Role | null;
  fit: number;
  /** Why it has no role. */
  reason: string;
}

function whyNoRole(layer: SourceLayer): string {
  const [other] = OTHER_THINGS.exec(wordsOfName(layer)) ?? [];
  if (other === 'hydrant') return 'Its name says “hydrant”, but it is not a layer of hydrants with their positions.';
  if (other) return `Its name says “${other}”, which is nothing that a plan holds.`;
  if (!hasHeadings(layer.columns)) return 'It has no column headings to tell what it is.';
  if (!layer.shape && roleFit({ ...layer, shape: 'point' }, 'addresses'))
    return 'It lists addresses, but not where they are.';
  return 'Neither its name nor its columns look like anything that a plan holds.';
}

export function guessRole(layer: SourceLayer): RoleGuess {
  const [best] = ROLES.map((role) => ({ role, fit: roleFit(layer, role) })).sort((a, b) => b.fit - a.fit);
  return best.fit ? { ...best, reason: '' } : { role: null, fit: 0, reason: whyNoRole(layer) };
}

/** Whether a layer that was given no role would load as this one, if the user said so. */
export function couldBe(layer: SourceLayer, role: 'roads' | 'stations' | 'boxes' | 'addresses'): boolean {
  const words = wordsOfName(layer);
  if (
    !layer.rows.length ||
    !shapeSuits(layer, role) ||
    OTHER_THINGS.test(words.replace(/\bems\b|parcel/g, '')) ||
    sourceOf(layer)
  )
    return false;
  if (role === 'roads') return true;
  if (role === 'boxes')
    return (
      layer.rows.length > 1 &&
      guessed(layer, role).has('box') &&
      !/parcel|munic|city|town|village|count(y|ies)|limit|zip|neighbo|ward|council|build|park/.test(words)
    );
  const picker = guessed(layer, role);
  const isPlaced = layer.shape === 'point' || picker.has('lon');
  if (role === 'addresses')
    return (
      (isPlaced || layer.shape === 'area') &&
      picker.holds('number') &&
      picker.holds('street') &&
      (layer.rows.length > 300 || (layer.shape === 'area' && picker.chosen.number[0] !== picker.chosen.street[0]))
    );
  return (
    (layer.shape === 'point' || (isPlaced && picker.has('station')) || picker.has('address')) &&
    layer.rows.length < 3000 &&
    !isThronged(picker)
  );
}
