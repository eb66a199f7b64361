<script lang="ts">
  import { looseKey } from '../../../plan/ids';
  import { FORM_FUNCTIONS } from '../../../plan/schema';
  import { session } from '../../state/session.svelte';
  import AddNamed from './AddNamed.svelte';

  const { shown, onadd }: { shown: readonly string[]; onadd: (fn: string) => void } = $props();
  const known = $derived([...new Set([...session.plan.functions, ...FORM_FUNCTIONS])]);
</script>

<AddNamed
  label="Function"
  choices={known.filter((fn) => !shown.includes(fn))}
  other="Another function"
  onadd={(name) => onadd([...shown, ...known].find((fn) => looseKey(fn) === looseKey(name)) ?? name)}
/>
