<script lang="ts">
  import { methodSentence, switchingSentence } from '../../analysis/zones/words';
  import { showWholePlan } from '../map/view.svelte';
  import { answer } from '../state/answer.svelte';
  import { route } from '../state/route.svelte';
  import Answered from '../ui/Answered.svelte';
  import Notes from '../ui/Notes.svelte';
  import Assigner from './Assigner.svelte';
  import { zoneColours } from './colours';
  import PrintZones from './PrintZones.svelte';
  import TalkgroupList from './TalkgroupList.svelte';
  import WeighChoice, { chosenWeighing } from './WeighChoice.svelte';
  import ZoneFigures from './ZoneFigures.svelte';
  import ZoneMap from './ZoneMap.svelte';

  const assignments = answer('zones.assignments', () => []);
  const zones = answer('zones.present', () => [chosenWeighing()]);
  const colourOf = $derived(zoneColours(assignments.value?.talkgroups ?? []));
  showWholePlan();
</script>

<Answered answer={zones} waiting="Working out every box's first alarm">
  {#snippet children(zoning)}
    <p class="lead" aria-live="polite">{switchingSentence(zoning)}</p>
    <div class="stack">
      <ZoneFigures {zoning} label="Zones" {colourOf} />
      <p class="soft small">{methodSentence(zoning)}</p>
    </div>
    <div class="row wrap">
      <a class="button primary" href={route.hrefWith({ view: 'suggest' })}>Suggest zones</a>
      <PrintZones wanted={{ weigh: chosenWeighing() }} />
    </div>
    <ZoneMap zones={zoning.zones} agencies={assignments.value?.agencies ?? []} {colourOf} />
  {/snippet}
</Answered>
{#if assignments.value && zones.value}
  <Assigner assignments={assignments.value} {colourOf} />
  <TalkgroupList talkgroups={assignments.value.talkgroups} />
  <WeighChoice />
  <Notes notes={zones.value.notes} />
{/if}
