import { countsNoUnits } from '../../plan/functions';
import { TABLES } from '../../plan/schema';
import { functionsHeaded, parseFunctionHeading } from '../values/functions';
import { parseInteger, parseRank } from '../values/numbers';
import {
  AGENCY,
  BOX,
  COMPANY,
  ID,
  INCIDENT_TYPE,
  isHeaded,
  isUnheaded,
  RUN_CARD,
  STATION,
  TALKGROUP,
} from './headings';
import type { Picker } from './picker';
import { shareOf } from './profile';
import type { Sign } from './signs';
import { pickStatus } from './status-columns';

const UNIT = [`unit|apparatus|resource + name ${ID}`, 'callsign|designator|designation', 'radio|cad id|name|unit'];
const FUNCTION = [
  'function|capability|capabilities',
  'unit|apparatus|resource|vehicle type|class|function',
  'type|kind',
];
const ALARM = { headings: [`alarm + level ${ID}`, 'level'] };
const BOXES = [BOX, `agency box + ${ID}`];

const functionColumns = (picker: Picker): string[] => picker.free().filter((column) => functionsHeaded(column).length);

function stationSign({ layer, others }: Picker, headings: string[]): Sign {
  const isStations = (column: string): boolean =>
    !functionsHeaded(column).length && shareOf(layer, column, (id) => others.isStation(id)) > 0.8;
  return {
    headings,
    evidence: (column) => (isStations(column) ? 0.15 + (isUnheaded(column) ? 0.5 : 0.3) : 0),
    decisive: true,
  };
}

export function pickUnitColumns(picker: Picker): void {
  picker.pickAll({
    station: stationSign(picker, [STATION, 'house + number', COMPANY, 'quarters', 'station name']),
    unit: {
      headings: [...UNIT, `vehicle|rig + ${ID}`],
      suits: (column) => !functionsHeaded(column).length,
      decisive: true,
    },
  });
  pickStatus(picker, picker.has('unit') || !functionColumns(picker).length);
  if (!picker.has('unit') && picker.layer.columns.some((column) => functionsHeaded(column).length)) {
    // An engine's number may be its station's id as well.
    picker.set(
      'by_function',
      picker.layer.columns.filter(
        (column) =>
          functionsHeaded(column).length && (picker.free().includes(column) || picker.chosen.station?.includes(column)),
      ),
    );
    picker.pick('station', { headings: ['name + site facility'] });
    return;
  }
  picker.pickAll({
    unit: { headings: ['name', 'id'], exact: true },
    function: { headings: FUNCTION },
    crew: { headings: ['shared crew', 'crossstaffed|crossstaffing'], exact: true },
    staffed: { headings: ['staffed only + by'], exact: true },
    tank: {
      headings: ['tank + water size capacity gallons gal', 'gallons + water', 'water capacity + gallons gal'],
      exact: true,
    },
    fill_rate: { headings: ['fill rate|gpm + gpm'], exact: true },
    dump_rate: { headings: ['dump rate|gpm + gpm'], exact: true },
  });
}

export function pickAgencyColumns(picker: Picker): void {
  for (const field of ['officer', 'municipal_chief', 'private_talkgroup', 'municipal_talkgroup'])
    picker.pick(field, { headings: [] });
  picker.pickAll({
    agency: { headings: [`agency|department + ${ID}`, COMPANY, 'fdid', 'id|number|code'], decisive: true },
    name: { headings: ['name + agency department company display'] },
    talkgroup: { headings: TALKGROUP },
  });
  picker.pick('agency', { headings: ['name + agency department company'], shared: true });
}

export function pickTalkgroupColumns(picker: Picker): void {
  picker.pick('talkgroup', { headings: [...TALKGROUP, 'name'] });
  const ops = picker.named('ops|operations|operational|tac|tactical|fireground + talkgroup channel');
  if (ops.length) picker.set('ops', ops);
}

export function pickRunCardColumns(picker: Picker): void {
  const { layer } = picker;
  picker.pick('run_card', { headings: [RUN_CARD, BOX, `zone|district|beat|grid + ${ID}`, 'name'], decisive: true });
  const [type] = picker.named(...INCIDENT_TYPE);
  const card = picker.chosen.run_card ?? [];
  if (!card.some((column) => isHeaded(layer, column, BOX))) picker.pick('box', { headings: [BOX] });
  // A box with an order for each incident type has that many cards.
  else if (type && picker.filled(type)) picker.replaceGuess('run_card', [...card, type]);
  // `Unit 1`, `Unit 2` are an order, not two columns of units.
  const suits = (column: string): boolean => !parseFunctionHeading(column);
  picker.pickAll({
    agency: { headings: AGENCY },
    function: { headings: FUNCTION },
    rank: {
      headings: ['order|sequence|position|priority + run due dispatch number', 'due'],
      fits: (cell) => parseRank(cell) !== null,
      suits,
    },
    unit: { headings: UNIT, suits: (column) => suits(column) && !/s$/i.test(column), decisive: true },
    station: { headings: [`${STATION} whole`, COMPANY], suits: (column) => suits(column) && !/s$/i.test(column) },
  });
  picker.pick('rank', { headings: [], insist: true });
  if (picker.has('unit')) return;
  const whole = [
    'order|list|sequence + run due dispatch unit station response',
    'units|stations|companies|recommendation',
  ];
  const order = picker.free().filter((column) => parseFunctionHeading(column) || isHeaded(layer, column, ...whole));
  if (!order.length) return;
  picker.set('order', order);
  // Beside the order itself, a station column tells whose box it is.
  picker.replaceGuess('station', []);
}

const NOT_A_FUNCTION = ['id|number|sequence|sum|note|comment|remark|priority|year|version|esn', ...AGENCY, STATION];
const isCount = (cell: string): boolean => (parseInteger(cell) ?? Infinity) < 100;

/** Users add functions of their own, so any column left over that holds small numbers is one. */
function pickCounts(picker: Picker): void {
  picker.pick('count', { headings: ['qty|quantity|units|number|howmany'], fits: isCount, exact: true });
  if (picker.has('count')) picker.pick('function', { headings: FUNCTION });
  if (picker.has('function')) return;
  const isOther = (column: string): boolean =>
    /^total/i.test(column) ||
    isUnheaded(column) ||
    isHeaded(picker.layer, column, ...NOT_A_FUNCTION) ||
    countsNoUnits(column);
  const counts = picker
    .free()
    .filter(
      (column) =>
        parseFunctionHeading(column)?.function || (!isOther(column) && shareOf(picker.layer, column, isCount) >= 0.5),
    );
  if (counts.length) picker.set('counts', counts);
}

export function pickResponseColumns(picker: Picker): void {
  picker.pickAll({
    box: { headings: BOXES, decisive: true },
    incident_type: { headings: [...INCIDENT_TYPE, 'type|incident'], decisive: true },
    alarm: ALARM,
    period: { headings: ['day night + or', 'timeofday|shift|time|dn'], exact: true },
    run_card: { headings: [RUN_CARD] },
  });
  pickCounts(picker);
}

export function pickTaskForceColumns(picker: Picker): void {
  picker.pickAll({
    box: { headings: BOXES, decisive: true },
    name: { headings: ['taskforce|striketeam|tf + name'] },
    run_card: { headings: [RUN_CARD] },
    // A column of small numbers headed Units is a count.
    units: { headings: [], fits: (cell) => !isCount(cell) },
    stations: { headings: [], suits: (column) => /s$/i.test(column) },
    brings: { headings: [] },
  });
  pickCounts(picker);
}

export function pickTransferColumns(picker: Picker): void {
  picker.pickAll({
    station: { headings: ['cover|covered|to + station to', STATION], decisive: true },
    unit: { headings: UNIT, decisive: true },
    agency: { headings: AGENCY },
    box: { headings: BOXES },
    alarm: ALARM,
    function: { headings: FUNCTION },
    rank: { headings: ['order|choice|priority'] },
  });
}

export function pickExceptionColumns(picker: Picker): void {
  picker.pickAll({
    code: { headings: ['check'] },
    key: { headings: ['finding'] },
    note: { headings: ['note|reason'] },
  });
}

/** Only Boxcard's own export has this shape. A county's records are loaded as calls. */
export function pickRunColumns(picker: Picker): void {
  for (const { name } of TABLES['unit-runs'].columns) picker.pick(name, { headings: [] });
}
