import { parseHouseNumber, parseNumber, splitStreetAddress } from '../values/numbers';
import { isDirectional, isStreetType } from '../values/road-codes';
import {
  AGENCY,
  BOX,
  COMMUNITY,
  COMPANY,
  ESN,
  hasHeadings,
  INCIDENT_TYPE,
  NUMBER,
  STATION,
  TALKGROUP,
  ZIP,
} from './headings';
import type { Picker } from './picker';
import { pickOtherPosition, pickPosition } from './position-columns';
import { distinctShare, hasLetters } from './profile';
import { pickStatus } from './status-columns';
import { pickStreet } from './street';

const ADDRESS = [
  '(full|complete|site|street|st|physical|situs|location)?(address|addr|add)(1|full|line1)?',
  'location',
];
const NAME = '(site|facility|fac|place|building|bldg|common|feature|display|dsplay|landmk|landmark)?(name|nm)';

const isDay = (cell: string): boolean => /^\d{4}-\d\d-\d\d$/.test(cell);
const isNotGuid = (cell: string): boolean => !/^\{?[\da-f]{8}-[\da-f]{4}-/i.test(cell);

export function pickCommunity(picker: Picker): void {
  picker.pick('community', { names: COMMUNITY, fits: hasLetters });
}

/** A whole address in one column, or else its number and street. */
export function pickAddress(picker: Picker): void {
  picker.pick('address', { names: ADDRESS });
  if (picker.has('address')) return;
  const number = picker.find(HOUSE_NUMBER).slice(0, 1);
  const street = picker.find({ names: ['(addr)?(street|st|road)(name)?'], fits: hasLetters }).slice(0, 1);
  if (street.length) picker.set('address', [...number, ...street]);
}

export function pickStationColumns(picker: Picker): void {
  pickOtherPosition(picker, 'access');
  pickPosition(picker);
  const id = { fits: isNotGuid, distinct: true, decisive: true } as const;
  picker.pick('station', { ...id, names: [STATION, COMPANY, 'no|num|nbr|number|ref'] });
  picker.pick('name', { names: [`(fire)?(station|sta|stn)(name|nm)`, NAME, 'label|title|facility|description|desc'] });
  picker.pick('agency', { names: [...AGENCY, `${COMPANY}|companyname|operator`] });
  pickAddress(picker);
  pickCommunity(picker);
  pickStatus(picker);
  picker.pick('kind', {
    names: ['(station|sta|facility|fac|site|building|bldg)?(type|use|category)'],
    fits: hasLetters,
  });
  for (const field of ['entry_miles', 'turnout_day', 'turnout_night', 'crew_day', 'crew_night'])
    picker.pick(field, { names: [] });
  if (picker.holds('station')) return;
  // A bare ID is a record number on a map layer, but in a list that someone typed it is the station's.
  const typed = !picker.layer.shape && picker.find({ ...id, names: ['id|code'], fits: (cell) => cell.length <= 6 });
  const unique = (picker.chosen.agency ?? []).filter((column) => distinctShare(picker.layer, column) === 1);
  const first = hasHeadings(picker.layer.columns) ? [] : picker.free().slice(0, 1);
  const named = picker.holds('name') ? picker.chosen.name : [];
  const [column] = [...(typed || []), ...named, ...unique, ...first].filter(
    (one) => picker.filled(one) || !picker.layer.rows.length,
  );
  if (column) picker.replaceGuess('station', [column]);
}

const AREA = '(district|dist|zone|area|beat|grid|territory|division)';

export function pickBoxColumns(picker: Picker): void {
  pickOtherPosition(picker, 'measure');
  picker.pick('agency_box', { names: [`(agency|local|dept)box${NUMBER}?`] });
  picker.pick('box', {
    names: [
      BOX,
      `(fire|fd|response|resp|run|firstdue)${AREA}${NUMBER}?|firstdue|boxname`,
      `(district|dist|zone|beat|grid|territory|division)${NUMBER}?|area${NUMBER}`,
      ESN,
      `engine${NUMBER}?|${STATION}|${COMPANY}`,
      `(ladder|truck|rescue)${NUMBER}?`,
      `(fire|fd)?${AREA}?(name|nm)|(display|dsplay)(name|nam)|label`,
      ...AGENCY,
      'fire|fd',
    ],
    fits: isNotGuid,
    decisive: true,
  });
  picker.pick('name', { names: [`(box|${AREA})name|dsplaynam`, NAME, 'fire|fd|label'], shared: true });
  picker.pick('agency', { names: AGENCY, shared: true });
  picker.pick('talkgroup', { names: TALKGROUP });
  picker.pick('esn', { names: [ESN], shared: true });
  picker.pick('effective', { names: [], fits: isDay });
}

export function pickSpecialBoxColumns(picker: Picker): void {
  pickPosition(picker);
  picker.pick('box', { names: [`(special)?(${BOX})`, 'no|num|number'], decisive: true });
  picker.pick('name', { names: [NAME, 'site|facility|place|occupancy|business|description'] });
  picker.pick('agency', { names: AGENCY });
  picker.pick('effective', { names: [], fits: isDay });
  pickAddress(picker);
  pickCommunity(picker);
}

const HOUSE = '(add|addr|address|house|hse|hs|st|str|street|site|situs|civic|addrhouse)';
const HOUSE_NUMBER = {
  names: [`${HOUSE}(no|num|nbr|number|numb)|hno|san`, 'number|num|no|house|addnumcmp', 'address|addr'],
  fits: parseHouseNumber,
};

/** The number and the street, which get the same column when one cell holds both. */
function pickNumberAndStreet(picker: Picker): void {
  picker.pick('number', { ...HOUSE_NUMBER, insist: true, decisive: true });
  picker.pick('suffix', {
    names: [`${HOUSE}?(no|num|number)(suf|suffix|sfx)|(add|addr|house)(suf|suffix)|hns|half|fraction`],
    fits: (cell) => !isStreetType(cell) && (cell.length === 1 || !isDirectional(cell)),
  });
  if (picker.holds('number')) pickStreet(picker, 'street');
  if (picker.holds('number') && picker.holds('street')) return;
  const [whole] = picker.find({ names: [...ADDRESS, 'label|fullname|name'], fits: splitStreetAddress });
  if (whole) for (const field of ['number', 'street']) picker.replaceGuess(field, [whole]);
  else pickStreet(picker, 'street');
}

export function pickAddressColumns(picker: Picker): void {
  pickPosition(picker);
  pickNumberAndStreet(picker);
  picker.pick('apartment', { names: [`(apt|unit|suite|ste)(${NUMBER}|value)?`, 'lot|room'] });
  pickCommunity(picker);
  picker.pick('zip', { names: [ZIP] });
}

export function pickMileMarkerColumns(picker: Picker): void {
  pickPosition(picker);
  picker.pick('mile', {
    names: ['(dm|lm)value|mile(post|marker|point|s|age)?|mm|mp', 'marker|measure|value'],
    fits: (cell) => parseNumber(cell, 'decimal') !== null,
    insist: true,
    decisive: true,
  });
  picker.pick('route', { names: [`(dm|lm)?(route|rte|rt)(name|${NUMBER})?`, '(highway|hwy|road|street)(name)?|name'] });
  picker.pick('direction', { names: ['dir|bound|(travel|route)dir|dirtravel'] });
  picker.pick('measured_in', { names: ['(dm|lm)?units?'] });
}

export function pickCallColumns(picker: Picker): void {
  pickPosition(picker);
  // Nothing looser: a patient's weight or a caller's name must never be picked up by accident.
  picker.pick('weight', { names: ['(call|incident)?count|calls|incidents'] });
  picker.pick('type', { names: [`(${INCIDENT_TYPE})(desc|description)?`] });
  const event = '(call|alarm|incident|inc|event|dispatch|dispatched|received|create|created)?';
  const [both] = picker.find({ names: [`${event}(datetime|timestamp|dttm)`] });
  const parts = ['date', 'time'].flatMap((part) =>
    picker.find({ names: [part, `${event}${part}|${part}${event}`] }).slice(0, 1),
  );
  if (both || parts.length) picker.set('time', both ? [both] : parts);
}

export function pickPopulationColumns(picker: Picker): void {
  pickPosition(picker);
  picker.pick('population', {
    // P0010001 and P1_001N are the census's own codes for the total.
    names: [
      '(tot|total)?pop(ulation)?(tot|total)?\\d*|p0010001|p1001n|persons|residents',
      'pop(?!.*(dens|sq|pct|per)).{1,4}',
    ],
    fits: (cell) => parseNumber(cell, 'decimal') !== null,
    decisive: true,
  });
}

export function pickPointColumns(picker: Picker): void {
  pickPosition(picker);
  picker.pick('point', {
    names: [`point(name|${NUMBER})`, NAME, 'label|site|place', 'id|no|number', ...ADDRESS, '.+id'],
    fits: isNotGuid,
  });
  if (!hasHeadings(picker.layer.columns)) picker.set('point', picker.free().slice(0, 1));
}

export function pickWaterColumns(picker: Picker): void {
  picker.pick('name', { names: ['(hs|hp|gnis|full|water|stream|river|lake|feature)name', 'label'] });
}
