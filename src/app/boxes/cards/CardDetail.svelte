<script lang="ts">
  import { untrack } from 'svelte';
  import type { BoxCard, CardPlace } from '../../../analysis/cards/box-card';
  import { shortText, skipText } from '../../../analysis/cards/words';
  import { SHARE_NOUNS } from '../../../county/measure-words';
  import { pointFeature } from '../../../geo/features';
  import BoxOutline from '../../map/BoxOutline.svelte';
  import MapLegend from '../../map/MapLegend.svelte';
  import MapShapes from '../../map/MapShapes.svelte';
  import { routeShapes } from '../../map/routes';
  import { view } from '../../map/view.svelte';
  import type { Answer } from '../../state/answer.svelte';
  import { agencyName } from '../../state/names';
  import { route } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import { colour, functionColour } from '../../state/theme.svelte';
  import Facts from '../../ui/Facts.svelte';
  import { milesText } from '../../ui/format';
  import Notes from '../../ui/Notes.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import { performAndShow } from '../../state/perform-and-show';
  import AddPlace from './AddPlace.svelte';
  import { showCard } from './card-route';
  import CardChoice from './CardChoice.svelte';
  import CardOrder from './CardOrder.svelte';
  import FirstDueShare from './FirstDueShare.svelte';

  const BOLD_ROUTES = 5;
  const { card, shown, oncopy }: { card: BoxCard; shown: Answer<BoxCard>; oncopy: () => void } = $props();
  const list = $derived(card.lists.find((one) => one.function === route.params.function) ?? card.lists.at(0));
  const fn = $derived(list?.function ?? '');
  const subject = $derived(JSON.stringify([card.box, fn]));
  /** The order as the user has just left it, until the plan has caught up. */
  let pending = $state.raw<{ subject: string; places: CardPlace[] } | null>(null);
  const places = $derived(pending?.subject === subject ? pending.places : (list?.places ?? []));
  const due = $derived(places.filter(({ unit }) => unit));
  const pointLabel = $derived(card.meanOver ? 'Centre, where the routes are drawn to' : 'Measure point');
  const shapes = $derived([
    ...routeShapes(due.map((place, i) => ({ ...place, colour: functionColour(fn), faint: i >= BOLD_ROUTES }))),
    ...(card.measure
      ? [
          pointFeature(card.measure.position, {
            colour: colour('ink'),
            tip: card.meanOver ? pointLabel : 'Miles are measured to here',
          }),
        ]
      : []),
  ]);
  const advice = $derived([
    ...card.skips.filter((one) => one.function === fn).map(skipText),
    ...card.short.filter((one) => one.function === fn).map(shortText),
  ]);

  async function reorder(next: CardPlace[], added: CardPlace['entry'][] = []): Promise<void> {
    const entries = [...next.filter(({ listed }) => listed).map(({ entry }) => entry), ...added];
    const [own, named, ofFunction] = [
      (pending = { subject, places: next }),
      { box: card.box, card: card.card === card.box ? '' : card.card },
      fn,
    ];
    if (!card.card) showCard('');
    await performAndShow(shown, 'cards.editList', named, ofFunction, entries);
    if (pending === own) pending = null;
  }

  // The map stays still while a card is being reordered.
  $effect(() => {
    void subject;
    untrack(() =>
      view.fit([...(card.area?.flat(2) ?? []), ...due.slice(0, BOLD_ROUTES).flatMap((place) => place.route ?? [])]),
    );
  });
</script>

<header>
  <h2>Box {card.box}</h2>
  {#if card.name}<p class="soft">{card.name}</p>{/if}
</header>
<p class="lead">
  {#if !list}The plan has no stations yet. Add them under Data.
  {:else if due.length === 0}No route: no {fn} unit can reach this box.
  {:else if due[0].miles === null}{due[0].unit} is first due, but has no route.
  {:else}{due[0].unit} is first due, {milesText(due[0].miles)} miles away{card.meanOver ? ' on average' : ''}.{/if}
</p>
{#if due.length > 0 && card.kind === 'area'}
  <FirstDueShare box={card.box} {fn} unit={due[0].unit} station={due[0].station} />
{/if}
<Notes notes={card.notes} />
{#if list}
  <CardChoice {card} {oncopy} />
  {#if card.lists.length > 1}<Segmented
      label="Function"
      options={card.lists.map((one) => one.function)}
      value={fn}
      onchange={(value) => route.set({ function: value })}
    />{/if}
  <Notes notes={advice} />
  <CardOrder {fn} {places} isMean={card.meanOver !== null} mostAsked={list.mostAsked} onchange={reorder} />
  <div class="row wrap">
    <AddPlace {fn} {places} onadd={(entry) => reorder(places, [entry])} />
    <button
      class="button"
      disabled={!places.some(({ listed }) => listed)}
      onclick={() => reorder(places.map((place) => ({ ...place, listed: false })))}
    >
      Reset {fn} to mileage order
    </button>
  </div>
{/if}
<Facts
  facts={[
    { name: 'Home agency', value: agencyName(card.agency), note: card.agencyAssumed ? 'assumed' : '' },
    { name: 'Talkgroup', value: card.talkgroup.talkgroup, note: card.talkgroup.assumed ? 'assumed' : '' },
    { name: 'Agency’s own id', value: card.agencyBox },
    {
      name: 'Measured to',
      value: card.meanOver
        ? `All its ${SHARE_NOUNS[card.meanOver]}`
        : card.measure && (card.measure.road || 'An unnamed road'),
    },
  ]}
/>
<label class="field">
  <span>Effective date, printed on the box card</span>
  <input
    type="date"
    value={card.effective}
    onblur={({ currentTarget: { value } }) => {
      const { box, effective } = card;
      if (value !== effective) void session.perform('cards.setEffectiveDate', box, value);
    }}
    onkeydown={(event) => event.key === 'Enter' && event.currentTarget.blur()}
  />
</label>

<BoxOutline box={card.box} />
<MapShapes {shapes} />
<MapLegend
  items={[
    { label: `Routes: the first ${BOLD_ROUTES} due are bold`, colour: functionColour(fn) },
    { label: pointLabel, colour: colour('ink'), mark: 'point' },
  ]}
/>
