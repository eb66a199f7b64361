<!-- @component A special box's class in the numbering scheme. It shows nothing where the scheme has none. -->
<script lang="ts">
  import type { AnswerTo } from '../../../engine/engine';

  const { free, onchange }: { free?: AnswerTo<'redraw.nextBoxNumber'>; onchange: (boxClass: string) => void } =
    $props();
</script>

{#if free?.classes.length}
  <label class="field">
    <span>Class</span>
    <select value={free.boxClass} onchange={(event) => onchange(event.currentTarget.value)}>
      {#each free.classes as name (name)}<option>{name}</option>{/each}
    </select>
  </label>
{/if}

<style>
  label {
    grid-column: 1 / -1;
  }
</style>
