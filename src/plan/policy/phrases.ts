/** What a policy's phrases may name between braces. */
export const ANNOUNCEMENT_FIELDS = [
  ...(['units', 'box', 'municipality', 'site', 'address', 'crossStreets'] as const),
  ...(['nature', 'alarm', 'working', 'primary', 'ops'] as const),
];
export const COMMAND_FIELDS = ['agency', 'officer', 'chief', 'company', 'letter', 'place'] as const;

const FIELD = /\{([^{}]+)\}/g;

export const fieldsIn = (phrase: string): string[] => [...phrase.matchAll(FIELD)].map(([, name]) => name);

/** A phrase with its `{fields}` filled in, or '' when one of them is empty. */
export function fillPhrase(phrase: string, fields: Readonly<Record<string, string>>): string {
  const valueOf = (name: string): string => (Object.hasOwn(fields, name) ? fields[name] : '');
  return fieldsIn(phrase).every(valueOf) ? phrase.replace(FIELD, (_, name: string) => valueOf(name)) : '';
}
