<!-- @component For a tool that works on one box. Until a box is chosen, a click on the map chooses it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import MapClick from '../../map/MapClick.svelte';
  import { boxOfKey } from '../box-key';
  import BoxSelect from './BoxSelect.svelte';
  import { drawing } from './drawing.svelte';
  import Hint from './Hint.svelte';

  const { label, purpose, children }: { label: string; purpose: string; children: Snippet<[string]> } = $props();
</script>

<div class="row">
  <BoxSelect {label} value={drawing.areaBox} onchange={(box) => drawing.choose(box)} />
  {#if drawing.areaBox}<button class="button" onclick={() => drawing.choose('')}>Pick another</button>{/if}
</div>
{#if drawing.areaBox}
  {@render children(drawing.areaBox)}
{:else}
  <MapClick onclick={(_, key) => drawing.choose(boxOfKey(key))} />
  <Hint>First click the box {purpose}.</Hint>
{/if}

<style>
  div {
    align-items: end;
  }
</style>
