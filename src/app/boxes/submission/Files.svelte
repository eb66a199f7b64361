<!-- @component Makes the zip, a file at a time so that it can be cancelled, or any one of its files. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { onDestroy } from 'svelte';
  import type { SubmissionOutline, SubmissionQuestion } from '../../../engine/questions/submission/submission';
  import type { InputFile } from '../../../formats/source';
  import { counted } from '../../../plan/words';
  import { ask } from '../../state/engine';
  import { download } from '../../state/files';
  import { session } from '../../state/session.svelte';
  import { attempt, toasts } from '../../state/toasts.svelte';
  import Progress from '../../ui/Progress.svelte';

  const { outline, question, stale }: { outline: SubmissionOutline; question: SubmissionQuestion; stale: boolean } =
    $props();
  let making = $state<{ name: string; share: number } | null>(null);
  onDestroy(() => (making = null));

  async function save(names: string[]): Promise<void> {
    const [asked, zipName, revision] = [
      $state.snapshot(question) as SubmissionQuestion,
      outline.fileName,
      session.revision,
    ];
    making = { name: '', share: 0 };
    const job = making;
    await attempt(async () => {
      const files: InputFile[] = [];
      for (const name of names) {
        Object.assign(job, { name, share: (files.length + 0.5) / names.length });
        files.push(await ask('submission.file', asked, name));
        if (making !== job) return;
      }
      // Its files would not all describe the same boxes.
      if (session.revision !== revision) return toasts.warn('The plan changed meanwhile. Download it again.');
      const { name, bytes } =
        files.length > 1 ? { name: zipName, bytes: await ask('submission.zip', files) } : files[0];
      download(name, bytes);
      toasts.tell(`Saved ${name}.`);
    });
    if (making === job) making = null;
  }
</script>

<div class="stack">
  {#if making}
    <Progress text="Making {making.name}" share={making.share} oncancel={() => (making = null)} />
  {:else}
    <button class="button primary" disabled={stale} onclick={() => save(outline.files.map(({ name }) => name))}>
      <Download />{outline.notice ? 'Download the submission' : 'Download the present cards and maps'}
    </button>
  {/if}
  <details>
    <summary class="small">One zip of {counted(outline.files.length, 'file')}</summary>
    <ul>
      {#each outline.files as { name, holds } (name)}
        <li>
          <button class="choice" disabled={stale || making !== null} onclick={() => save([name])}>
            <span class="grow"><strong>{name}</strong><br /><span class="soft small">{holds}</span></span>
            <Download />
          </button>
        </li>
      {/each}
    </ul>
  </details>
</div>
