<script lang="ts">
  import type { Note } from '../../../formats/source';
  import { counted, listed } from '../../../plan/words';

  const KINDS = {
    repaired: ['Repaired', 'good'],
    skipped: ['Skipped', 'caution'],
    assumed: ['Assumed', 'accent'],
    warning: ['Check', 'caution'],
  };
  const { notes, rowNoun }: { notes: Note[]; rowNoun: string } = $props();
</script>

{#each notes as { kind, message, rows }, i (i)}
  <p class="small">
    <span class="badge {KINDS[kind][1]}">{KINDS[kind][0]}</span>
    {message}
    {#if rows.length > 0}<span class="soft">{counted(rows.length, rowNoun)}: {listed(rows.map(String), 6)}.</span>{/if}
  </p>
{/each}
