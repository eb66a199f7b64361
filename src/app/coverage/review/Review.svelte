<script lang="ts">
  import { AREA_KINDS } from '../../../engine/words/coverage';
  import { answer } from '../../state/answer.svelte';
  import { route } from '../../state/route.svelte';
  import Answered from '../../ui/Answered.svelte';
  import Notes from '../../ui/Notes.svelte';
  import Section from '../../ui/Section.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import AreaScores from './AreaScores.svelte';
  import BandRoads from './BandRoads.svelte';
  import Comparison from './Comparison.svelte';
  import ConditionFields from './ConditionFields.svelte';
  import DistributionChart from './DistributionChart.svelte';
  import Figures from './Figures.svelte';
  import GoalFields from './GoalFields.svelte';
  import Pockets from './Pockets.svelte';
  import { choose, chosenQuestion } from './question';
  import Summary from './Summary.svelte';

  const LISTS = [
    { value: '', label: 'Pockets' },
    { value: 'municipality', label: 'Municipalities' },
    { value: 'agency', label: 'Agencies' },
    { value: 'box', label: 'Boxes' },
  ];
  const question = $derived(chosenQuestion());
  const kind = $derived(AREA_KINDS.find((one) => one === route.params.list));
  const review = answer('coverageReview', () => [question]);
</script>

<GoalFields />
<Answered answer={review} waiting="Measuring the drive to every place">
  {#snippet children(verdict)}
    <BandRoads {question} {verdict} focused={Boolean(route.params.pocket)} />
    <Summary {verdict} />
    <Notes notes={verdict.notes} />
    <Comparison {question} />
    {#if verdict.worst}<DistributionChart review={verdict} />{/if}
    <Section title="Worst covered first">
      <Segmented label="List" options={LISTS} value={kind ?? ''} onchange={(list) => choose({ list })} />
      {#key kind}
        {#if kind}<AreaScores {question} {verdict} {kind} />{:else}<Pockets {question} {verdict} />{/if}
      {/key}
    </Section>
  {/snippet}
</Answered>
<Section title="Settings"><ConditionFields /></Section>
<Figures />
