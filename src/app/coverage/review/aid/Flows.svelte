<script lang="ts">
  import { flowLines } from '../../../../analysis/mutual-aid/flow-lines';
  import type { MutualAid } from '../../../../analysis/mutual-aid/types';
  import { nameIn } from '../../../../analysis/mutual-aid/words';
  import { demandWords } from '../../../../county/demand/words';
  import { linesFeature } from '../../../../geo/features';
  import MapLegend from '../../../map/MapLegend.svelte';
  import MapShapes from '../../../map/MapShapes.svelte';
  import { showWholePlan, view } from '../../../map/view.svelte';
  import { seriesColour } from '../../../state/theme.svelte';
  import { flowKey } from './flow-key';

  const { aid, wholeCounty, onlyOneSided }: { aid: MutualAid; wholeCounty: boolean; onlyOneSided: boolean } = $props();
  const flows = $derived(flowLines(aid));
  const colours = $derived([seriesColour(0), seriesColour(1)]);
  const shapes = $derived(
    flows.map((flow) =>
      linesFeature(flow.lines, {
        colour: colours[Number(flow.oneSided)],
        width: 1 + 6 * flow.size,
        opacity: onlyOneSided && !flow.oneSided ? 0.12 : 0.8,
        key: flowKey(flow),
        tip: `${nameIn(aid, flow.giver)} helps ${nameIn(aid, flow.receiver)}\n${demandWords(flow.demand, aid.basis)}`,
      }),
    ),
  );

  $effect(() =>
    flows.length > 0 && !wholeCounty
      ? view.fit(
          flows.flatMap((flow) => flow.lines[0]),
          14,
        )
      : showWholePlan(),
  );
</script>

<MapShapes {shapes} />
<MapLegend
  title="First-alarm aid: wider is more"
  items={[
    ...(flows.length > 0 ? [{ label: 'Given, toward the arrow', colour: seriesColour(0) }] : []),
    ...(aid.oneSided.length > 0 ? [{ label: 'One-sided', colour: seriesColour(1) }] : []),
  ]}
/>
