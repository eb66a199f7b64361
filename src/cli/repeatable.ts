/** A parser for a flag that may be given several times, and whose values may hold commas. */
export const repeatable = (value: string, earlier: string[] = []): string[] => [...earlier, value];
