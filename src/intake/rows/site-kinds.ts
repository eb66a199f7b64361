import { countsOf, labelOf, shareOf } from '../columns/profile';
import type { Conversion } from '../conversion';
import { publishedMeaning } from '../sources/source';
import {
  housesNoEngine,
  isSupportSite,
  mayShareBuilding,
  parseSiteKind,
  servesEmergencies,
  type SiteKind,
} from '../values/site-kinds';
import { answerFor, readCodes } from '../codes';

type Stations = Conversion<'stations'>;

const LABELS: Record<SiteKind, string> = {
  fire: 'Fire station',
  support: 'No fire house, but keep it',
  other: 'Something else',
};

/** Blank for a station known only by its address, since 911 School St says nothing of what stands there. */
export function calledOf(row: Stations): string {
  const isAddress = row.columns('station').some((column) => row.columns('address').includes(column));
  return row.text('name') || (isAddress ? '' : row.id('station'));
}

function byKind(row: Stations): (() => SiteKind | null) | null {
  const [column] = row.columns('kind');
  if (!column) return null;
  const { layer } = row;
  const stated = (code: string): SiteKind | null =>
    (answerFor(row, column, code) ??
      publishedMeaning(layer, 'kind', column, code) ??
      parseSiteKind(labelOf(layer, column, code) || code)) as SiteKind | null;
  const kinds = [...countsOf(layer, column).keys()].map(stated);
  // In a list of all a town's buildings, what is not called a fire station is none.
  const isMixed = kinds.includes('fire') && kinds.includes('other');
  const isMostlyOther = isMixed && shareOf(layer, column, (code) => stated(code) === 'fire') < 0.25;
  // Where nearly every row is called a fire station, the few that are not called any kind of station are offices.
  const isSpelledOut = shareOf(layer, column, (code) => /fire ?station|^fs$/i.test(code)) > 0.6;
  const isOffice = (code: string): boolean =>
    isSpelledOut && !/sta|house|hall|vol|career|paid|comb|hq|head|temp|air|sub/i.test(code);
  const kindOf = readCodes(
    row,
    { field: 'kind', column, labels: LABELS },
    (code) => stated(code) ?? (isMixed ? 'other' : isOffice(code) ? 'support' : 'fire'),
  );
  return () => {
    const code = row.text('kind');
    const isNamedFire = parseSiteKind(row.text('name')) === 'fire';
    if (!code) return isMostlyOther && !isNamedFire ? 'other' : null;
    // A police station and a fire house may share a building.
    const isOpen = !answerFor(row, column, code);
    if (kindOf(code) === 'other' && isOpen && isNamedFire && (!isMostlyOther || mayShareBuilding(code))) return null;
    if (kindOf(code) === 'other' && isOpen && !isMostlyOther && housesNoEngine(row.text('name'))) return 'support';
    // The town's other departments have offices and garages too.
    if (kindOf(code) === 'support' && isOpen && isMostlyOther && !servesEmergencies(`${code} ${row.text('name')}`))
      return 'other';
    return stated(code) || isMixed || isOffice(code) ? kindOf(code) : null;
  };
}

/** Leaves out the schools and police stations of a mixed list, and gives the kind of each row that stays. */
export function readSiteKinds(row: Stations): () => SiteKind | null {
  const kindOf = byKind(row) ?? (() => null);
  const nameOf = (): string => calledOf(row);
  const tally = { all: 0, numbered: 0, fire: 0, support: 0, other: 0 };
  row.each(() => {
    const named = parseSiteKind(nameOf());
    tally.all++;
    tally.numbered += Number(/^\d/.test(nameOf()));
    if (named) tally[named]++;
  });
  // Where the fire houses say that they are, School Street is only a name, but Elm School is a school.
  const isOtherByName = (): boolean => {
    if (!tally.fire || (tally.other < tally.all / 10 && !/police|sheriff|\bpd\b/i.test(nameOf()))) return false;
    const named = parseSiteKind(nameOf());
    if (named === 'other')
      return (
        !/\b(st|street|rd|road|ave|hill|park|heights|station \d+)$/i.test(nameOf()) || /police|sheriff/i.test(nameOf())
      );
    return tally.other > tally.all / 8 && tally.fire < tally.all / 2 && named !== 'fire';
  };
  row.leaveOut(() =>
    kindOf() === 'other' || (!kindOf() && isOtherByName())
      ? ['Sites that are not fire stations were left out.', nameOf() || row.id('station')]
      : null,
  );
  // Among fire houses that say so, an ambulance station has no engine.
  return () => {
    const [kind, named] = [kindOf(), parseSiteKind(nameOf())];
    if (kind || tally.fire + tally.numbered <= tally.all / 2)
      return kind ?? (nameOf() && isSupportSite(row.id('station'), '') ? 'support' : null);
    if (named !== 'fire' && named !== 'support' && !/\b(sta(tion)?|hq|head ?quarters)\b|\d/i.test(nameOf()))
      row.note('assumed', 'Sites whose names do not say that they are fire stations were taken to be.', nameOf());
    return named === 'support' ? 'support' : null;
  };
}
