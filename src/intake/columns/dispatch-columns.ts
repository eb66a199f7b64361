import { countsNoUnits } from '../../plan/functions';
import { functionsHeaded, parseFunctionHeading } from '../values/functions';
import { parseInteger, parseRank } from '../values/numbers';
import {
  AGENCY,
  BOX,
  COMPANY,
  headingKey,
  INCIDENT_TYPE,
  keyFits,
  NUMBER,
  RUN_CARD,
  STATION,
  TALKGROUP,
} from './headings';
import type { Picker } from './picker';
import { shareOf } from './profile';
import { pickStatus } from './status-columns';

const UNIT = [
  `(unit|apparatus|app|resource)(name|${NUMBER})?`,
  `callsign|radio(id|name)|cad(id|name|unit)|designat(or|ion)`,
];
const FUNCTION = [
  'functions?|func|(unit|apparatus|resource|vehicle)(type|class|function)|capabilit(y|ies)',
  'type|kind',
];
const ALARM = `alarm(level|${NUMBER})?|level`;
const BOXES = `(${BOX})s?|(agency)?box(id|no|number)s?`;

const functionColumns = (picker: Picker): string[] => picker.free().filter((column) => functionsHeaded(column).length);

export function pickUnitColumns(picker: Picker): void {
  picker.pick('station', { names: [STATION, `${COMPANY}|quarters|(station|sta)name`], decisive: true });
  picker.pick('unit', { names: [...UNIT, `units|(vehicle|rig)${NUMBER}?`], decisive: true });
  pickStatus(picker, picker.has('unit') || !functionColumns(picker).length);
  if (!picker.has('unit') && functionColumns(picker).length) {
    picker.set('by_function', functionColumns(picker));
    picker.pick('station', { names: ['(site|facility)?name'] });
    return;
  }
  picker.pick('unit', { names: ['name', 'id'] });
  picker.pick('function', { names: FUNCTION });
  picker.pick('crew', { names: ['sharedcrew|crossstaff(ed|ing)?'] });
  picker.pick('staffed', { names: ['staffedonlyby'] });
}

export function pickAgencyColumns(picker: Picker): void {
  picker.pick('agency', {
    names: [`(agency|dept|department)${NUMBER}?`, `${COMPANY}|fdid`, 'id|no|number|code'],
    decisive: true,
  });
  picker.pick('name', { names: ['(agency|dept|department|company|display)name'] });
  for (const field of ['officer', 'municipal_chief', 'private_talkgroup', 'municipal_talkgroup'])
    picker.pick(field, { names: [] });
  picker.pick('talkgroup', { names: TALKGROUP });
  picker.pick('agency', { names: ['(agency|dept|department|company)?name'], shared: true });
}

export function pickTalkgroupColumns(picker: Picker): void {
  picker.pick('talkgroup', { names: [...TALKGROUP, 'name'] });
  const ops = picker.named('(ops|operations|operational|tac|tactical|fireground)(talkgroups?|tgs?|channels?)?\\d*');
  if (ops.length) picker.set('ops', ops);
}

export function pickRunCardColumns(picker: Picker): void {
  picker.pick('run_card', { names: [RUN_CARD, BOX, `(zone|district|beat|grid)${NUMBER}?|name`], decisive: true });
  const [type] = picker.named(INCIDENT_TYPE);
  const card = picker.chosen.run_card ?? [];
  if (!card.some((column) => keyFits(headingKey(column), BOX))) picker.pick('box', { names: [BOX] });
  // A box with an order for each incident type has that many cards.
  else if (type && picker.filled(type)) picker.replaceGuess('run_card', [...card, type]);
  picker.pick('agency', { names: AGENCY });
  picker.pick('function', { names: FUNCTION });
  const rankNames = ['(run|due|dispatch)?(order|seq|sequence|position|pos|priority)(no|num|number)?|due'];
  picker.pick('rank', { names: rankNames, fits: (cell) => parseRank(cell) !== null });
  picker.pick('rank', { names: [], insist: true });
  picker.pick('unit', { names: UNIT, decisive: true });
  picker.pick('station', { names: [`wholestation|${STATION}`, COMPANY] });
  if (picker.has('unit')) return;
  const whole =
    '(run|due|dispatch|unit|station|response)?(order|list|sequence)|units|stations|companies|recommendations?';
  const order = picker.free().filter((column) => parseFunctionHeading(column) || keyFits(headingKey(column), whole));
  if (!order.length) return;
  picker.set('order', order);
  // Beside the order itself, a station column tells whose box it is.
  picker.replaceGuess('station', []);
}

const NOT_A_FUNCTION = `id|no|seq|total.*|sum|notes?|comments?|remarks?|priority|year|version|column\\d+|esn|${AGENCY.join('|')}|${STATION}`;
const isCount = (cell: string): boolean => (parseInteger(cell) ?? Infinity) < 100;

/** Users add functions of their own, so any column left over that holds small numbers is one. */
function pickCounts(picker: Picker): void {
  picker.pick('count', { names: ['qty|quantity|units|number|howmany'], fits: isCount });
  if (picker.has('count')) picker.pick('function', { names: FUNCTION });
  if (picker.has('function')) return;
  const counts = picker
    .free()
    .filter(
      (column) =>
        parseFunctionHeading(column)?.function ||
        (!keyFits(headingKey(column), NOT_A_FUNCTION) &&
          !countsNoUnits(column) &&
          shareOf(picker.layer, column, isCount) >= 0.5),
    );
  if (counts.length) picker.set('counts', counts);
}

export function pickResponseColumns(picker: Picker): void {
  picker.pick('box', { names: [BOX, BOXES], decisive: true });
  picker.pick('incident_type', { names: [INCIDENT_TYPE, 'type|incident'], decisive: true });
  picker.pick('alarm', { names: [ALARM] });
  picker.pick('period', { names: ['day(or)?night|timeofday|shift|time|dn'] });
  picker.pick('run_card', { names: [RUN_CARD] });
  pickCounts(picker);
}

export function pickTaskForceColumns(picker: Picker): void {
  picker.pick('box', { names: [BOX, BOXES], decisive: true });
  picker.pick('name', { names: ['(taskforce|striketeam|tf)(name)?'] });
  picker.pick('run_card', { names: [RUN_CARD] });
  // A column of small numbers headed Units is a count.
  picker.pick('units', { names: [], fits: (cell) => !isCount(cell) });
  for (const field of ['stations', 'brings']) picker.pick(field, { names: [] });
  pickCounts(picker);
}

export function pickTransferColumns(picker: Picker): void {
  picker.pick('station', { names: ['(to|cover|covered)(station)?|stationtocover', STATION], decisive: true });
  picker.pick('unit', { names: UNIT, decisive: true });
  picker.pick('agency', { names: AGENCY });
  picker.pick('box', { names: [BOX, BOXES] });
  picker.pick('alarm', { names: [ALARM] });
  picker.pick('function', { names: FUNCTION });
  picker.pick('rank', { names: ['order|choice|priority'] });
}

export function pickExceptionColumns(picker: Picker): void {
  picker.pick('code', { names: ['check'] });
  picker.pick('key', { names: ['finding'] });
  picker.pick('note', { names: ['notes|reason'] });
}
