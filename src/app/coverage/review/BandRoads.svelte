<!-- @component Colours the area's roads by how well they meet a goal. -->
<script lang="ts">
  import type { CoverageQuestion, Verdict } from '../../../analysis/coverage/types';
  import { bandLabels } from '../../../analysis/coverage/words';
  import { sentenceCase } from '../../../plan/words';
  import { answer } from '../../state/answer.svelte';
  import BandLayer from './BandLayer.svelte';

  const { question, verdict, focused }: { question: CoverageQuestion; verdict: Verdict; focused: boolean } = $props();
  const roads = answer('coverage.roads', () => [question]);
</script>

<BandLayer
  {roads}
  {focused}
  title={verdict.assurance ? 'Chance of arriving in time' : sentenceCase(verdict.measure)}
  labels={bandLabels(verdict)}
/>
