import { looseKey } from '../../plan/ids';
import type { Conversion } from '../conversion';
import { fillingDown } from './fill-down';

/** The names that several boxes each use for a different order, as "Structure" may be. */
function clashingNames(row: Conversion): Set<string> {
  const orders = new Map<string, Map<string, string>>();
  let [name, box] = ['', ''];
  row.each(() => {
    name = row.id('run_card') || (row.id('box') ? '' : name);
    box = row.id('box') || box;
    const key = JSON.stringify([looseKey(name), row.id('agency')]);
    const byBox = orders.get(key) ?? new Map<string, string>();
    const listed = ['function', 'rank', 'unit', 'station', 'order'].flatMap((field) => row.cells(field));
    orders.set(key, byBox.set(box, (byBox.get(box) ?? '') + JSON.stringify(listed)));
  });
  const clashing = [...orders].filter(([, byBox]) => new Set(byBox.values()).size > 1);
  return new Set(clashing.map(([key]) => JSON.parse(key)[0]));
}

function namedForBoxAndType(row: Conversion): () => string {
  row.notes.add('assumed', 'Cards are named for their box and incident type. A response must name one to use it.');
  let [box, types] = ['', [] as string[]];
  return () => {
    const [own, ...rest] = row.cells('run_card');
    if (own || rest.some(Boolean)) [box, types] = [own || box, rest.filter((cell) => !/^(default)?$/i.test(cell))];
    return [box, ...types].join(' ').trim();
  };
}

/** Gives the name of the current row's card. Call the result once for every row. */
export function cardNames(row: Conversion): () => string {
  if (row.columns('run_card').length > 1) return namedForBoxAndType(row);
  if (!row.columns('box').length) return fillingDown(row, 'run_card', 'run card');
  const [clashing, boxOf] = [clashingNames(row), fillingDown(row, 'box', 'box')];
  let name = '';
  return () => {
    const box = boxOf();
    name = row.id('run_card') || (row.id('box') ? '' : name);
    if (!name || !box || !clashing.has(looseKey(name))) return name || box;
    row.note('repaired', 'Cards of one name that differ from box to box were given their box in front.', name);
    return `${box} ${name}`;
  };
}
