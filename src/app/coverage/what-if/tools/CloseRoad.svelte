<script lang="ts">
  import type { Closure } from '../../../../analysis/what-if/types';
  import { lineFeature, pointFeature } from '../../../../geo/features';
  import type { LonLat } from '../../../../geo/types';
  import { listed } from '../../../../plan/words';
  import MapClick from '../../../map/MapClick.svelte';
  import MapShapes from '../../../map/MapShapes.svelte';
  import { view } from '../../../map/view.svelte';
  import { answer } from '../../../state/answer.svelte';
  import { session } from '../../../state/session.svelte';
  import { colour } from '../../../state/theme.svelte';
  import AddressPicker from '../../../ui/AddressPicker.svelte';
  import Notes from '../../../ui/Notes.svelte';
  import Segmented from '../../../ui/Segmented.svelte';
  import FunctionChecks from './FunctionChecks.svelte';
  import ToolForm from './ToolForm.svelte';

  const HEAVY = ['Truck', 'Tanker'];
  let position = $state.raw<LonLat | null>(null);
  let extent = $state<Closure['extent']>('spot');
  let whom = $state<'all' | 'heavy'>('all');
  let heavy = $state(HEAVY);
  const functions = $derived([...new Set([...session.plan.functions, ...HEAVY])]);
  const to = $derived(whom === 'all' ? ['*'] : [...heavy]);
  const stretch = answer('whatIf.stretchToClose', () => (position ? [{ position, extent }] : null));
  const isReady = $derived(stretch.value && !stretch.loading && to.length > 0);
  const place = (at: LonLat): void => void (position = at);
  const bridges = answer('whatIf.knownBridges', () => []);

  function chooseBridge(index: number): void {
    position = bridges.value?.[index]?.position ?? null;
    if (position) view.fit([position], 13);
  }
</script>

<ToolForm
  action="Close the road"
  hint="Click the road or bridge to close."
  whatIf={position && isReady ? { kind: 'close-road', position, extent, to } : null}
>
  {#if stretch.value}
    {@const { name, crossStreets, oneWay, line, middle } = stretch.value}
    {@const look = { colour: colour('danger') }}
    <p>
      On <strong>{name}</strong>{crossStreets.length > 0
        ? `, ${crossStreets.length === 2 ? 'between' : 'near'} ${listed(crossStreets)}`
        : ''}.
    </p>
    <Notes notes={oneWay ? ['This road is one-way. If it is half of a divided road, close the other half too.'] : []} />
    <MapShapes
      shapes={[
        extent === 'spot'
          ? pointFeature(middle, { ...look, width: 8 })
          : lineFeature(line, { ...look, width: 6, cased: true }),
      ]}
    />
  {:else}
    <p>Click the road or bridge on the map, or type an address on it.</p>
  {/if}
  <Notes problem notes={stretch.error ? [stretch.error] : []} />
  <AddressPicker label="Address on the road" onpick={place} />
  {#if bridges.value?.length}
    <select
      aria-label="Bridge"
      value={bridges.value.findIndex((bridge) => bridge.position === position)}
      onchange={(event) => chooseBridge(Number(event.currentTarget.value))}
    >
      <option value={-1}>Or choose a bridge</option>
      {#each bridges.value as { name }, i (i)}<option value={i}>{name}</option>{/each}
    </select>
  {/if}
  <Segmented
    label="How much of it"
    options={[
      { value: 'spot', label: 'At this spot' },
      { value: 'block', label: 'The whole block' },
    ]}
    value={extent}
    onchange={(value) => (extent = value)}
  />
  <p class="soft small">
    {extent === 'spot'
      ? 'As for a bridge: houses on both sides can still be reached.'
      : 'From junction to junction: its own houses cannot be reached.'}
  </p>
  <Segmented
    label="Closed to"
    options={[
      { value: 'all', label: 'To all traffic' },
      { value: 'heavy', label: 'To heavy apparatus' },
    ]}
    value={whom}
    onchange={(value) => (whom = value)}
  />
  {#if whom === 'heavy'}<FunctionChecks legend="Too heavy for it" {functions} bind:chosen={heavy} />{/if}
</ToolForm>
<MapClick onclick={place} cursor="crosshair" />
