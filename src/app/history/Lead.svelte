<!-- @component A view's answer, and the dates that it rests on. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Covered } from '../../analysis/history/types';
  import { coveredWords } from '../../analysis/history/words';

  const { text, covered, children }: { text: string; covered: Covered; children?: Snippet } = $props();
</script>

<div class="stack">
  <p class="lead">{text}</p>
  <p class="small soft">{@render children?.()} {coveredWords(covered)}</p>
</div>
