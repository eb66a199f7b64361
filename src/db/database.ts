import type { DuckDBBindings, DuckDBConnection } from '@duckdb/duckdb-wasm/blocking';
import type { Table } from 'apache-arrow';
import { toArrowStream, type Columns } from './arrow';
import { instantiate } from './instantiate';

/** Makes the bindings of DuckDB-wasm's blocking build. The browser and Node each bring their own. */
export type StartDuckDb = () => Promise<DuckDBBindings>;

export type SqlValue = string | number | boolean | null;

/** Extensions are downloads, and even time-zone functions try for one, so every way out is shut before any query. */
const LOCKDOWN = [
  'SET autoinstall_known_extensions = false',
  'SET autoload_known_extensions = false',
  "SET custom_extension_repository = '/no-extensions'",
  'SET enable_external_access = false',
  'SET lock_configuration = true',
];

function rowsOf<Row>(table: Table): Row[] {
  const rows = Array.from({ length: table.numRows }, (): Record<string, unknown> => ({}));
  table.schema.fields.forEach(({ name }, column) => {
    let row = 0;
    for (const value of table.getChildAt(column) ?? []) rows[row++][name] = value;
  });
  return rows as Row[];
}

const NUMBER_TYPE = /^(U?(TINY|SMALL|BIG|HUGE)INT|U?INTEGER|FLOAT|DOUBLE|DECIMAL\(\d+,\d+\))$/;

/** Dates, lists and the like are read as DuckDB prints them. */
const plainType = (type: string): string => (NUMBER_TYPE.test(type) ? 'DOUBLE' : type === 'BOOLEAN' ? type : 'VARCHAR');

/** Calls are synchronous, so the tables that a query needs cannot change between loading them and running it. */
export class Database {
  readonly #connection: DuckDBConnection;
  readonly #loadedFrom = new Map<string, readonly unknown[]>();

  private constructor(connection: DuckDBConnection) {
    this.#connection = connection;
  }

  /** Past `memoryLimit`, such as '1GB', a query fails instead of taking the machine's memory. */
  static async open(start: StartDuckDb, memoryLimit?: `${number}GB`): Promise<Database> {
    const duckdb = await instantiate(await start());
    duckdb.open({ query: { castBigIntToDouble: true, castDecimalToDouble: true } });
    const connection = duckdb.connect();
    if (memoryLimit) connection.query(`SET memory_limit = '${memoryLimit}'`);
    for (const statement of LOCKDOWN) connection.query(statement);
    return new Database(connection);
  }

  /** Replaces a table. The name is always one of ours, never a user's. */
  load(name: string, columns: Columns): void {
    this.loadArrow(name, toArrowStream(columns));
  }

  /** The same for a table that was packed in another thread. */
  loadArrow(name: string, stream: Uint8Array): void {
    this.#loadedFrom.delete(name);
    this.#connection.query(`DROP TABLE IF EXISTS "${name}"`);
    this.#connection.insertArrowFromIPCStream(stream, { name, create: true });
  }

  /** Replaces a table only when the values that it is made from are not the very same as last time. */
  keep(name: string, inputs: readonly unknown[], build: () => Columns): void {
    if (this.#loadedFrom.get(name)?.every((input, i) => input === inputs[i])) return;
    this.load(name, build());
    this.#loadedFrom.set(name, inputs);
  }

  query<Row>(sql: string, ...parameters: SqlValue[]): Row[] {
    return rowsOf<Row>(this.#run(sql, parameters));
  }

  /** The first column of a long result, of type INTEGER and with no nulls, without an object for each row. */
  integers(sql: string, ...parameters: SqlValue[]): Int32Array {
    return this.#run(sql, parameters).getChildAt(0)?.toArray() as Int32Array;
  }

  /**
   * Runs text that a user typed. DuckDB's own `query` function parses it, and takes one SELECT and nothing else. The
   * text is only ever a bound parameter, and the transaction cannot write.
   */
  select(text: string, mostRows: number): { columns: string[]; rows: SqlValue[][] } {
    this.#connection.query('BEGIN TRANSACTION READ ONLY');
    try {
      const columns = this.query<{ column_name: string; column_type: string }>('DESCRIBE FROM query($1)', text);
      const casts = columns.map(({ column_type }, i) => `#${i + 1}::${plainType(column_type)} AS c${i}`);
      const rows = this.query<Record<string, SqlValue>>(
        `SELECT ${casts.join()} FROM query($1) LIMIT $2`,
        text,
        mostRows,
      );
      return { columns: columns.map((column) => column.column_name), rows: rows.map((row) => Object.values(row)) };
    } finally {
      this.#connection.query('ROLLBACK');
    }
  }

  #run(sql: string, parameters: SqlValue[]): Table {
    const statement = this.#connection.prepare(sql);
    try {
      return statement.query(...parameters) as unknown as Table;
    } finally {
      statement.close();
    }
  }
}
