<script lang="ts">
  import type { RecordedAid } from '../../../analysis/history/aid';
  import { arrow } from '../../../analysis/mutual-aid/flow-lines';
  import { linesFeature } from '../../../geo/features';
  import { counted, formatCount } from '../../../plan/words';
  import { flowKey } from '../../coverage/review/aid/flow-key';
  import MapLegend from '../../map/MapLegend.svelte';
  import MapShapes from '../../map/MapShapes.svelte';
  import { seriesColour } from '../../state/theme.svelte';
  import Frame from '../Frame.svelte';

  /** Every pair that ever helped each other would hide the map. */
  const MOST_DRAWN = 60;
  const { aid }: { aid: RecordedAid } = $props();
  const sent = $derived(aid.flows.filter((flow) => flow.sent > 0));
  const flows = $derived(
    sent.slice(0, MOST_DRAWN).flatMap((flow) => {
      const [from, to] = [flow.giver, flow.receiver].map((id) => aid.agencies.find((one) => one.id === id));
      if (!from?.position || !to?.position) return [];
      const tip = `${from.name} to ${to.name}\n${counted(flow.sent, 'call')}; by the cards, ${formatCount(flow.implied)}`;
      return { ...flow, tip, lines: arrow(from.position, to.position) };
    }),
  );
</script>

<MapShapes
  shapes={flows.toReversed().map((flow) =>
    linesFeature(flow.lines, {
      colour: seriesColour(Number(flow.sent > 2 * flow.implied)),
      width: 1 + (7 * flow.sent) / sent[0].sent,
      opacity: 0.8,
      key: flowKey(flow),
      tip: flow.tip,
    }),
  )}
/>
<Frame points={flows.flatMap(({ lines }) => lines[0])} />
<MapLegend
  title={sent.length > MOST_DRAWN ? `The ${MOST_DRAWN} largest flows: wider is more` : 'Aid sent: wider is more'}
  items={flows.length > 0
    ? [
        { label: 'Sent, toward the arrow', colour: seriesColour(0) },
        { label: 'Over twice what the cards imply', colour: seriesColour(1) },
      ]
    : []}
/>
