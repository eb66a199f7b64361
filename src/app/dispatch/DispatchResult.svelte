<script lang="ts">
  import type { Dispatch } from '../../analysis/dispatch/dispatch';
  import { counted, listed, MATCH_METHODS } from '../../engine/vocabulary';
  import { lights } from '../state/hover.svelte';
  import { agencyName } from '../state/names';
  import { hrefTo } from '../state/route.svelte';
  import { functionColour } from '../state/theme.svelte';
  import Facts from '../ui/Facts.svelte';
  import { milesText, minutesText } from '../ui/format';
  import Notes from '../ui/Notes.svelte';

  const { dispatch }: { dispatch: Dispatch } = $props();
  const { location, units, box, talkgroup, shortfalls } = $derived(dispatch);
  const [first] = $derived(
    units.filter(({ miles }) => miles !== null).sort((a, b) => Number(a.miles) - Number(b.miles)),
  );
</script>

<header>
  <h2>{location.label}</h2>
  <p class="row wrap soft">
    {location.community}
    {#if location.method}<span class="badge">{MATCH_METHODS[location.method]}</span>{/if}
  </p>
  {#if location.crossStreets.length > 0}<p class="soft">Cross streets: {listed(location.crossStreets)}</p>{/if}
</header>

<p class="lead">
  {counted(units.length, 'unit is', 'units are')} due.
  {#if first}{first.unit} is closest: {milesText(first.miles)} miles, {minutesText(first.minutes)} minutes.{/if}
</p>

<Facts
  facts={[
    {
      name: 'Box',
      value: box ?? 'None',
      href: box === null ? undefined : hrefTo('boxes', { box }),
      note: dispatch.boxName,
    },
    { name: 'Talkgroup', value: talkgroup.primary },
    { name: 'Ops', value: talkgroup.ops },
    { name: 'Home agency', value: agencyName(dispatch.agency) },
  ]}
/>

<Notes problem notes={shortfalls.map((short) => `Shortfall: ${short.missing} more ${short.function} needed.`)} />

<table class="table" aria-label="Units due">
  <thead><tr><th>Unit</th><th class="number">Miles</th><th class="number">Minutes</th></tr></thead>
  <tbody>
    {#each units as unit (unit.unit)}
      <tr {@attach lights(`station:${unit.station}`)}>
        <td>
          <div class="row wrap">
            <span class="swatch" style:color={functionColour(unit.function)}></span>
            <strong>{unit.unit}</strong>
            {#if unit.mutualAid}<span class="badge">Mutual aid</span>{/if}
            {#if unit.switchTalkgroup}<span class="badge accent">Switch to {talkgroup.primary}</span>{/if}
          </div>
          <p class="soft small">{unit.why}</p>
        </td>
        <td class="number">{milesText(unit.miles)}</td>
        <td class="number">{minutesText(unit.minutes)}</td>
      </tr>
    {/each}
  </tbody>
</table>

<Notes notes={[...location.notes, ...dispatch.notes]} />
