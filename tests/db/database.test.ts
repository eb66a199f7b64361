import { expect, test } from 'vitest';
import { engineOn } from '../support/engine';
import { gridTown } from '../support/grid-town';

const open = () => engineOn(gridTown()).database();

test('DuckDB is locked down, and stays so', async () => {
  const db = await open();
  const names = ['autoinstall_known_extensions', 'autoload_known_extensions', 'enable_external_access'];
  expect(names.map((name) => db.query('SELECT current_setting($1) AS on', name)[0].on)).toEqual([false, false, false]);
  expect(() => db.query('SET enable_external_access = true')).toThrow('locked');
});

test("users' text stays text, in a table and in a parameter", async () => {
  const db = await open();
  const names = ["O'Hara'); DROP TABLE names; --", 'Peña 🚒', ''];
  db.load('names', { name: names });
  expect(db.query('SELECT name FROM names').map(({ name }) => name)).toEqual(names);
  expect(db.query('SELECT count(*) AS found FROM names WHERE name = $1', names[0])).toEqual([{ found: 1 }]);
});
