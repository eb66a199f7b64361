import { looseKey } from '../ids';
import type { Alarm } from '../types';

/** The form marks some lines for the boxes that they suit. That is no part of the type. */
const REMARK = /\s*(\((for|if|when|only|see)\b[^)]*\)|(?<=[-–]\s*[1-5]A\s*)\([^)]*\)|\*+)$/i;

/** `BUILDING-DWELLING-2A` is that type at the second alarm. Chiefs add rows such as `-W` and `-5A` by hand. */
export function levelIn(label: string): { type: string; alarm: Alarm } {
  const bare = label.replace(REMARK, '') || label;
  const [, name, level = '1'] = /^(.*?)(?:\s*[-–]\s*([1-5](?=A$)|W(?=[AF]?$))[AF]?)?$/is.exec(bare) ?? [];
  const isDefault = /^default(\s+response(\s+for\s+box)?)?:?$/i.test(name);
  return { type: isDefault ? 'DEFAULT' : name, alarm: level.toUpperCase() as Alarm };
}

const lettersOf = (name: string): string => looseKey(name).replace(/[^\p{L}\d]/gu, '');

const LEVEL_IN_WORDS = /^(.+?)[\s(–-]+(?:([1-5])(?:A|(?:st|nd|rd|th)? alarm)|alarm ([1-5]))\)?$/is;

/** The known type that a label means whatever its spacing, marks and remark, and its alarm if it states one. */
export function knownType(types: readonly string[], label: string): { type: string; alarm?: Alarm } | null {
  const find = (name = ''): string | undefined =>
    types.find((type) => looseKey(type) === looseKey(name)) ??
    types.find((type) => lettersOf(type) === lettersOf(name));
  const whole = find(label) ?? find(label.replace(REMARK, ''));
  if (whole) return { type: whole };
  const level = levelIn(label);
  const [, stem, before, after] = LEVEL_IN_WORDS.exec(label.replace(REMARK, '')) ?? [];
  const [marked, spelledOut] = [find(level.type), find(stem)];
  return marked
    ? { type: marked, alarm: level.alarm }
    : spelledOut
      ? { type: spelledOut, alarm: (before ?? after) as Alarm }
      : null;
}
