<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import type { Dispatch } from '../../analysis/dispatch/types';
  import { ALARM_LABELS, closerText, lackingText, noResponseText, shortfallText } from '../../analysis/dispatch/words';
  import { moveName } from '../../analysis/transfers/words';
  import { MATCH_METHODS } from '../../county/locate/words';
  import { milesMeaning } from '../../county/measure-words';
  import { orderNotes } from '../../plan/travel/words';
  import { counted, listed } from '../../plan/words';
  import { lights } from '../state/hover.svelte';
  import { agencyName } from '../state/names';
  import { hrefTo } from '../state/route.svelte';
  import { session } from '../state/session.svelte';
  import Facts from '../ui/Facts.svelte';
  import MinutesNote from '../ui/MinutesNote.svelte';
  import { milesText, minutesText } from '../ui/format';
  import Notes from '../ui/Notes.svelte';
  import Section from '../ui/Section.svelte';
  import OnTheRadio from './OnTheRadio.svelte';
  import UnitsDue from './UnitsDue.svelte';
  import WaterSupply from './WaterSupply.svelte';
  import { whatIfLabel, whatIfs } from './what-if';

  const { dispatch, keepsOwnCalls }: { dispatch: Dispatch; keepsOwnCalls: boolean } = $props();
  const { location, units, box, talkgroup, shortfalls, closer, prompts, transfers, notes } = $derived(dispatch);
  const sent = $derived(units.filter(({ waiting }) => !waiting));
  const [first] = $derived(
    sent.filter(({ miles }) => miles !== null).sort((a, b) => Number(a.miles) - Number(b.miles)),
  );
  const problems = $derived([
    ...shortfalls.filter(({ onRoster }) => onRoster).map(shortfallText),
    ...(talkgroup.noneFree ? [talkgroup.why] : []),
  ]);
  const cautions = $derived(
    [lackingText(shortfalls), ...dispatch.noResponse.map(noResponseText), ...dispatch.warnings].filter(Boolean),
  );

  const site = $derived(session.plan.boxes.find(({ id, kind }) => id === box && kind === 'special')?.name);
  const near = $derived(
    location.method !== 'corner' && location.crossStreets.length > 0 && `near ${listed(location.crossStreets)}`,
  );

  /** About this many of the table's rows fit on a page above the map. A longer dispatch is printed smaller. */
  const PAGE_ROWS = 46;
  const rows = $derived(
    (dispatch.orderNote ? 22 : 20) +
      1.3 * units.length +
      2 * dispatch.waves.length +
      (dispatch.water ? 5 + 2 * dispatch.water.notes.length + 1.3 * (dispatch.water.hauled?.tankers.length ?? 0) : 0) +
      1.5 * [...transfers, ...closer, ...prompts, ...location.notes, ...notes, ...problems, ...cautions].length,
  );
</script>

<div class="result" style:--fit={Math.min(1, PAGE_ROWS / rows)}>
  <header>
    <div class="row title">
      <h2 class="grow">{location.label}</h2>
      <button class="button icon" title="Print this preview" aria-label="Print this preview" onclick={() => print()}>
        <Printer />
      </button>
    </div>
    <p class="soft">
      {[site !== location.label && site, location.community, near].filter(Boolean).join(', ')}
      {#if location.method && location.method !== 'point'}<span class="badge">
          {MATCH_METHODS[location.method]}
        </span>{/if}
    </p>
    <p class="print-only">
      <strong>{dispatch.type}, {ALARM_LABELS[dispatch.alarm].toLowerCase()}, by {dispatch.period}.</strong>
      {whatIfs()
        .map((item) => `${whatIfLabel(item)}.`)
        .join(' ')}
      A preview for {session.plan.name}{session.plan.fictional ? ' (fictional data)' : ''}, not a real dispatch.
    </p>
  </header>
  <Notes notes={location.notes} />

  <p class="lead" aria-live="polite">
    {#if sent.length > 0}
      {counted(sent.length, 'unit is', 'units are')} due.
      {#if first}{first.unit} is closest: {milesText(first.miles)} miles, {minutesText(first.minutes)} minutes.{/if}
    {:else}
      {units.length > 0 ? `This call waits for ${units[0].unit}.` : 'No unit is due.'}
    {/if}
  </p>

  <Facts
    facts={[
      { name: 'Box', value: box ?? 'None', href: box === null ? undefined : hrefTo('boxes', { box }) },
      { name: 'Talkgroup', value: talkgroup.primary },
      { name: 'Ops', value: talkgroup.ops ?? (talkgroup.noneFree ? 'None free' : (talkgroup.local ?? 'None')) },
      { name: 'Command', value: dispatch.command },
    ]}
  />
  <Notes problem notes={problems} />
  <Notes notes={cautions} />
  <UnitsDue {dispatch} {keepsOwnCalls} />
  {#if dispatch.orderNote}<p class="small">{dispatch.orderNote}</p>{/if}

  {#if dispatch.water}<WaterSupply water={dispatch.water} />{/if}
  {#if transfers.length > 0}
    <Section title="Transfers on the card">
      <ul aria-label="Transfers on the card">
        {#each transfers as move (move.unit)}<li {@attach lights(`station:${move.to}`)}>{moveName(move)}</li>{/each}
      </ul>
    </Section>
  {/if}
  {#if closer.length > 0}
    <Section title="Closer, but not sent">
      {#each closer as one (one.unit)}<p class="closer" {@attach lights(`station:${one.station}`)}>
          {closerText(one)}
        </p>{/each}
    </Section>
  {/if}
  <OnTheRadio {dispatch} />
  {#if prompts.length > 0}
    <Section title="Prompts">
      <ul>
        {#each prompts as text (text)}<li>{text}</li>{/each}
      </ul>
    </Section>
  {/if}
  <p class="soft small">
    {#if dispatch.agency}Home agency: {agencyName(dispatch.agency)}.{/if}
    Response: {dispatch.response}. {#if session.plan.settings.cardOrder === 'arrival'}{orderNotes(
        session.plan.settings,
      )[0]}{:else if box !== null}Mileage order is by {milesMeaning(dispatch.meanOver)}.{/if}
  </p>
  {#if units.length > 0}<MinutesNote />{/if}
  <Notes {notes} />
</div>

<style>
  .result {
    display: flex;
    flex-direction: column;
    gap: var(--space-3);
  }
  .title .button {
    margin: -0.4rem -0.4rem -0.4rem 0;
  }
  .closer {
    padding-left: var(--space-3);
    border-left: 3px dotted var(--caution);
  }
  ul {
    padding-left: 1.2em;
    list-style: square;
  }
  @media print {
    .result {
      gap: var(--space-1);
      line-height: 1.25;
      zoom: var(--fit);
    }
  }
</style>
