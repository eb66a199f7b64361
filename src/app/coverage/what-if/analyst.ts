import type { SiteChoice, SitingModel } from '../../../analysis/siting/choose';
import type { FindShapes, PlacedBy } from '../../../analysis/sql/result-places';
import type { SqlResult } from '../../../analysis/sql/sandbox';
import type { ViewName } from '../../../analysis/sql/views';
import { exportResult, Sandbox, solveSiting } from '../../../engine/long-jobs';
import type { ExportFormat, OutputFile } from '../../../formats/write/types';
import { BROWSER } from '../../worker/platform';

/** The first rows of a result. */
export interface SqlPreview extends SqlResult {
  total: number;
  used: ViewName[];
}

/** More would freeze the page as they are copied and drawn. An export has them all. */
const MOST_SHOWN = 50_000;

/** Runs users' SQL and the siting solver, in a worker that holds no plan. The page calls it through Comlink. */
export class Analyst {
  #sandbox: Promise<Sandbox> | undefined;
  #revision = -1;
  #result: SqlResult = { columns: [], rows: [] };

  async warmUp(): Promise<void> {
    await this.#open();
  }

  async query(text: string, revision: number, fetchRows: (view: ViewName) => Promise<Uint8Array>): Promise<SqlPreview> {
    const sandbox = await this.#open();
    if (revision !== this.#revision) sandbox.forget();
    this.#revision = revision;
    const { columns, rows } = (this.#result = await sandbox.run(text, fetchRows));
    return { columns, rows: rows.slice(0, MOST_SHOWN), total: rows.length, used: sandbox.used };
  }

  /** The whole of the last result. */
  export(format: ExportFormat, findShapes: FindShapes, credit: string, placedBy?: PlacedBy): Promise<OutputFile> {
    return exportResult(BROWSER, this.#result, format, findShapes, credit, placedBy);
  }

  solve(model: SitingModel): Promise<SiteChoice> {
    return solveSiting(BROWSER, model);
  }

  #open(): Promise<Sandbox> {
    return (this.#sandbox ??= Sandbox.open(BROWSER.startDuckDb));
  }
}
