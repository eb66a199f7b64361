<!-- @component What can be supposed of one unit. -->
<script lang="ts">
  import { session } from '../state/session.svelte';
  import Picker from '../ui/Picker.svelte';
  import { stationChoices, unitChoices } from '../ui/plan-choices';
  import { assume, type WhatIfKind } from './what-if';

  const { unit, keepsOwnCalls }: { unit: string; keepsOwnCalls: boolean } = $props();
  const STATES: [WhatIfKind, string][] = [
    ['out', 'Is out of service'],
    ['busy', 'Is busy on another call'],
    ['silent', 'Fails to respond'],
  ];
  const own = $derived(session.plan.units.find((one) => one.unit === unit));
  const isLike = (functions: readonly string[]): boolean => functions.some((fn) => own?.function.includes(fn));
  const standIns = $derived(
    [...session.plan.reserves, ...session.plan.units]
      .filter((one) => one !== own)
      .toSorted((a, b) => Number(isLike(b.function)) - Number(isLike(a.function))),
  );
  let keeps = $derived(keepsOwnCalls);
  let [by, to] = $state(['', '']);
</script>

<div class="stack">
  <div>
    {#each STATES as [kind, label] (kind)}<button class="choice" onclick={() => assume([kind, unit])}>
        {label}
      </button>{/each}
  </div>
  <div class="row">
    <Picker label="Stand-in" placeholder="Is replaced by…" choices={unitChoices(standIns)} bind:value={by} />
    <button class="button choice" disabled={!by} onclick={() => assume([keeps ? 'replace' : 'lend', unit, by])}>
      Replace
    </button>
  </div>
  {#if by}<label class="row small">
      <input type="checkbox" bind:checked={keeps} />{by} keeps its own calls too
    </label>{/if}
  <div class="row">
    <Picker
      label="New station"
      placeholder="Is moved to…"
      choices={stationChoices(session.plan.stations.filter(({ id }) => id !== own?.station))}
      bind:value={to}
    />
    <button class="button choice" disabled={!to} onclick={() => assume(['move', unit, to])}>Move</button>
  </div>
</div>

<style>
  .stack {
    width: 17rem;
  }
  .button {
    width: 5rem;
  }
</style>
