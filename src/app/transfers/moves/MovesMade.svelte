<!-- @component The transfers that have been made, who can go home, and who should stand by. -->
<script lang="ts">
  import type { PresentGap } from '../../../analysis/transfers/present';
  import type { StandBy } from '../../../analysis/transfers/stand-by';
  import { goHomeText, radioText, standByText } from '../../../analysis/transfers/words';
  import { demandWords } from '../../../county/demand/words';
  import { stationLabel } from '../../../plan/station-names';
  import { lights } from '../../state/hover.svelte';
  import Section from '../../ui/Section.svelte';
  import { release, setState } from '../state/actions';
  import { timeText } from '../state/clock';
  import { namesIn } from '../state/status';
  import { store } from '../state/store.svelte';

  const MOST_STAND_BYS = 3;
  const { gap, standBy }: { gap: PresentGap; standBy: StandBy[] } = $props();
  const transferred = $derived(store.board.units.filter((state) => state.state === 'transferred'));
  const standingBy = $derived(namesIn(store.board, 'standing-by'));
  const toAsk = $derived(
    standBy.filter(({ unit }) => !store.board.units.some((state) => state.unit === unit)).slice(0, MOST_STAND_BYS),
  );
</script>

{#if transferred.length > 0}
  <Section title="Transferred">
    <ul class="stack" aria-label="Transferred">
      {#each transferred as move (move.unit)}
        <!-- A move that the supervisor has just made is not second-guessed: only a release can end the need for it. -->
        {@const isDone =
          (store.board.releasedAt ?? 0) >= move.at && gap.canGoHome.some(({ unit }) => unit === move.unit)}
        <li class="row" {@attach lights(`station:${move.to}`)}>
          <div class="grow">
            <strong>{move.unit}</strong> at {stationLabel(move.to)} since {timeText(move.at)}
            {#if isDone}<span class="badge good">Can go home</span>{/if}
            <p class="small soft"><q>{isDone ? goHomeText(move) : radioText(move)}</q></p>
          </div>
          <button class="button" class:primary={isDone} onclick={() => store.act(release(move.unit))}>Send home</button>
        </li>
      {/each}
    </ul>
  </Section>
{/if}
{#if toAsk.length > 0 || standingBy.length > 0}
  <Section title="Stand by in station">
    <ul class="stack" aria-label="Stand by in station">
      {#each standingBy as unit (unit)}
        {@const isNeeded = standBy.some((one) => one.unit === unit)}
        <li class="row">
          <p class="grow">
            <strong>{unit}</strong> is standing by{isNeeded ? '' : ', and is no area’s only cover now'}.
          </p>
          <button class="button" onclick={() => store.act(release(unit))}>Stand down</button>
        </li>
      {/each}
      {#each toAsk as { unit, station, demand } (unit)}
        <li class="row" {@attach lights(`station:${station}`)}>
          <div class="grow">
            <strong>{unit}</strong> is left as the only cover for {demandWords(demand, gap.basis)}.
            <p class="small soft"><q>{standByText(unit)}</q></p>
          </div>
          <button class="button" onclick={() => store.act(setState({ state: 'standing-by', unit }))}>Stand by</button>
        </li>
      {/each}
    </ul>
  </Section>
{/if}
