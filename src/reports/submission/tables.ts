// The submission's lists as tables, for a spreadsheet.
import type { Changes } from '../../analysis/submission/changes';
import { changesBox } from '../../analysis/submission/listing/numbers';
import type { ListingEntry } from '../../analysis/submission/listing/types';
import { stationsByMiles } from '../../analysis/submission/mileage';
import { cardOrders } from '../../analysis/submission/orders';
import type { Submission } from '../../analysis/submission/types';
import { boxesText, remarkOn } from '../../analysis/submission/words';
import type { Database } from '../../db/database';
import { tableToOutput } from '../../formats/plan-file';
import type { Cell, OutputTable } from '../../formats/write/types';

export type Sheet = Omit<OutputTable, 'name'>;

const sheet = (columns: string[], rows: Cell[][]): Sheet => ({ columns, rows: rows.map((cells) => ({ cells })) });

/** An entry's lowest and highest odd numbers, then its even. Single houses have a row each. */
function rangesOf(entry: ListingEntry): Cell[][] {
  if (entry.kind === 'points') {
    return entry.numbers.map((number) => (number % 2 ? [number, number, null, null] : [null, null, number, number]));
  }
  return [[entry.odd, entry.even].flatMap((range) => [range?.from ?? null, range?.to ?? null])];
}

export function listingSheet({ listing }: Submission): Sheet {
  const rows = listing.flatMap((entry) =>
    rangesOf(entry).map((numbers) => [
      ...[entry.street, entry.community, ...numbers],
      ...(entry.kind === 'stretch' ? [entry.side, entry.from, entry.to, entry.crosses.join('; ')] : ['', '', '', '']),
      ...[boxesText(entry.boxes), changesBox(entry) ? boxesText(entry.was) : '', remarkOn(entry)],
    ]),
  );
  const numbers = ['odd_low', 'odd_high', 'even_low', 'even_high'];
  return sheet(['street', 'community', ...numbers, 'side', 'from', 'to', 'crosses', 'box', 'was', 'note'], rows);
}

export function specialBoxSheet({ specials }: Submission): Sheet {
  const columns = ['name', 'address', 'community', 'box', 'within', 'agency', 'change'] as const;
  return sheet(
    [...columns, 'lon', 'lat'],
    specials.map((entry) => [...columns.map((column) => entry[column]), ...(entry.position ?? [null, null])]),
  );
}

export const guideSheet = ({ plan, guide }: Submission): Sheet => tableToOutput({ ...plan, guide }, 'guide');

export function guideChangeSheet({ after, guide }: Changes): Sheet {
  const actions = guide.flatMap(({ deleted, inserted }) => [
    ...deleted.map((row) => ({ action: 'delete', row })),
    ...inserted.map((row) => ({ action: 'insert', row })),
  ]);
  const { columns, rows } = tableToOutput({ ...after, guide: actions.map(({ row }) => row) }, 'guide');
  return sheet(
    ['action', ...columns],
    rows.map(({ cells }, i) => [actions[i].action, ...cells]),
  );
}

export function milesSheet({ plan, boxes }: Submission): Sheet {
  const ids = boxes.map(({ id }) => id);
  const rows = [...stationsByMiles(plan, ids)].flatMap(([box, all]) =>
    all.map(({ station, miles }) => [box, station.id, station.name, miles ?? 'no route']),
  );
  return sheet(['box', 'station', 'name', 'miles'], rows);
}

export function runCardSheet(db: Database, { plan, boxes }: Submission): Sheet {
  const ids = boxes.map(({ id }) => id);
  const rows = cardOrders(db, plan, ids).flatMap(({ box, card, order }) =>
    [...order].flatMap(([fn, units]) =>
      units.map(({ rank, unit, miles, source }) => [
        box,
        card,
        fn,
        rank,
        unit.unit,
        unit.station,
        miles ?? 'no route',
        source,
      ]),
    ),
  );
  return sheet(['box', 'run_card', 'function', 'rank', 'unit', 'station', 'miles', 'source'], rows);
}
