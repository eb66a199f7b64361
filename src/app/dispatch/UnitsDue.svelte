<!-- @component The units, under the alarm or task force that brought them. -->
<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis-vertical';
  import type { Dispatch } from '../../analysis/dispatch/types';
  import { counted } from '../../plan/words';
  import { lights } from '../state/hover.svelte';
  import { functionColour } from '../state/theme.svelte';
  import { milesText, minutesText } from '../ui/format';
  import Popover from '../ui/Popover.svelte';
  import UnitChoices from './UnitChoices.svelte';

  const { dispatch, keepsOwnCalls }: { dispatch: Dispatch; keepsOwnCalls: boolean } = $props();
  const { waves, units, talkgroup, closer, box, meanOver } = $derived(dispatch);
  const toBox = $derived(box === null ? [] : [meanOver ? 'Box mean' : 'Box miles']);
  let table: HTMLElement;
  let wavesSeen = Infinity;

  // What a higher alarm or a task force adds is at the foot of the table, which may be out of sight.
  $effect(() => {
    if (waves.length > wavesSeen) table.lastElementChild?.scrollIntoView({ block: 'nearest' });
    wavesSeen = waves.length;
  });
</script>

<table class="table" aria-label="Units due" bind:this={table}>
  <thead class="unseen">
    <tr>
      <th>Unit</th>{#if box !== null}<th>{meanOver ? 'Mean miles' : 'Miles'} to the box</th>{/if}<th>
        Miles to the address
      </th><th>Minutes</th><th>What if</th>
    </tr>
  </thead>
  {#each waves as { alarm, label, note } (alarm)}
    {@const own = units.filter((unit) => unit.alarm === alarm)}
    <tbody>
      <tr class="wave">
        <th scope="rowgroup">
          {label} <span class="soft">{note || `${alarm === '1' ? '' : 'adds '}${counted(own.length, 'unit')}`}</span>
        </th>
        {#each [...toBox, 'Address miles', 'Min'] as heading (heading)}<td class="number soft" aria-hidden="true">
            {own.length > 0 ? heading : ''}
          </td>{/each}
        <td class="menu screen-only"></td>
      </tr>
      {#each own as unit (unit.unit)}
        {@const passed = closer.find(({ than }) => than === unit.unit)}
        <tr {@attach lights(`station:${unit.station}`)}>
          <td>
            <div class="row wrap name">
              <span class="swatch" style:color={functionColour(unit.function)}></span>
              <strong>{unit.unit}</strong>
              {#if !unit.unit.toLowerCase().startsWith(unit.function.toLowerCase())}<span class="soft small">
                  as {unit.function}
                </span>{/if}
              {#if unit.waiting}<span class="badge caution">Waiting</span>{/if}
              {#if unit.mutualAid}<span class="badge">Mutual aid</span>{/if}
              {#if unit.switchTalkgroup}<span class="badge accent">Switch to {talkgroup.primary}</span>{/if}
              <p class="soft small">
                {unit.why}{#if passed}. <span class="passed">{passed.unit} is closer</span>{/if}
              </p>
            </div>
          </td>
          {#if box !== null}<td class="number soft">{milesText(unit.boxMiles)}</td>{/if}
          <td class="number">{milesText(unit.miles)}</td>
          <td class="number">{minutesText(unit.minutes)}</td>
          <td class="menu screen-only">
            <Popover kind="icon small" label="What if {unit.unit}…">
              {#snippet button()}<Ellipsis />{/snippet}
              <h3>What if {unit.unit}</h3>
              <UnitChoices unit={unit.unit} {keepsOwnCalls} />
            </Popover>
          </td>
        </tr>
      {/each}
    </tbody>
  {/each}
</table>

<style>
  .table td,
  .table th {
    padding: 0.25rem 0 0.25rem 0.6rem;
  }
  /* Clear of the options, which lie over the foot of the panel. */
  tbody,
  .menu :global(.button) {
    scroll-margin-bottom: 13rem;
  }
  .table td:first-child,
  .table th:first-child {
    width: 100%;
    padding-left: 2px;
  }
  .table .wave > * {
    border-color: var(--line-strong);
  }
  .table tbody + tbody .wave > * {
    padding-top: var(--space-3);
  }
  .wave .soft {
    font-size: var(--text-small);
    font-weight: 400;
  }
  .wave td.number {
    line-height: 1.1;
    white-space: normal;
  }
  .name {
    gap: 0 0.4rem;
  }
  p {
    flex-basis: 100%;
    padding-left: 1.1rem;
  }
  .passed {
    display: inline-block;
    color: var(--caution);
    font-weight: 560;
  }
  .table td.menu {
    padding: 0 0 0 var(--space-1);
    vertical-align: middle;
  }
  h3 {
    padding: var(--space-1) var(--space-2);
  }
  @media print {
    .table td,
    .table th,
    .table tbody + tbody .wave > * {
      padding-block: 0.05rem;
    }
    .badge {
      line-height: 1;
    }
    strong {
      min-width: 6.5rem;
    }
    p {
      flex: 1;
      padding: 0;
      text-align: right;
    }
  }
</style>
