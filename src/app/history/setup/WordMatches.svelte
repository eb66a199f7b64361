<!-- @component The records' words for one kind of thing, each with a choice of ours. Those with no match come first. -->
<script lang="ts">
  import { formatCount } from '../../../plan/words';
  import Picker from '../../ui/Picker.svelte';

  interface Props {
    headings: [theirs: string, count: string, ours: string];
    rows: { theirs: string; count: number; ours: string }[];
    choices: readonly string[];
    onmatch: (theirs: string, ours: string) => void;
  }
  const { headings, rows, choices, onmatch }: Props = $props();
  const AT_ONCE = 8;
  const NONE = ' ';
  let most = $state(AT_ONCE);
  /** A row that has just been matched stays where it was. */
  let touched = $state<string[]>([]);
  const isOpen = ({ theirs, ours }: Props['rows'][number]): number => Number(!ours || touched.includes(theirs));
  const shown = $derived(rows.toSorted((a, b) => isOpen(b) - isOpen(a)).slice(0, most));
  const options = $derived([
    { value: NONE, label: 'None of ours' },
    ...choices.map((value) => ({ value, label: value })),
  ]);

  function match(row: Props['rows'][number], ours: string): void {
    if (!row.ours) touched.push(row.theirs);
    onmatch(row.theirs, ours.trim());
  }
</script>

<table class="table">
  <thead><tr><th>{headings[0]}</th><th class="number">{headings[1]}</th><th>{headings[2]}</th></tr></thead>
  <tbody>
    {#each shown as row (row.theirs)}
      <tr>
        <td class="theirs">{row.theirs}</td>
        <td class="number">{formatCount(row.count)}</td>
        <td class="ours">
          <Picker
            label="What {row.theirs} is"
            choices={options}
            bind:value={() => row.ours || NONE, (ours) => match(row, ours)}
          />
        </td>
      </tr>
    {/each}
  </tbody>
</table>
{#if rows.length > most}
  <div>
    <button class="button small" onclick={() => (most += 5 * AT_ONCE)}>
      Show more of the {formatCount(rows.length)}
    </button>
  </div>
{/if}

<style>
  td {
    vertical-align: middle;
  }
  .theirs {
    overflow-wrap: anywhere;
  }
  .ours {
    width: 50%;
  }
</style>
