<script lang="ts">
  import type { OfferedTaskForce } from '../../analysis/dispatch/task-forces';
  import { listed } from '../../plan/words';
  import { answer } from '../state/answer.svelte';
  import { stationName } from '../state/names';
  import Answered from './Answered.svelte';

  interface Props {
    box: string | null;
    isCalled: (name: string) => boolean;
    onchoose: (name: string) => void;
  }
  const { box, isCalled, onchoose }: Props = $props();
  const offered = answer('dispatch.taskForces', () => [box]);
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
        {@const called = isCalled(force.name)}
        <button class="choice" aria-current={called} onclick={() => onchoose(force.name)}>
          <span class="grow"><strong>{force.name}</strong><br /><span class="soft small">{contents(force)}</span></span>
          <span class="badge" class:accent={called}>{called ? 'Called' : SOURCES[force.from]}</span>
        </button>
      {:else}
        <p class="soft">No task force is set up here. Add one in the Boxes workspace.</p>
      {/each}
    </div>
  {/snippet}
</Answered>
