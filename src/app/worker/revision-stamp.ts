const isChange = (value: unknown): value is object => value instanceof Object && 'edits' in value && 'label' in value;

/** Where an answer, or each item of one, holds a change that it offers. */
const OFFERS = ['change', 'fix'];

/** A change names rows by number, so it is marked with the revision that it was worded for. */
export function stamped(answer: unknown, revision: number): unknown {
  const stampOne = (value: unknown): unknown => {
    if (isChange(value)) return { ...value, revision };
    const record = value as Record<string, unknown> | null | undefined;
    const key = OFFERS.find((name) => isChange(record?.[name]));
    return key && record ? { ...record, [key]: stampOne(record[key]) } : value;
  };
  return Array.isArray(answer) ? answer.map(stampOne) : stampOne(answer);
}
