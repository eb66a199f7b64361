<script lang="ts">
  import { counted } from '../../../plan/words';
  import { answer } from '../../state/answer.svelte';
  import Answered from '../../ui/Answered.svelte';

  const summary = answer('history.summary', () => [{}]);
</script>

<Answered answer={summary} waiting="Adding up the calls">
  {#snippet children({ calls, runs })}
    <p>The records have {counted(calls, 'call')} and {counted(runs, 'run')}.</p>
  {/snippet}
</Answered>
