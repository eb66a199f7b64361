import { perObject, perText } from '../../cache/remember';
import { readApparatus } from '../../plan/apparatus';
import { functionNamed, functionsAbbreviated, isUsualFunction } from '../../plan/functions';
import { FORM_FUNCTIONS } from '../../plan/schema';
import { listed } from '../../plan/words';
import { hasLetters } from '../columns/profile';
import type { Conversion } from '../conversion';
import { quoted, rowsNamed } from '../notes';
import { functionOfUnit, parseUnitName } from '../../plan/unit-names';
import { functionsMeant } from '../values/functions';

type Units = Conversion<'units'>;

/** The words of a unit's name before its number, or all of a name that has none. */
function wordsOfName(unit: string): string {
  const bare = unit.replace(/\s*[([].*/, '');
  if (!/\d/.test(bare)) return hasLetters(bare) && !functionsAbbreviated(bare).length ? bare : '';
  const name = parseUnitName(bare);
  return name && name.prefix.length > 2 ? unit.slice(0, unit.search(/\d/)).trim() : '';
}

/** What an apparatus's description means, with a note wherever that is more than its spelling. */
function described(row: Units, words: string): string[] | null {
  const read = readApparatus(words);
  if (!read) return null;
  if (read.isGuess)
    row.note('assumed', `Functions that are mistyped or unclear were read as ${listed(read.functions)}.`, words);
  else if (read.functions.length > 1)
    row.note('assumed', `Combined apparatus serves as ${listed(read.functions)}.`, words);
  else if (!functionNamed(words)) row.note('repaired', `Functions were read as ${read.functions[0]}.`, words);
  return read.functions;
}

function ownFunction(row: Units, word: string): string {
  if (!isUsualFunction(word)) {
    const message =
      'Words that fit no known function were kept as functions of their own, which only a response that names them sends.';
    row.note('warning', message, word);
  }
  return word;
}

/** A wrong guess would send a tanker for a truck, so the load waits for the answer. */
function askOfLetters(row: Units, key: string, letters: string, text: string): string {
  const meant = functionsAbbreviated(letters);
  const own = {
    value: letters,
    label: `A function of their own, ${quoted(letters)}`,
    effect: 'Only a response that names it would send them.',
  };
  const usual = [...new Set([...meant, ...FORM_FUNCTIONS, 'Ambulance', 'Medic'])].map((value) => ({
    value,
    label: value,
  }));
  return row.ask({
    key: `${key}-${letters}`,
    text: `In ${rowsNamed(row.layer.rowNoun, [row.rowNumber])}, ${text}`,
    options: meant.length ? [...usual.slice(0, meant.length), own, ...usual.slice(meant.length)] : [own, ...usual],
    stops: true,
  });
}

/** One question for all the units whose names start alike. */
const prefixesOf = perObject((row: Units) =>
  perText((prefix): string => {
    const [letters, meant] = [prefix.toUpperCase(), functionsAbbreviated(prefix)];
    const cause = meant.length ? `the name may mean ${meant.join(' or ')}` : 'the name does not tell one';
    const text = `no function is given, and ${cause}: ${quoted(row.id('unit'))}. What are the units whose names start with ${letters}?`;
    return askOfLetters(row, 'prefix', letters, text);
  }),
);

/** And one for all whose function is written with the same letters. */
const shortFormsOf = perObject((row: Units) =>
  perText((letters): string => {
    const meanings = functionsAbbreviated(letters).join(' or ');
    return askOfLetters(row, 'function', letters, `the function may be ${meanings}: ${quoted(letters)}. Which is it?`);
  }),
);

function fromName(row: Units, unit: string): string[] | null {
  const [name, words] = [parseUnitName(unit), wordsOfName(unit)];
  const one = functionOfUnit(unit);
  const told =
    described(row, words) ?? (one ? [one] : words && !name?.functions.length ? [ownFunction(row, words)] : null);
  if (told) row.note('assumed', "Functions that were not given were taken from the units' names.");
  else if (name?.prefix) return [prefixesOf(row)(name.prefix)];
  else if (functionsAbbreviated(unit).length) return [prefixesOf(row)(unit)];
  else row.reject('function', 'no function is given, and the name does not tell one', unit);
  return told;
}

/** The functions of the current row's unit. Null once the row is rejected. */
export function functionsOf(row: Units, unit: string): string[] | null {
  const cell = row.text('function');
  const pieces = functionsMeant(cell, unit).length ? [cell] : cell.split(/[;|/+&]|,(?!\d{3})|\sand\s/i);
  const words = pieces.map((word) => word.trim()).filter(Boolean);
  if (!words.length) return fromName(row, unit);
  const functions = words.flatMap((word) =>
    functionsMeant(word, unit).length > 1
      ? shortFormsOf(row)(word.toUpperCase())
      : (described(row, word) ?? functionsMeant(word, unit).at(0) ?? ownFunction(row, word)),
  );
  // An engine whose cell holds its make is still an engine. A "Truck" may be a pickup.
  const named = functions.some(isUsualFunction) || /^truck\b/i.test(unit) ? null : functionOfUnit(unit);
  if (named) row.note('assumed', 'Units with no known function also serve the one in their name.', unit);
  return [...new Set([...(named ? [named] : []), ...functions])];
}
