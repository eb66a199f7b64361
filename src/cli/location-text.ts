import type { Location } from '../county/locate/locate';
import { MATCH_METHODS } from '../county/locate/words';
import { listed } from '../plan/words';

const between = ({ crossStreets }: Location): string =>
  crossStreets.length > 0 ? `Cross streets: ${listed(crossStreets)}` : '';
const boxOf = ({ box }: Location): string => (box === null ? 'No box' : `Box ${box}`);

/** A location, or why there is none, in a few lines. */
export function describeLocation(location: Location): string[] {
  const { address, status, label, community, method, reason, candidates, suggestions } = location;
  const lines =
    status === 'matched' && method
      ? [
          `${[label, community].filter(Boolean).join(', ')} (${MATCH_METHODS[method].toLowerCase()})`,
          boxOf(location),
          between(location),
        ]
      : [
          `"${address}" ${status === 'ambiguous' ? 'is ambiguous' : 'was not found'}. ${reason}`,
          ...candidates.map((one) => `  ${[one.query, boxOf(one), between(one)].filter(Boolean).join('. ')}`),
          suggestions.length > 0
            ? `Did you mean ${listed(
                suggestions.map((text) => `"${text}"`),
                5,
                'or',
              )}?`
            : '',
        ];
  return lines.filter(Boolean);
}
