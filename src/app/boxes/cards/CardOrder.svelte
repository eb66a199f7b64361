<!-- @component One function's order, to change by dragging or by keyboard. -->
<script lang="ts">
  import GripVertical from '@lucide/svelte/icons/grip-vertical';
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { tick } from 'svelte';
  import type { CardPlace } from '../../../analysis/cards/box-card';
  import { ordinal } from '../../../plan/words';
  import { lights } from '../../state/hover.svelte';
  import { stationName } from '../../state/names';
  import MinutesNote from '../../ui/MinutesNote.svelte';
  import { milesText, minutesText } from '../../ui/format';
  import { movePlace, togglePlace } from './order';

  interface Props {
    fn: string;
    places: readonly CardPlace[];
    /** The miles are means over the box's demand. */
    isMean: boolean;
    /** The most of this function that the box asks for. */
    mostAsked: number;
    onchange: (places: CardPlace[]) => void;
  }
  const { fn, places, isMean, mostAsked, onchange }: Props = $props();
  const id = $props.id();
  let body: HTMLElement;
  let drag = $state<{ from: number; to: number } | null>(null);
  let said = $state('');
  const nameOf = ({ unit, entry }: CardPlace): string => unit || entry.unit || stationName(entry.station);
  const rankOf = (index: number): number => places.slice(0, index + 1).filter(({ unit }) => unit).length;

  /** A row that moves in the page loses the focus, which is given back to the same button. */
  async function change(next: CardPlace[], place: CardPlace, button: number): Promise<void> {
    const index = next.findIndex(({ entry }) => entry === place.entry);
    said = `${nameOf(place)} is ${ordinal(index + 1)}, ${next[index].listed ? 'on the chief’s list' : 'by miles'}.`;
    onchange(next);
    await tick();
    body.children[index]?.querySelectorAll('button')[button]?.focus();
  }

  function move(from: number, to: number): void {
    if (to !== from && to >= 0 && to < places.length) void change(movePlace(places, from, to), places[from], 0);
  }

  function onkeydown(event: KeyboardEvent, index: number): void {
    const to = { ArrowUp: index - 1, ArrowDown: index + 1, Home: 0 }[event.key];
    if (event.key === 'Escape') drag = null;
    if (to === undefined) return;
    event.preventDefault();
    move(index, to);
  }

  /** A finger scrolls the list, unless it is on the handle. */
  function grab(event: PointerEvent & { currentTarget: HTMLElement }, from: number): void {
    const target = event.target as Element;
    if (
      event.button !== 0 ||
      target.closest('.toggle') ||
      (event.pointerType === 'touch' && !target.closest('.handle'))
    )
      return;
    event.currentTarget.setPointerCapture(event.pointerId);
    drag = { from, to: from };
  }

  function follow({ clientY }: PointerEvent): void {
    if (!drag) return;
    const rows = [...body.children];
    drag.to = Math.max(
      0,
      rows.findLastIndex((row) => row.getBoundingClientRect().top <= clientY),
    );
    if (drag.to !== drag.from) rows[drag.to + Math.sign(drag.to - drag.from)]?.scrollIntoView({ block: 'nearest' });
  }

  function drop(): void {
    if (drag) move(drag.from, drag.to);
    drag = null;
  }
</script>

<div class="stack">
  <p class="soft small screen-only" {id}>
    Drag a unit to reorder, or use ↑ and ↓ on its handle.
    {#if mostAsked > 0}This box asks for up to {mostAsked}.{/if}
  </p>
  <table class="table" aria-label="{fn} run card">
    <thead>
      <tr>
        <th class="screen-only"><span class="unseen">Move</span></th>
        <th class="number">Due</th><th>Unit</th><th class="number">{isMean ? 'Mean miles' : 'Miles'}</th><th
          class="number"
        >
          Minutes
        </th>
        <th class="screen-only"><span class="unseen">List or unlist</span></th>
      </tr>
    </thead>
    <tbody bind:this={body}>
      {#each places as place, i (place.unit || `${i}`)}
        {@const name = nameOf(place)}
        <tr
          class:listed={place.listed}
          class:lifted={drag?.from === i && drag.to !== i}
          class:above={drag?.to === i && i < drag.from}
          class:below={drag?.to === i && i > drag.from}
          title={place.unit && stationName(place.station)}
          onpointerdown={(event) => grab(event, i)}
          onpointermove={follow}
          onpointerup={drop}
          onpointercancel={() => (drag = null)}
          {@attach lights(`station:${place.station}`)}
        >
          <td class="control screen-only">
            <button
              class="button icon small handle"
              aria-label="Move {name}"
              aria-describedby={id}
              onkeydown={(event) => onkeydown(event, i)}
            >
              <GripVertical />
            </button>
          </td>
          <td class="number soft">{place.unit && rankOf(i)}</td>
          <th>
            {name}
            {#if place.outOfService}<span class="badge caution">Not in service</span>
            {:else if !place.unit}<span class="badge danger">Not on the roster</span>
            {:else if place.listed}<span class="badge accent">
                {place.entry.unit ? 'Chief’s list' : 'Whole station'}
              </span>{/if}
          </th>
          <td class="number">{place.unit && milesText(place.miles)}</td>
          <td class="number">{minutesText(place.minutes)}</td>
          <td class="control screen-only">
            <button
              class="button icon small toggle"
              aria-label="{place.listed ? 'Unlist' : 'List'} {name}"
              title={place.listed ? 'Take it off the chief’s list' : 'Add it to the chief’s list'}
              onclick={() => change(togglePlace(places, i), place, 1)}
            >
              {#if place.listed}<X />{:else}<Plus />{/if}
            </button>
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  <MinutesNote />
  <p class="unseen" aria-live="polite">{said}</p>
</div>

<style>
  tbody tr {
    cursor: grab;
    user-select: none;
  }
  .table tbody :is(th, td) {
    padding-block: 0.15rem;
    vertical-align: middle;
  }
  .table .control {
    width: 0;
    padding-inline: 0;
  }
  .handle {
    cursor: grab;
    touch-action: none;
  }
  .table tbody tr:not(.listed) th {
    font-weight: 400;
  }
  .listed > :first-child {
    box-shadow: inset 3px 0 var(--accent);
  }
  .lifted {
    opacity: 0.45;
  }
  tr.above > * {
    box-shadow: inset 0 3px var(--accent);
  }
  tr.below > * {
    box-shadow: inset 0 -3px var(--accent);
  }
</style>
