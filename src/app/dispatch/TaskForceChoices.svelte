<script lang="ts">
  import type { OfferedTaskForce } from '../../analysis/dispatch/task-forces';
  import { listed } from '../../engine/vocabulary';
  import { answer } from '../state/answer.svelte';
  import { stationName } from '../state/names';
  import Answered from '../ui/Answered.svelte';
  import { assume, isAssumed } from './what-if';

  const { box }: { box: string | null } = $props();
  const offered = answer('taskForcesOffered', () => [box]);
  const SOURCES = { box: 'This box', county: 'County', template: 'Template' };

  const contents = ({ counts, units, stations, brings }: OfferedTaskForce): string =>
    listed(
      [
        ...Object.entries(counts).flatMap(([fn, count]) => (count > 0 ? `${count} ${fn}` : [])),
        ...[...units, ...stations.map(stationName), ...brings],
      ],
      5,
    );
</script>

<Answered answer={offered} waiting="Finding the task forces">
  {#snippet children(forces)}
    <div>
      {#each forces as force (force.name)}
        {@const called = isAssumed(['force', force.name])}
        <button class="choice" aria-current={called} onclick={() => assume(['force', force.name], !called)}>
          <span class="grow"><strong>{force.name}</strong><br /><span class="soft small">{contents(force)}</span></span>
          <span class="badge" class:accent={called}>{called ? 'Called' : SOURCES[force.from]}</span>
        </button>
      {:else}
        <p class="soft">No task force is set up here. Add one in the Boxes workspace.</p>
      {/each}
    </div>
  {/snippet}
</Answered>
