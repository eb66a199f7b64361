import { publishedMeaning } from '../sources/source';
import { parseMark } from '../values/cells';
import { parseLevel } from '../values/levels';
import { parseOneWay, statesDirection } from '../values/one-way-codes';
import { parseParity } from '../values/parity';
import { isRoadStatus, parseRoadKind } from '../values/road-kinds';
import { parseSpeed } from '../values/speeds';
import { isDirectional, isStreetType } from '../values/street-words';
import { COMMUNITY, headingScore, isHeaded, isPlaceName, ZIP } from './headings';
import type { Picker } from './picker';
import { codeLabels, countsOf, labelOf, shareOf } from './profile';
import { pickRanges } from './range-columns';
import { LIKELY, type Sign } from './signs';
import { pickDates, pickRoadStatus } from './status-columns';
import { pickAliases, pickStreet } from './street';

const ONE_WAY = 'oneway|twoway + direction code flag is street road traffic';
const CLASS = [
  'road class',
  'mtfcc|cfcc|fcc|highway|fclass + code',
  'class|fc + road street functional route cart carto code name description federal fed fhwa feature segment',
  'functional system',
];
const KIND = 'type|category|subtype|kind|use + road street route feature segment centerline line code description';

function pickSides(picker: Picker, field: string, phrases: string[], fits: Sign['fits'], isSided = false): void {
  for (const side of ['left', 'right']) {
    // One column serves both sides where a layer does not tell them apart.
    const headings = [...phrases.map((phrase) => `${side} ${phrase}`), ...(isSided ? [] : phrases)];
    const other = side === 'left' ? 'right' : 'left';
    const suits = (column: string): boolean =>
      !isHeaded(picker.layer, column, ...phrases.map((one) => `${other} ${one}`)) ||
      isHeaded(picker.layer, column, ...headings);
    picker.pick(`${side}_${field}`, { headings, fits, suits, shared: true });
  }
}

function oneWaySign({ layer }: Picker): Sign {
  const codes = (column: string): string[] => codeLabels(layer, column);
  const travel = 'travel|traffic|flow direction|flow + of code';
  return {
    headings: [ONE_WAY, travel, 'directionality|flow|operation + street road', 'direction + code'],
    // A bare Direction of N, S, E and W is part of the name.
    suits: (column) =>
      headingScore(layer, column, ONE_WAY, travel) >= LIKELY
        ? codes(column).length > 0 && codes(column).length < 20
        : shareOf(layer, column, isDirectional) < 0.5 &&
          shareOf(layer, column, (code) => parseOneWay(labelOf(layer, column, code) || code)) > 0.7,
    evidence: (column) => {
      const stated = codes(column).filter(statesDirection);
      // FT alone may be feet.
      const isTelling = stated.length > 1 || stated.some((code) => !/^ft$/i.test(code));
      if (/bike|cycl|bus/i.test(column)) return 0;
      if (isTelling && stated.length >= codes(column).length / 3) return 0.9;
      return codes(column).some((code) => /^one.?way/i.test(code)) ? 0.9 : 0;
    },
    insist: true,
    decisive: true,
  };
}

/** A layer may class its roads twice: by traffic, and as streets, ramps, alleys and trails. */
function pickClasses(picker: Picker): void {
  const { layer } = picker;
  const kinds = (column: string): string[] =>
    [...countsOf(layer, column).keys()].flatMap(
      (code, i) => publishedMeaning(layer, 'class', column, code) ?? parseRoadKind(codeLabels(layer, column)[i]) ?? [],
    );
  const bears = (column: string): boolean =>
    kinds(column).some((kind) => ['freeway', 'ramp', 'path', 'not-a-road'].includes(kind) || isRoadStatus(kind));
  const isWords = (column: string): boolean => kinds(column).length >= codeLabels(layer, column).length / 2;
  const isExplained = picker
    .free()
    .some((column) => isHeaded(layer, column, ...CLASS) && kinds(column).length && isWords(column));
  const hasClass = picker.named(...CLASS).some((column) => picker.filled(column));
  const isNumbered = (column: string): boolean =>
    isHeaded(layer, column, KIND) &&
    codeLabels(layer, column).length > 2 &&
    codeLabels(layer, column).every((code) => /^\d{1,3}$/.test(code));
  picker.pickEvery('class', {
    headings: [...CLASS, KIND],
    // `St`, `Hwy` and `Trail` alone are the ends of names, not classes.
    suits: (column) =>
      codeLabels(layer, column).length > 0 &&
      codeLabels(layer, column).filter(isStreetType).length < Math.max(4, codeLabels(layer, column).length / 3) &&
      codeLabels(layer, column).every((code) => code.length < 60) &&
      (((isHeaded(layer, column, ...CLASS) || (isNumbered(column) && !hasClass)) && !isExplained) ||
        bears(column) ||
        (isWords(column) && shareOf(layer, column, isStreetType) < 0.5)),
    evidence: (column) => {
      if (
        /bike|cycl|walk|truck|surf|pave|own|juris|maint|name|snow/i.test(column) ||
        !bears(column) ||
        picker.published('class').length
      )
        return 0;
      const classes = new Set(kinds(column).filter((kind) => !isRoadStatus(kind)));
      return classes.size > 2 && isWords(column) ? 0.9 : classes.size > 1 && isWords(column) ? 0.45 : 0;
    },
  });
}

/** Levels are small numbers, unless the ground has a code such as 13. Heights above the sea have no such one value. */
function levelSign({ layer }: Picker, end: string): Sign {
  const share = (column: string, most: number): number =>
    shareOf(
      layer,
      column,
      (cell) => Math.abs(parseLevel(cell) ?? parseLevel(labelOf(layer, column, cell)) ?? most) < most,
    );
  const hasGround = (column: string): boolean =>
    shareOf(layer, column, (cell) => cell === [...countsOf(layer, column).keys()][0]) > 0.7;
  return {
    headings: [`${end} level + code`],
    suits: (column) => share(column, 10) >= 0.7 || (share(column, 30) === 1 && hasGround(column)),
  };
}

export function pickRoadColumns(picker: Picker): void {
  picker.pickAll({
    from_level: levelSign(picker, 'from'),
    to_level: levelSign(picker, 'to'),
    oneway: oneWaySign(picker),
    closed_to: { headings: [] },
    speed: {
      headings: ['speed|maxspeed|spdlmt|mph + limit posted max mph road'],
      fits: (cell) => /^\d/.test(cell),
      telling: parseSpeed,
    },
    is_road: { headings: ['road flag'], fits: (cell) => parseMark(cell) !== null, exact: true },
  });
  // Levels that are 0 all through were never filled in, and would join every bridge to the freeway beneath it.
  const levels = ['from_level', 'to_level'];
  const isUnfilled = (field: string): boolean =>
    !picker.published(field).some((column) => column.startsWith('osm_')) &&
    (picker.chosen[field] ?? []).every(
      (column) => codeLabels(picker.layer, column).length < 2 && !codeLabels(picker.layer, column).some(parseLevel),
    );
  if (levels.every(isUnfilled) && !picker.layer.columns.includes('closed_to'))
    for (const field of levels) picker.replaceGuess(field, []);
  pickSides(picker, 'zip', [ZIP], (cell) => /^\d/.test(cell));
  pickSides(picker, 'esn', ['esn + number'], (cell) => /\d/.test(cell));
  pickRanges(picker);
  pickSides(picker, 'prefix', ['number pre + address house'], (cell) => cell.length < 8, true);
  pickSides(picker, 'parity', ['parity|oddeven + address'], parseParity, true);
  pickSides(picker, 'community', COMMUNITY, isPlaceName);
  pickStreet(picker, 'name');
  pickAliases(picker);
  pickDates(picker);
  pickClasses(picker);
  pickRoadStatus(picker);
}
