<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { ALARM_LABELS } from '../../../analysis/dispatch/words';
  import { amountText, fireTable } from '../../../analysis/transfers/words';
  import { DEMAND_NOUNS, demandWords } from '../../../county/demand/words';
  import { ALARMS } from '../../../plan/schema';
  import { formatCount, listed, ordinal } from '../../../plan/words';
  import { boxOfKey } from '../../boxes/box-key';
  import MapClick from '../../map/MapClick.svelte';
  import { showWholePlan } from '../../map/view.svelte';
  import { answer } from '../../state/answer.svelte';
  import { downloadCsv } from '../../state/files';
  import { route } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import Answered from '../../ui/Answered.svelte';
  import Notes from '../../ui/Notes.svelte';
  import Progress from '../../ui/Progress.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import VirtualList from '../../ui/VirtualList.svelte';
  import BoardSettings from '../board/BoardSettings.svelte';
  import KeptHome from '../moves/KeptHome.svelte';
  import { choosesByCalls } from '../moves/length.svelte';
  import { asked } from '../state/situation.svelte';
  import { store } from '../state/store.svelte';
  import BoxTransfers from './BoxTransfers.svelte';
  import HurtMap from './HurtMap.svelte';
  import { planFires } from './planning.svelte';

  const policy = answer('dispatch.policy', () => []);
  const type = $derived(route.params.type ?? policy.value?.policy.usualType);
  const period = $derived(route.params.period === 'night' ? 'night' : 'day');
  const question = $derived({ ...asked.cover, type, minuteOfDay: (period === 'day' ? 12 : 22) * 60 });
  const limits = $derived({
    ...asked.limits,
    locked: [],
    minutes: 'expected' as const,
    byExpectedCalls: choosesByCalls(),
  });
  const effort = $derived({ mostMoves: store.board.settings.mostMoves, timeLimitSeconds: 3 });
  const cover = answer('transfers.gap', () => [{ ...question, busy: [] }]);
  const gaps = answer('transfers.fireGaps', () => (type ? [question] : null));
  const fires = $derived(gaps.value ?? []);
  const basis = $derived(cover.value?.basis ?? question.weigh);
  const levels = $derived(ALARMS.filter((level) => fires.some((fire) => fire.alarm === level)));
  const alarm = $derived(levels.find((level) => level === (route.params.alarm ?? '2')) ?? levels.at(-1) ?? '1');
  /** Each box's fire at this alarm, which where the level adds nothing is its fire at the level below. */
  const ranked = $derived(
    [
      ...new Map(
        fires.flatMap((fire, i) =>
          ALARMS.indexOf(fire.alarm) <= ALARMS.indexOf(alarm) ? [[fire.box, { fire, i }] as const] : [],
        ),
      ).values(),
    ].sort((a, b) => b.fire.gap - a.fire.gap),
  );
  const selected = $derived(ranked.find(({ fire }) => fire.box === route.params.box)?.fire);
  let inSight = $state.raw<number[]>([]);
  let exporting = $state(false);
  // A county has thousands of fires, so only those in sight are solved until the export asks for the rest.
  const wanted = $derived(exporting ? [...fires.keys()] : selected ? [] : inSight.filter((i) => i < fires.length));
  const planning = planFires(
    () => (gaps.value && !gaps.loading ? { question, fires, limits, effort } : null),
    () => wanted,
  );
  const watched = $derived(cover.value?.functions.map((one) => one.function) ?? []);
  showWholePlan();

  $effect(() => {
    if (!exporting || gaps.loading || planning.waiting > 0) return;
    exporting = false;
    const { columns, rows } = fireTable(
      fires,
      planning.plans.filter((plan) => plan !== undefined),
    );
    downloadCsv('Transfers before the fire', columns, rows);
  });
</script>

<MapClick onclick={(_, key) => route.select({ box: boxOfKey(key) })} />
<div class="stack">
  <div class="row">
    <select
      class="grow"
      aria-label="Incident type"
      value={type}
      onchange={(event) => route.set({ type: event.currentTarget.value })}
    >
      {#each session.plan.incidentTypes as name (name)}<option>{name}</option>{/each}
    </select>
    <Segmented
      label="Time of day"
      options={[
        { value: 'day', label: 'Day' },
        { value: 'night', label: 'Night' },
      ]}
      value={period}
      onchange={(period) => route.set({ period })}
    />
  </div>
  {#if levels.length > 1}
    <Segmented
      label="Alarm"
      options={levels.map((value) => ({ value, label: value === 'W' ? 'Working' : ordinal(Number(value)) }))}
      value={alarm}
      onchange={(alarm) => route.set({ alarm })}
    />
  {/if}
</div>
<Answered answer={gaps} waiting="Measuring a fire in every box">
  {#if selected}
    <BoxTransfers fire={selected} {alarm} {question} {limits} {effort} />
  {:else if ranked.length === 0}
    <p class="lead">The plan has no boxes. Add stations or boxes in the Data workspace.</p>
  {:else}
    {@const worst = ranked[0].fire}
    <p class="lead">
      {#if worst.gap > 0}
        A {ALARM_LABELS[alarm].toLowerCase()} hurts most in box {worst.box}, where it opens a gap of {demandWords(
          worst.gap,
          basis,
        )}.
      {:else if fires.every(({ busy }) => busy.length === 0)}No box sends a unit to this incident, so no gap can be
        measured.
      {:else if cover.value?.functions.every(({ hasCover }) => !hasCover)}There is no cover to lose, even with every
        unit at home.
      {:else}A {ALARM_LABELS[alarm].toLowerCase()} opens no gap in any box, counting {DEMAND_NOUNS[basis]}.{/if}
    </p>
    {#if watched.length > 1}
      <p class="small soft">
        The gap adds up what loses {listed(watched)} cover, so one place may count more than once.
      </p>
    {/if}
    {#if worst.gap > 0 && planning.plans[ranked[0].i]?.moves.length === 0}
      <p class="small soft">No move is worth making there. <KeptHome units={worst.dueNext} /></p>
    {/if}
    <HurtMap fires={ranked.map(({ fire }) => fire)} {basis} />
    <VirtualList
      items={ranked}
      label="Boxes, worst first"
      keyOf={({ fire }) => `box:${fire.box}`}
      onsight={(rows) => (inSight = rows.map(({ i }) => i))}
    >
      {#snippet head()}<th>Box</th><th class="number">Gap</th><th class="number">Moves</th><th class="number">
          Gap after
        </th>{/snippet}
      {#snippet children({ fire, i })}
        {@const plan = planning.plans[i]}
        <th><a href={route.hrefWith({ box: fire.box })}>{fire.box}</a></th>
        <td class="number">{amountText(fire.gap, basis)}</td>
        <td class="number">{plan?.moves.length ?? '…'}</td>
        <td class="number">{plan ? `${amountText(plan.gap, basis)}${plan.exact ? '' : ' (not proved)'}` : '…'}</td>
      {/snippet}
    </VirtualList>
    <div class="row wrap">
      <button
        class="button"
        disabled={exporting && !planning.paused}
        onclick={() => ([exporting, planning.paused] = [true, false])}
      >
        <Download />Export every box and alarm
      </button>
      {#if planning.waiting > 0 && planning.paused}
        <button class="button" onclick={() => (planning.paused = false)}>Find the other moves</button>
      {/if}
    </div>
    {#if planning.waiting > 0 && !planning.paused}
      <Progress
        text="Finding transfers: {formatCount(wanted.length - planning.waiting)} of {formatCount(wanted.length)} fires"
        share={1 - planning.waiting / wanted.length}
        oncancel={() => (exporting ? (exporting = false) : (planning.paused = true))}
      />
    {/if}
    <Notes notes={[...(cover.value?.warnings ?? []), ...(cover.value?.notes ?? [])]} />
  {/if}
</Answered>
<BoardSettings gap={cover.value} />
