<!-- @component A tool's fields, and the button that tries what they say. With no `whatIf` they are not complete yet. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { WhatIf } from '../../../../analysis/what-if/types';
  import MapOverlay from '../../../map/MapOverlay.svelte';
  import { putToolAway, tryWhatIf } from '../../try-what-if';

  interface Props {
    action: string;
    /** Over the map. */
    hint: string;
    whatIf: WhatIf | null;
    children: Snippet;
  }
  const { action, hint, whatIf, children }: Props = $props();
  let busy = $state(false);

  async function submit(): Promise<void> {
    if (!whatIf) return;
    busy = true;
    if (await tryWhatIf(whatIf)) putToolAway();
    busy = false;
  }
</script>

{@render children()}
<button class="button primary" disabled={!whatIf || busy} onclick={submit}>{action}</button>
<MapOverlay at="hint">{hint} <kbd>Esc</kbd> cancels.</MapOverlay>
