import { looseKey } from '../../plan/ids';
import { publishedMeaning } from '../sources/source';
import { parseSiteKind } from '../values/site-kinds';
import { pickAddress, pickCommunity } from './address-columns';
import { AGENCY, COMPANY, hasHeadings, isHeaded, STATION } from './headings';
import type { Picker } from './picker';
import { NAME, isNotGuid } from './place-columns';
import { pickOtherPosition, pickPosition } from './position-columns';
import { codeLabels, countsOf, distinctShare, hasLetters, sampleRows, shareOf } from './profile';
import { pickStatus } from './status-columns';

const OWNER = [...AGENCY, 'company|operator + fire name number id'];

/** A column that sorts a list of sites into fire houses and other things. */
function pickKind(picker: Picker): void {
  const { layer } = picker;
  const kinds = (column: string): Set<string | null> => {
    const codes = [...countsOf(layer, column).keys()];
    const labels = codeLabels(layer, column);
    return new Set(codes.map((code, i) => publishedMeaning(layer, 'kind', column, code) ?? parseSiteKind(labels[i])));
  };
  const isCategory = (column: string): boolean =>
    distinctShare(layer, column) < 0.6 && picker.filled(column) > layer.rows.length * 0.8;
  picker.pick('kind', {
    headings: [
      'type|use|category|class|kind|subtype|function|amenity|fcode + station facility site building feature structure description code',
    ],
    suits: (column) =>
      !picker.chosen.name?.includes(column) &&
      (kinds(column).has('fire') ||
        (shareOf(layer, column, hasLetters) > 0.7 && (layer.rows.length < 10 || distinctShare(layer, column) < 0.5))),
    evidence: (column) =>
      kinds(column).has('fire') &&
      kinds(column).has('other') &&
      isCategory(column) &&
      shareOf(layer, column, parseSiteKind) > 0.2
        ? 0.9
        : 0,
    shared: true,
  });
}

/** Where each town has its own Station 1, the number needs the agency before it, or gives way to the name. */
function makeIdsUnique(picker: Picker): void {
  const { layer, chosen } = picker;
  const repeats = (columns: string[]): number => {
    const keys = sampleRows(layer, columns, columns.slice(-1)).map((cells) => looseKey(cells.join(' ')));
    return keys.length - new Set(keys).size;
  };
  if (!repeats(chosen.station)) return;
  const ways = [
    chosen.agency && [...chosen.agency, ...chosen.station],
    picker.holds('name') && chosen.name,
    ...picker.named('engine + company number').map((column) => [column]),
    chosen.community && [...chosen.community, ...chosen.station],
    ...picker
      .named('county|state + name')
      .map((column) => [column, ...chosen.station])
      .filter((columns) => !repeats(columns)),
  ];
  const isBetter = (columns: string[]): boolean =>
    repeats(columns) < repeats(chosen.station) && picker.filled(columns[0]) >= picker.filled(chosen.station[0]) * 0.9;
  const [better] = ways
    .filter((columns): columns is string[] => Boolean(columns && isBetter(columns)))
    .sort((a, b) => repeats(a) - repeats(b));
  const mustAsk = chosen.station[0] === 'station';
  if (better && !mustAsk) picker.replaceGuess('station', better);
}

/** A bare ID is a record number on a map layer, but in a list that someone typed it is the station's. */
function pickOtherId(picker: Picker): void {
  const { layer } = picker;
  const id = { headings: ['id|code'], fits: (cell: string) => cell.length <= 6, distinct: true, exact: true } as const;
  const [column] = [
    ...(layer.shape ? [] : picker.find(id)),
    ...(picker.holds('name') && hasHeadings(layer.columns) ? picker.chosen.name : []),
    ...(picker.chosen.agency ?? []).filter((one) => distinctShare(layer, one) === 1),
    ...(hasHeadings(layer.columns) ? [] : [...picker.free().slice(0, 1), ...(picker.chosen.name ?? [])]),
    ...(picker.chosen.address ?? []).slice(0, 1),
  ].filter((one) => picker.filled(one) || !layer.rows.length);
  if (column) picker.replaceGuess('station', [column]);
}

export function pickStationColumns(picker: Picker): void {
  const { layer, others } = picker;
  pickOtherPosition(picker, 'access');
  pickPosition(picker);
  for (const field of ['entry_miles', 'turnout_day', 'turnout_night', 'crew_day', 'crew_night'])
    picker.pick(field, { headings: [] });
  const isDistinct = (column: string): boolean => distinctShare(layer, column) > 0.8;
  const namesFireHouses = (column: string): boolean =>
    shareOf(layer, column, (cell) => parseSiteKind(cell) === 'fire') > 0.02 &&
    shareOf(layer, column, parseSiteKind) > 0.3;
  picker.pickAll({
    station: {
      headings: ['station + fire number', STATION, 'house number|id + fire', COMPANY, 'number|ref'],
      fits: isNotGuid,
      suits: (column) => !/^house/i.test(column) || !picker.named('street + name').length,
      evidence: (column) =>
        isDistinct(column) && shareOf(layer, column, (id) => others.isStation(id)) > 0.7 ? 0.7 : 0,
      distinct: true,
      decisive: true,
    },
    name: {
      headings: ['station name + fire', NAME, 'label|title|facility|description + map'],
      fits: (cell) => !/^(https?:|www\.)/i.test(cell) && cell.length < 100 && cell.split(',').length < 4,
      suits: (column) => layer.rows.length < 10 || distinctShare(layer, column) > 0.2,
      evidence: (column) =>
        distinctShare(layer, column) > 0.4 &&
        (layer.rows.length < 10 || !isHeaded(layer, column, ...AGENCY, 'type')) &&
        namesFireHouses(column)
          ? 0.9
          : 0,
    },
    agency: {
      headings: OWNER,
      // Bare numbers need a heading that leaves no doubt: `BLDG_AGE` is no agency.
      suits: (column) => shareOf(layer, column, hasLetters) > 0.5 || isHeaded(layer, column, ...OWNER),
      fits: (cell) => isNotGuid(cell) && !/^\d+\.\d*[1-9]/.test(cell),
    },
  });
  pickAddress(picker);
  pickCommunity(picker);
  pickKind(picker);
  pickStatus(picker);
  if (!picker.holds('station')) pickOtherId(picker);
  if (picker.holds('station') && !picker.isSettled('station')) makeIdsUnique(picker);
}
