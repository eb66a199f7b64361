<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import { withArticle } from '../../../../plan/words';
  import { session } from '../../../state/session.svelte';
  import Section from '../../../ui/Section.svelte';
  import Segmented from '../../../ui/Segmented.svelte';
  import AreaField from '../../review/AreaField.svelte';
  import WeighField from '../../review/WeighField.svelte';
  import Candidates from './Candidates.svelte';
  import { siteSearch } from './search.svelte';

  const { onrun }: { onrun: () => void } = $props();
  const search = siteSearch();
  const form = $props.id();
  const { functions } = $derived(session.plan);

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    onrun();
  }

  function chooseFunction(fn: string): void {
    search.function = fn;
    if (!fn && search.source === 'stations') search.source = 'junctions';
  }
</script>

<Section title="The question">
  <Segmented
    label="Add or keep"
    options={[
      { value: 'add', label: 'Sites to add' },
      { value: 'keep', label: 'Stations to keep' },
    ]}
    value={search.goal}
    onchange={(goal) => (search.goal = goal)}
  />
  <form id={form} class="fields" onsubmit={submit}>
    <label class="field">
      <span>Aim</span>
      <select bind:value={search.fewest}>
        <option value={false}>Cover the most</option>
        <option value={true}>Fewest that cover all</option>
      </select>
    </label>
    <label class="field">
      <span>How many to {search.goal}</span>
      {#if search.fewest}<input disabled value="As few as will do" />{:else}<input
          type="number"
          min="1"
          required
          bind:value={search.count}
        />{/if}
    </label>
    <label class="field">
      <span>Within road miles</span>
      <input type="number" min="0.1" step="any" required bind:value={search.miles} />
    </label>
    <label class="field">
      <span>Of</span>
      <select bind:value={() => search.function, chooseFunction}>
        <option value="">a fire station</option>
        {#each functions as fn (fn)}<option value={fn}>{withArticle(fn)}</option>{/each}
      </select>
    </label>
    <WeighField />
    <label class="field">
      <span>Search up to, seconds</span>
      <input type="number" min="1" max="3600" required bind:value={search.seconds} />
    </label>
  </form>
  {#if search.goal === 'add'}
    <div class="fields">
      <AreaField />
      <label class="field">
        <span>Choose among</span>
        <select bind:value={search.source}>
          <option value="junctions">Road junctions</option>
          <option value="points">My own sites</option>
          {#if search.function}<option value="stations">Stations without {withArticle(search.function)}</option>{/if}
        </select>
      </label>
    </div>
    {#if search.source === 'points'}<Candidates bind:points={search.points} />{/if}
  {/if}
</Section>
<button class="button" class:primary={!search.job.result || search.job.stale} {form}><Search />Find sites</button>
