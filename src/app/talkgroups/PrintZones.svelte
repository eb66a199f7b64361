<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import type { ArgumentsOf } from '../../engine/engine';
  import { ask } from '../state/engine';
  import { download } from '../state/files';
  import { session } from '../state/session.svelte';
  import { attempt } from '../state/toasts.svelte';

  const { wanted }: { wanted: ArgumentsOf<'zones.pdf'>[0] } = $props();
  let working = $state(false);

  async function save(): Promise<void> {
    working = true;
    const name = `${session.plan.name} ${'count' in wanted ? 'suggested' : 'talkgroup'} zones.pdf`;
    await attempt(async () => download(name, await ask('zones.pdf', wanted)));
    working = false;
  }
</script>

<button class="button" disabled={working} onclick={save}>
  <Printer />{working ? 'Drawing the map' : 'Zone map (PDF)'}
</button>
