<script lang="ts">
  import type { ReplayComparison } from '../../analysis/replay/types';
  import { chanceWords, detailWords, INTERVAL_NOTE, leadWords } from '../../analysis/replay/words';

  const { comparison }: { comparison: ReplayComparison } = $props();
  const details = $derived(detailWords(comparison));
</script>

<div class="stack" role="status" aria-label="On past calls">
  <p class="lead">{leadWords(comparison)}</p>
  {#if chanceWords(comparison)}<p><strong>{chanceWords(comparison)}</strong></p>{/if}
  {#if details.length > 0}<p class="small soft">{details.join(' ')} {INTERVAL_NOTE}</p>{/if}
</div>
