<script lang="ts">
  import { route } from '../../state/route.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import Filtered from '../Filtered.svelte';
  import { chosenOption, chosenQuestion } from '../question';
  import NoShows from './NoShows.svelte';
  import Reliability from './Reliability.svelte';
  import Utilisation from './Utilisation.svelte';

  const TOPICS = {
    units: { label: 'Busy units', component: Utilisation },
    areas: { label: 'Reliability', component: Reliability },
    companies: { label: 'Did not turn out', component: NoShows },
  };
  const NAMES = Object.keys(TOPICS) as (keyof typeof TOPICS)[];
  const topic = $derived(chosenOption('topic', NAMES));
  const Topic = $derived(TOPICS[topic].component);
</script>

<Filtered>
  <Segmented
    label="Topic"
    options={NAMES.map((value) => ({ value, label: TOPICS[value].label }))}
    value={topic}
    onchange={(chosen) => route.set({ topic: chosen })}
  />
  <Topic question={chosenQuestion()} />
</Filtered>
