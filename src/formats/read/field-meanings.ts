import type { SourceLayer } from '../source';
import { cellOf } from './cells';

/** What a file says of one of its columns. Nothing in it is taken on trust. */
export interface FieldMeaning {
  name: string;
  alias?: unknown;
  codes?: [code: unknown, meaning: unknown][];
}

/** Adds the domains and aliases that say more than the codes and headings do. */
export function withFieldMeanings(layer: SourceLayer, fields: readonly FieldMeaning[]): SourceLayer {
  const own = fields.filter(({ name }) => layer.columns.includes(name));
  const aliases = own
    .map(({ name, alias }) => [name, cellOf(alias)])
    .filter(([name, alias]) => alias && alias !== name);
  const domains = own.flatMap(({ name, codes = [] }) => {
    const pairs = codes.map((pair) => pair.map(cellOf)).filter(([code, meaning]) => code && meaning);
    return pairs.length > 0 ? [[name, Object.fromEntries(pairs)]] : [];
  });
  return {
    ...layer,
    ...(domains.length > 0 && { domains: Object.fromEntries(domains) }),
    ...(aliases.length > 0 && { aliases: Object.fromEntries(aliases) }),
  };
}
