<!-- @component Where the plan's minutes come from, and how well they match the records. -->
<script lang="ts">
  import { heldOutWords, lineWords, spreadWords } from '../../../analysis/calibration/words';
  import { CARD_ORDERS, TRAVEL_KINDS } from '../../../plan/travel/model';
  import { fitInUse } from '../../../plan/travel/times';
  import { CARD_ORDER_CHOICES, modelName, TRAVEL_CHOICES } from '../../../plan/travel/words';
  import { session } from '../../state/session.svelte';
  import Section from '../../ui/Section.svelte';
  import Choices from './Choices.svelte';
  import ClassSpeeds from './ClassSpeeds.svelte';
  import FitForm from './FitForm.svelte';
  import HeldOutChart from './HeldOutChart.svelte';
  import StationPaces from './StationPaces.svelte';

  const { settings } = $derived(session.plan);
  const fit = $derived(fitInUse(settings));
</script>

<div class="stack">
  {#if fit}
    <p class="lead">{lineWords(fit)}</p>
    <p>Minutes are by {modelName(settings)}. {heldOutWords(fit)} {spreadWords(fit)}</p>
    <HeldOutChart bins={fit.heldOut.bins} />
  {:else}
    <p class="lead">Minutes are by {modelName(settings)}, which is an uncalibrated best case.</p>
  {/if}
</div>
<FitForm />
<Section title="Work out minutes by">
  <Choices
    label="Travel model"
    keys={TRAVEL_KINDS}
    choices={TRAVEL_CHOICES}
    chosen={settings.travel.kind}
    disabled={settings.travel.fit ? null : 'fitted'}
    onchoose={(kind) => session.perform('travel.chooseModel', kind)}
  />
</Section>
{#if settings.travel.kind === 'speeds'}<ClassSpeeds />{/if}
<Section title="Put run cards in order of">
  <Choices
    label="Card order"
    keys={CARD_ORDERS}
    choices={CARD_ORDER_CHOICES}
    chosen={settings.cardOrder}
    onchoose={(order) => session.perform('travel.orderCardsBy', order)}
  />
  <p class="soft small">Units that a chief lists always come first.</p>
</Section>
{#if fit}<StationPaces {fit} />{/if}
