import { Database, type SqlValue, type StartDuckDb } from '../../db/database';
import { InputError } from '../../plan/errors';
import { formatCount, listed } from '../../plan/words';
import { SQL_VIEWS, type SqlView, type ViewName } from './views';

export interface SqlResult {
  columns: string[];
  rows: SqlValue[][];
}

const MOST_ROWS = 1_000_000;
const MOST_CHARACTERS = 100_000;
const VIEW_NAMES = Object.keys(SQL_VIEWS) as ViewName[];

/** These change a setting from inside a SELECT, even a locked one, and `query` would run them under a built-up name. */
const NOT_READING = /\b(?:(?:enable|disable)_(?:logging|profiling)\b|query(?="?\s*(?:\(|\/\*|--)))/i;

const tableOf = (view: string): string => `rows_of_${view}`;

function viewStatement(name: string, { columns }: SqlView): string {
  const values = Object.entries(columns).map(([column, [type]]) => {
    const value = `nullif("${column}", '${type === 'text' ? '' : 'NaN'}')`;
    return `${value}${type === 'integer' ? '::BIGINT' : ''} AS "${column}"`;
  });
  return `CREATE VIEW plan.${name} AS SELECT ${values.join()} FROM main.${tableOf(name)}`;
}

/** DuckDB's own advice is often to install or set something, which a user cannot do here. */
function refusal(message: string): InputError {
  const said = message.split('\n\n')[0].replace(/^[\w ]+ Error: /, '');
  if (said.includes('Expected a single SELECT')) {
    return new InputError(
      'Give one SELECT statement: the plan can only be read here. A PIVOT needs its values in an IN list.',
    );
  }
  if (
    /^Permission Error|in the \w+ extension|disabled (by|through) configuration|Extension Autoloading/.test(message)
  ) {
    return new InputError(`Files, the network and DuckDB’s extensions cannot be used here. ${said}`);
  }
  if (message.startsWith('Out of Memory'))
    return new InputError('The query needs too much memory. Narrow it with WHERE, or join less.');
  const table = /^Table with name (.*) does not exist/.exec(said)?.[1];
  return new InputError(table ? `There is no view "${table}". The views are ${listed(VIEW_NAMES)}.` : said);
}

/**
 * A database of its own for what users type, so that no query can touch the engine's. Every view exists from the
 * start, and its rows are fetched when a query first needs them.
 */
export class Sandbox {
  readonly #db: Database;
  readonly #filled = new Set<ViewName>();

  private constructor(db: Database) {
    this.#db = db;
  }

  static async open(start: StartDuckDb): Promise<Sandbox> {
    const db = await Database.open(start, '1GB');
    db.query('CREATE SCHEMA plan');
    for (const [name, view] of Object.entries<SqlView>(SQL_VIEWS)) {
      const blank = Object.entries(view.columns).map(
        ([column, [type]]) => `"${column}" ${type === 'text' ? 'VARCHAR' : 'DOUBLE'}`,
      );
      db.query(`CREATE TABLE ${tableOf(name)} (${blank.join()})`);
      db.query(viewStatement(name, view));
      db.query(`DROP TABLE ${tableOf(name)}`);
    }
    return new Sandbox(db);
  }

  /** The views that have been read since the plan last changed. */
  get used(): ViewName[] {
    return [...this.#filled];
  }

  /** For when the plan has changed. */
  forget(): void {
    for (const view of this.#filled) this.#db.query(`DROP TABLE main.${tableOf(view)}`);
    this.#filled.clear();
  }

  /** `fetchRows` gives a view's rows as an Arrow stream. */
  async run(text: string, fetchRows: (view: ViewName) => Promise<Uint8Array>): Promise<SqlResult> {
    if (text.length > MOST_CHARACTERS)
      throw new InputError(`A query may have at most ${formatCount(MOST_CHARACTERS)} characters.`);
    const banned = NOT_READING.exec(text);
    if (banned) throw new InputError(`The function ${banned[0]} cannot be used here: the plan can only be read.`);
    for (;;) {
      const outcome = this.#attempt(text);
      if (typeof outcome !== 'string') return outcome;
      const stream = await fetchRows(outcome);
      this.#db.query('USE main');
      this.#db.loadArrow(tableOf(outcome), stream);
      this.#filled.add(outcome);
    }
  }

  /** The result, or the view whose rows are wanted first. */
  #attempt(text: string): SqlResult | ViewName {
    this.#db.query('USE plan');
    let result: SqlResult;
    try {
      result = this.#db.select(text, MOST_ROWS + 1);
    } catch (error) {
      const { message } = error as Error;
      const wanted = VIEW_NAMES.find((view) =>
        message.startsWith(`Catalog Error: Table with name ${tableOf(view)} does`),
      );
      if (wanted && !this.#filled.has(wanted)) return wanted;
      throw refusal(message);
    }
    if (result.rows.length <= MOST_ROWS) return result;
    throw new InputError(
      `The result has over ${formatCount(MOST_ROWS)} rows. Narrow it with WHERE, GROUP BY or LIMIT.`,
    );
  }
}
