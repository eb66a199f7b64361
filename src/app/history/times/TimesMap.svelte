<script lang="ts">
  import type { Times } from '../../../analysis/history/times';
  import type { HistoryQuestion, Interval, Subject } from '../../../analysis/history/types';
  import { targetDuration } from '../../../analysis/history/words';
  import { sentenceCase } from '../../../plan/words';
  import { answer } from '../../state/answer.svelte';
  import ShadedBoxes from '../ShadedBoxes.svelte';

  const {
    question,
    subject,
    interval,
    times,
  }: { question: HistoryQuestion; subject: Subject; interval: Interval; times: Times } = $props();
  const boxes = answer('history.cut', () => [question, { subject, interval, cut: 'box' }]);
  const shares = $derived(
    new Map(
      boxes.value?.map(({ id, name, within, count }) => [id, { name, key: `box:${id}`, share: within ?? 0, count }]),
    ),
  );
</script>

<div hidden aria-busy={boxes.loading}></div>
<ShadedBoxes
  title="{sentenceCase(interval)} within {targetDuration(times.targets[interval])}"
  wanted={times.wanted}
  {shares}
/>
