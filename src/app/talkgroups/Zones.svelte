<script lang="ts">
  import { areaFeature, counted, listed } from '../../engine/vocabulary';
  import MapLegend from '../map/MapLegend.svelte';
  import MapShapes from '../map/MapShapes.svelte';
  import { showWholePlan } from '../map/view.svelte';
  import { answer } from '../state/answer.svelte';
  import { lights } from '../state/hover.svelte';
  import { agencyName } from '../state/names';
  import { seriesColour } from '../state/theme.svelte';
  import Answered from '../ui/Answered.svelte';
  import Notes from '../ui/Notes.svelte';

  const zoning = answer('zones', () => []);
  showWholePlan();
</script>

<Answered answer={zoning} waiting="Joining the boxes into zones">
  {#snippet children({ zones, notes })}
    <p class="lead">
      The county is on {counted(zones.length, 'primary talkgroup')}: {listed(zones.map((zone) => zone.talkgroup))}.
    </p>
    <Notes {notes} />
    {#each zones as { talkgroup, ops, boxes, agencies }, i (talkgroup)}
      <section class="card" {@attach lights(`zone:${talkgroup}`)}>
        <h2 class="row"><span class="swatch" style:color={seriesColour(i)}></span>{talkgroup}</h2>
        <p>{counted(boxes.length, 'box', 'boxes')}{ops.length > 0 ? `. Ops talkgroups: ${listed(ops)}` : ''}</p>
        <p class="soft small">{listed(agencies.map(agencyName))}</p>
      </section>
    {/each}
    <MapShapes
      shapes={zones.map(({ area, talkgroup }, i) =>
        areaFeature(area, { colour: seriesColour(i), key: `zone:${talkgroup}` }),
      )}
    />
    <MapLegend
      title="Primary talkgroup"
      items={zones.map((zone, i) => ({ label: zone.talkgroup, colour: seriesColour(i), mark: 'area' }))}
    />
  {/snippet}
</Answered>
