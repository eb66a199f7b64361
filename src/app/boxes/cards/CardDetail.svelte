<script lang="ts">
  import type { BoxCard } from '../../../analysis/cards/box-card';
  import { pointFeature } from '../../../engine/vocabulary';
  import BoxOutline from '../../map/BoxOutline.svelte';
  import MapLegend from '../../map/MapLegend.svelte';
  import MapShapes from '../../map/MapShapes.svelte';
  import { routeShapes } from '../../map/routes';
  import { view } from '../../map/view.svelte';
  import { lights } from '../../state/hover.svelte';
  import { agencyName, stationName } from '../../state/names';
  import { route } from '../../state/route.svelte';
  import { colour, functionColour } from '../../state/theme.svelte';
  import Facts from '../../ui/Facts.svelte';
  import { milesText, minutesText } from '../../ui/format';
  import Notes from '../../ui/Notes.svelte';
  import Segmented from '../../ui/Segmented.svelte';

  const BOLD_ROUTES = 5;
  const { card }: { card: BoxCard } = $props();
  const functions = $derived([...new Set(card.lines.map((line) => line.function))]);
  const fn = $derived(functions.find((one) => one === route.params.function) ?? functions[0]);
  const lines = $derived(card.lines.filter((line) => line.function === fn));
  const shapes = $derived([
    ...routeShapes(lines.map((line) => ({ ...line, colour: functionColour(fn), faint: line.rank > BOLD_ROUTES }))),
    ...(card.measure
      ? [pointFeature(card.measure.position, { colour: colour('ink'), tip: 'Miles are measured to here' })]
      : []),
  ]);

  $effect(() =>
    view.fit([...(card.area?.flat(2) ?? []), ...lines.slice(0, BOLD_ROUTES).flatMap((line) => line.route ?? [])]),
  );
</script>

<header>
  <h2>Box {card.box}</h2>
  {#if card.name}<p class="soft">{card.name}</p>{/if}
</header>
<p class="lead">
  {#if lines.length === 0}No route: no station can reach this box.
  {:else if lines[0].miles === null}{lines[0].unit} is first due, but has no route.
  {:else}{lines[0].unit} is first due, {milesText(lines[0].miles)} miles away.{/if}
</p>
<Facts
  facts={[
    { name: 'Home agency', value: agencyName(card.agency), note: card.agencyAssumed ? 'assumed' : '' },
    { name: 'Talkgroup', value: card.talkgroup.talkgroup, note: card.talkgroup.assumed ? 'assumed' : '' },
    { name: 'Agency’s own id', value: card.agencyBox },
    { name: 'Measured to', value: card.measure && (card.measure.road || 'An unnamed road') },
  ]}
/>
<Notes notes={card.notes} />
{#if card.cards.length > 0}
  <label class="field">
    <span>Card</span>
    <select value={card.card} onchange={(event) => route.set({ card: event.currentTarget.value })}>
      {#if !card.defaultCard}<option value="">Mileage order</option>{/if}
      {#each card.cards as name (name)}<option>{name}</option>{/each}
    </select>
  </label>
{/if}
{#if lines.length > 0}
  <Segmented label="Function" options={functions} value={fn} onchange={(value) => route.set({ function: value })} />
  <table class="table" aria-label="{fn} run card">
    <thead>
      <tr><th class="number">Due</th><th>Unit</th><th class="number">Miles</th><th class="number">Minutes</th></tr>
    </thead>
    <tbody>
      {#each lines as line (line.unit)}
        <tr title={stationName(line.station)} {@attach lights(`station:${line.station}`)}>
          <td class="number soft">{line.rank}</td>
          <th>
            {line.unit}
            {#if line.source === 'listed'}<span class="badge accent">Chief’s list</span>{/if}
          </th>
          <td class="number">{milesText(line.miles)}</td>
          <td class="number">{minutesText(line.minutes)}</td>
        </tr>
      {/each}
    </tbody>
  </table>
{/if}

<BoxOutline box={card.box} />
<MapShapes {shapes} />
<MapLegend
  items={[
    { label: `Routes: the first ${BOLD_ROUTES} due are bold`, colour: functionColour(fn ?? '') },
    { label: 'Measure point', colour: colour('ink'), mark: 'point' },
  ]}
/>
