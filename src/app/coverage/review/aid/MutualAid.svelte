<script lang="ts">
  import { aidWords } from '../../../../analysis/mutual-aid/words';
  import { answer } from '../../../state/answer.svelte';
  import { route } from '../../../state/route.svelte';
  import Answered from '../../../ui/Answered.svelte';
  import Section from '../../../ui/Section.svelte';
  import Segmented from '../../../ui/Segmented.svelte';
  import AreaField from '../AreaField.svelte';
  import Assumptions from '../Assumptions.svelte';
  import ConditionFields from '../ConditionFields.svelte';
  import { choose, chosenConditions } from '../question';
  import Arrangements from './Arrangements.svelte';
  import Flows from './Flows.svelte';
  import Matrix from './Matrix.svelte';
  import WeakPoints from './WeakPoints.svelte';

  const PARTS = [
    { value: '', label: 'Who helps whom' },
    { value: 'arrangements', label: 'To look into' },
    { value: 'weak', label: 'Weak points' },
  ];
  const conditions = $derived(chosenConditions());
  const part = $derived(PARTS.find(({ value }) => value === route.params.part)?.value ?? '');
  const bothWays = $derived(!conditions.area || conditions.area.kind === 'agency');
  const review = answer('coverage.mutualAidReview', () => [conditions]);
</script>

<AreaField />
<Answered answer={review} waiting="Working out every box’s first alarm">
  {#snippet children(aid)}
    <div>
      <p class="lead">{aidWords(aid)}</p>
      <p class="small soft">As the cards send {aid.type}, by {conditions.period}.</p>
    </div>
    <Assumptions notes={aid.notes} />
    <Segmented label="Show" options={PARTS} value={part} onchange={(value) => choose({ part: value })} />
    {#if part === 'weak'}
      <WeakPoints {conditions} />
    {:else if aid.total > 0 && (!aid.blank || aid.flows.length > 0)}
      <Flows {aid} wholeCounty={!conditions.area} onlyOneSided={part === 'arrangements' && bothWays} />
      {#if part}<Arrangements {aid} {bothWays} />{:else if aid.flows.length > 0}<Matrix {aid} {bothWays} />{/if}
    {/if}
  {/snippet}
</Answered>
<Section title="Settings"><ConditionFields /></Section>
