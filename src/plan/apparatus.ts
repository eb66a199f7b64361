import { distance } from 'fastest-levenshtein';
import { FUNCTION_WORDS, functionNamed, letters } from './functions';

/** What a description of an apparatus, such as `Pumper-Tanker`, says that it does. */
export interface Apparatus {
  functions: string[];
  /** A word had to be corrected, or passed over, to get them. */
  isGuess: boolean;
}

/** Pairs of words that name one thing. An empty list is a thing that we have no function for. */
const PHRASES: [RegExp, string[]][] = [
  [/^quints?$/, ['Truck', 'Engine']],
  [
    /\b(brush|wildland|grass|forestry)\b.*\b(engine|pumper|rig)$|\btype ([3-7]|iii|iv|vi{0,2})\b(?! (ambulance|tender|tanker|hazmat))/,
    ['Brush'],
  ],
  [/^ladder tender$/, ['Truck']],
  [/^(rescue|fire) boat$/, ['Boat']],
  [/^rescue ambulance$/, ['Ambulance']],
  [/^foam (tender|tanker)$/, ['Foam']],
  [/^(paramedic|medic|als|bls) (engine|pumper)$/, ['Engine']],
  [/^air (ambulance|tanker|medic|rescue|attack)$|^mini (pumper|engine)$|^fire truck$/, []],
];

/** Sizes, makes of body and states of service, which do not change what it does. */
const DESCRIPTION =
  /\b(\d[\d,]* ?(gal(lons?)?|gpm|ft|foot|feet)?|type [12]|class a|heavy|medium|duty|fire|unit|company|apparatus|vehicle|structur(e|al)|combination|combo|front ?line|reserve|spare|retired|platform|tiller|(mid|rear) mount)\b/g;

const sorted = (word: string): string => [...word].sort().join('');

/** The one function whose word is a slip of the finger away. Short words are too alike to tell. */
function mistyped(word: string): string | null {
  const isNear = (known: string): boolean =>
    word[0] === known[0] &&
    (sorted(word) === sorted(known)
      ? distance(word, known) <= 2
      : known.length >= 6 && !known.endsWith('s') && distance(word, known) === 1);
  const meant = new Set(word.length < 5 ? [] : FUNCTION_WORDS.filter(isNear).map(functionNamed));
  return meant.size === 1 ? [...meant][0] : null;
}

function known(text: string): string[] | undefined {
  const named = functionNamed(text);
  return PHRASES.find(([phrase]) => phrase.test(text))?.[1] ?? (named ? [named] : undefined);
}

function readWords(text: string): Apparatus | null {
  const spaced = text.replace(/[^a-z\d]+/g, ' ').trim();
  const bare = spaced.replace(DESCRIPTION, '').replace(/\s+/g, ' ').trim();
  const whole = known(spaced) ?? known(bare);
  if (whole) return whole.length > 0 ? { functions: whole, isGuess: false } : null;
  // In `Rescue Truck` the last word only says that it has wheels. In `Engine-Truck` it is a function.
  const words = (/\w\s+truck\W*$/.test(text) ? bare.replace(/ truck$/, '') : bare).split(' ');
  const meanings = words.map((word) => known(word) ?? [mistyped(word)]).flat();
  if (meanings.every((fn) => fn !== null)) return { functions: meanings, isGuess: !words.every(known) };
  return /^(engine|pumper)$/.test(words.at(-1) ?? '') ? { functions: ['Engine'], isGuess: true } : null;
}

/** Null when its words do not tell. */
export function readApparatus(text: string): Apparatus | null {
  const lower = text
    .replace(/(?<=\S)\s*\((?![^)]*type)[^)]*\)/gi, '')
    .replace(/(?<=[a-z]{3})(?=[A-Z][a-z]{3})/g, '-')
    .toLowerCase();
  const whole = known(letters(text));
  const read = whole ? { functions: whole, isGuess: false } : readWords(lower);
  return read && { ...read, functions: [...new Set(read.functions)] };
}
