<!-- @component One box's best transfers at one alarm, to be saved on its card or to its agency's list. -->
<script lang="ts">
  import { ALARM_LABELS } from '../../../analysis/dispatch/words';
  import type { Fire, FireLimits, FireQuestion } from '../../../analysis/transfers/before-the-fire';
  import type { Effort } from '../../../analysis/transfers/types';
  import { driveText, effectText, gapText, moveName, notWorthWords } from '../../../analysis/transfers/words';
  import { demandWords } from '../../../county/demand/words';
  import type { Alarm } from '../../../plan/types';
  import { listed } from '../../../plan/words';
  import BoxOutline from '../../map/BoxOutline.svelte';
  import { answer } from '../../state/answer.svelte';
  import { lights } from '../../state/hover.svelte';
  import { agencyName } from '../../state/names';
  import { route } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import Answered from '../../ui/Answered.svelte';
  import MinutesNote from '../../ui/MinutesNote.svelte';
  import Notes from '../../ui/Notes.svelte';
  import GapMap from '../board/GapMap.svelte';
  import KeptHome from '../moves/KeptHome.svelte';

  interface Props {
    fire: Fire;
    /** The level that was asked for, which is higher than the fire's when it adds nothing here. */
    alarm: Alarm;
    question: FireQuestion;
    limits: FireLimits;
    effort: Effort;
  }
  const { fire, alarm, question, limits, effort }: Props = $props();
  const agency = $derived(session.plan.boxes.find(({ id }) => id === fire.box)?.agency ?? '');
  const situation = $derived({ ...question, busy: fire.busy });
  const gap = answer('transfers.gap', () => [situation]);
  const best = answer('transfers.fireTransfers', () => [question, [fire], limits, effort]);
  const plan = $derived(best.loading ? undefined : best.value?.[0]);
  const effect = answer('transfers.effect', () => (plan ? [situation, {}, plan.moves] : null));

  function save(on: 'card' | 'agency'): void {
    const moves =
      effect.value?.moves.map(({ unit, to, restored }) => ({ unit, to, function: restored[0]?.function })) ?? [];
    void session.perform('transfers.save', { box: fire.box, alarm: fire.alarm, moves, on });
  }
</script>

<a href={route.hrefWith({ box: '' })}>← All boxes</a>
<header>
  <h2>Box {fire.box}, {ALARM_LABELS[fire.alarm].toLowerCase()}</h2>
  <p class="small soft">Sends {listed(fire.busy) || 'no units'}.</p>
</header>
<Notes notes={alarm === fire.alarm ? [] : [`A ${ALARM_LABELS[alarm].toLowerCase()} adds no units in this box.`]} />
<Notes problem notes={best.error ? [best.error] : []} />
<BoxOutline box={fire.box} />
{#if gap.value}
  {@const { functions, basis, total } = gap.value}
  <GapMap gap={gap.value} effect={effect.value} />
  <ul>
    {#each functions.filter(({ demand }) => demand > 0) as one (one.function)}<li>
        {gapText(one, basis, one.rule)}
      </li>{/each}
  </ul>
  <Answered answer={effect} waiting="Finding the best moves">
    {#snippet children({ moves, total: left })}
      <p class="lead">
        {#if moves.length > 0}These moves leave {demandWords(left, basis)} in the gap.
        {:else}{total > 0 && plan?.timing ? notWorthWords(plan.timing) : 'This fire opens no gap.'}{/if}
      </p>
      {#if moves.length > 0 && plan?.timing}<p class="small soft">
          They suit a fire that lasts {plan.timing.minutes} minutes, as this type and alarm are expected to{plan.timing
            .isByCalls
            ? ', and the calls to expect at that time of day'
            : ''}.
        </p>{/if}
      {#if moves.length > 0}
        <div class="row wrap">
          <button class="button primary" onclick={() => save('card')}>Save on the card</button>
          <button class="button" disabled={!agency} onclick={() => save('agency')}>Save to the agency’s list</button>
        </div>
        <p class="small soft">
          On the card, they go with this alarm. On the list of {agencyName(agency)}, the board offers them first.
        </p>
      {/if}
      <ol class="stack" aria-label="Moves">
        {#each moves as move (move.unit)}
          <li class="card" {@attach lights(`move:${move.unit}`)}>
            <strong>{moveName(move)}:</strong>
            {driveText(move)}. {effectText(move, basis)}
            {move.cautions.join(' ')}
          </li>
        {/each}
      </ol>
      {#if moves.length > 0}<MinutesNote />{/if}
      <p class="small soft"><KeptHome units={fire.dueNext} /></p>
      <Notes notes={plan?.exact === false ? ['The time ran out, so these are not proved the best.'] : []} />
    {/snippet}
  </Answered>
{/if}
