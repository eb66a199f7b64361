import { proxy } from 'comlink';
import { SQL_EXAMPLES } from '../../../../analysis/sql/examples';
import type { FindShapes, PlacedBy } from '../../../../analysis/sql/result-places';
import type { ViewName } from '../../../../analysis/sql/views';
import type { ExportFormat } from '../../../../formats/write/types';
import { ask } from '../../../state/engine';
import { download } from '../../../state/files';
import { readPreference, writePreference } from '../../../state/preferences';
import { session } from '../../../state/session.svelte';
import { toasts } from '../../../state/toasts.svelte';
import type { SqlPreview } from '../analyst';
import { Job } from '../job.svelte';

export const findShapes: FindShapes = (kind, ids) => ask('sql.shapes', kind, ids);

class Query {
  readonly job = new Job<SqlPreview & { notes: string[] }>();
  #text = $state(readPreference('sql') ?? SQL_EXAMPLES[0].sql);

  get text(): string {
    return this.#text;
  }

  /** Kept as it is typed, so that no reload loses it. */
  set text(text: string) {
    this.#text = text;
    writePreference('sql', text);
  }

  run(): Promise<void> {
    return this.job.run(async (analyst) => {
      const fetchRows = proxy((view: ViewName) => ask('sql.rows', view));
      const preview = await analyst.query(this.text, session.revision, fetchRows);
      return { ...preview, notes: await ask('sql.assumptions', preview.used) };
    });
  }

  async export(format: ExportFormat, placedBy?: PlacedBy): Promise<void> {
    toasts.tell('Writing the file…');
    const credit = await ask('sql.credit');
    const { name, bytes, notes } = await this.job.call((analyst) =>
      analyst.export(format, proxy(findShapes), credit, placedBy),
    );
    download(name, bytes);
    toasts.tell([`Exported ${name}.`, ...notes].join(' '));
  }
}

export const query = new Query();
