<!-- @component Chooses several boxes, by ticking them or clicking the map. The home agency's come first. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import { looseKey } from '../../plan/ids';
  import { counted } from '../../plan/words';
  import BoxOutline from '../map/BoxOutline.svelte';
  import MapClick from '../map/MapClick.svelte';
  import { lights } from '../state/hover.svelte';
  import { agencyName } from '../state/names';
  import { session } from '../state/session.svelte';
  import VirtualList from '../ui/VirtualList.svelte';
  import { boxOfKey } from './box-key';

  interface Props {
    /** The box that is being worked on, and those that cannot be chosen. */
    box: string;
    without: readonly string[];
    /** The button's words, before "3 boxes". */
    action: string;
    onpick: (boxes: string[]) => void;
    oncancel: () => void;
    children: Snippet;
  }
  const { box, without, action, onpick, oncancel, children }: Props = $props();
  /** Each outline is a source on the map. */
  const MOST_OUTLINED = 40;
  const chosen = new SvelteSet<string>();
  let filter = $state('');
  const home = $derived(session.plan.boxes.find(({ id }) => id === box)?.agency);
  const offered = $derived(
    session.plan.boxes
      .filter(({ id }) => !without.includes(id))
      .map((one) => ({ ...one, about: [one.name, agencyName(one.agency)].filter(Boolean).join(', ') }))
      .sort((a, b) => Number(b.agency === home) - Number(a.agency === home)),
  );
  const shown = $derived(
    offered.filter(({ id, agencyBox, about }) => looseKey(`${id} ${agencyBox} ${about}`).includes(looseKey(filter))),
  );
  const batch = $derived(filter ? shown : offered.filter(({ agency }) => agency === home));

  function toggle(id: string): void {
    if (!chosen.delete(id) && offered.some((one) => one.id === id)) chosen.add(id);
  }
</script>

<svelte:window onkeydown={(event) => event.key === 'Escape' && oncancel()} />

<p>{@render children()} Tick the boxes, or click them on the map.</p>
<div class="row">
  <input
    class="grow"
    type="search"
    aria-label="Filter the boxes"
    placeholder="Filter the boxes"
    bind:value={filter}
    {@attach (input) => input.focus()}
  />
  <button class="button" disabled={batch.length === 0} onclick={() => batch.forEach(({ id }) => chosen.add(id))}>
    {filter ? 'Tick all these' : 'Tick the agency’s'}
  </button>
</div>
<VirtualList items={shown} label="Boxes to choose" rowHeight={2.1}>
  {#snippet children({ id, about })}
    <label class="choice" {@attach lights(`box:${id}`)}>
      <input type="checkbox" checked={chosen.has(id)} onchange={() => toggle(id)} />
      <strong>{id}</strong><span class="grow clip soft">{about}</span>
    </label>
  {/snippet}
</VirtualList>
<div class="row">
  <button class="button primary" disabled={chosen.size === 0} onclick={() => onpick([...chosen])}>
    {action}
    {counted(chosen.size, 'box', 'boxes')}
  </button>
  <button class="button" onclick={oncancel}>Cancel</button>
</div>

<MapClick onclick={(_, key) => toggle(boxOfKey(key))} />
{#each [...chosen].slice(-MOST_OUTLINED) as id (id)}<BoxOutline box={id} />{/each}
