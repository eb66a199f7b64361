<!-- @component The agencies' own transfer lists, and the transfers written on cards. These belong to the plan. -->
<script lang="ts">
  import { compareIds } from '../../../plan/ids';
  import { counted } from '../../../plan/words';
  import { answer } from '../../state/answer.svelte';
  import { agencyName, stationWith } from '../../state/names';
  import { route } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import Answered from '../../ui/Answered.svelte';
  import Picker from '../../ui/Picker.svelte';
  import { stationChoices, unitChoices } from '../../ui/plan-choices';
  import Section from '../../ui/Section.svelte';
  import ListCard from './ListCard.svelte';

  const lists = answer('transfers.lists', () => []);
  const { stations, units, functions } = $derived(session.plan);
  const ownerOf = (list: { agency: string; station: string }): string =>
    list.agency || (stationWith(list.station)?.agency ?? '');
  const owners = $derived((lists.value ?? []).map(ownerOf));
  const agencies = $derived([...new Set([...stations.map((one) => one.agency), ...owners])].sort(compareIds));
  const agency = $derived(route.params.agency ?? owners[0] ?? agencies[0] ?? '');
  const mine = $derived((lists.value ?? []).filter((list) => ownerOf(list) === agency));
  const own = $derived(mine.filter(({ box }) => box.length === 0));
  const onCards = $derived(mine.filter(({ box }) => box.length > 0));
  let station = $derived(stations.find((one) => one.agency === agency)?.id ?? '');
  let fn = $derived(functions[0] ?? '');
  let unit = $state('');
  const askable = $derived(unitChoices(units.filter((one) => one.station !== station && one.function.includes(fn))));

  async function add(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    const list = own.find((one) => one.station === station && one.function === fn && !one.alarm);
    const post = list ?? { agency, box: [], alarm: '' as const, station, function: fn };
    await session.perform('transfers.editList', post, 'add', unit);
    unit = '';
  }
</script>

{#if lists.value}
  <p class="lead">
    {owners.length > 0
      ? `${counted(new Set(owners).size, 'agency has', 'agencies have')} transfer lists.`
      : 'No agency has a transfer list yet.'}
  </p>
{/if}
<label class="field">
  <span>Agency</span>
  <select value={agency} onchange={(event) => route.set({ agency: event.currentTarget.value })}>
    {#each agencies as id (id)}<option value={id}>
        {agencyName(id) || 'No agency'}{owners.includes(id) ? ' (has lists)' : ''}
      </option>{/each}
  </select>
</label>
<Answered answer={lists} waiting="Reading the lists">
  <Section title="Its own transfer list">
    <p class="soft">
      When a station loses a function, the board offers the first free unit on its list, beside the best moves.
      {#if own.length === 0}Start one here, or save one from <a href={route.hrefWith({ view: 'before' })}>
          Before the fire
        </a>.{/if}
    </p>
    {#each own as list, i (i)}<ListCard {list} />{/each}
    <form class="card fields" aria-label="Add to the list" onsubmit={add}>
      <label class="field">
        <span>Station to cover</span>
        <Picker label="Station to cover" choices={stationChoices(stations)} bind:value={station} />
      </label>
      <label class="field">
        <span>Function</span>
        <select required bind:value={fn}>
          {#each functions as name (name)}<option>{name}</option>{/each}
        </select>
      </label>
      <Picker label="Unit to ask" choices={askable} bind:value={unit} />
      <button class="button primary" disabled={!station || !askable.some(({ value }) => value === unit)}>
        Add to the list
      </button>
    </form>
  </Section>
  {#if onCards.length > 0}
    <Section title="On its cards">
      <p class="soft">These go with their alarm.</p>
      {#each onCards as list, i (i)}<ListCard {list} />{/each}
    </Section>
  {/if}
</Answered>
