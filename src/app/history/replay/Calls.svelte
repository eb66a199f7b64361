<!-- @component Which calls are replayed: the history's, or with none, calls drawn at the user's rate. -->
<script lang="ts">
  import { USUAL_DRAWN_MINUTES } from '../../../analysis/replay/types';
  import { hasHistory } from '../../past-calls/sides';
  import { hrefTo } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import Choice from '../Choice.svelte';
  import Filter from '../Filter.svelte';
  import NumberParam from './NumberParam.svelte';
  import { replayQuestion, usualFunction } from './question';
</script>

{#if hasHistory()}
  <Filter usual={usualFunction()} among={session.plan.functions} />
{:else}
  {#if !replayQuestion()}<p class="lead">How many calls do your engines run in a day?</p>{/if}
  <p class="soft">
    The plan has no call history, so a year of calls is invented from where the demand is.
    <a href={hrefTo('data', { view: 'load' })}>Load your calls</a> to replay the real ones.
  </p>
  <div class="fields">
    <NumberParam label="Calls a day" param="rate" placeholder="Such as 12" />
    <NumberParam label="Minutes on scene" param="stay" placeholder={String(USUAL_DRAWN_MINUTES)} />
  </div>
{/if}
{#if replayQuestion()}
  <div class="fields">
    <Choice
      label="Each call asks for"
      param="asks"
      options={[
        ['', hasHistory() ? 'What was sent' : 'One engine'],
        ['responses', 'The plan’s response'],
      ]}
    />
    <NumberParam label="More calls, %" param="growth" placeholder="None" max={300} />
  </div>
{/if}
