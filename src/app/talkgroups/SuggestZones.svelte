<script lang="ts">
  import { untrack } from 'svelte';
  import {
    methodSentence,
    MOST_ZONES,
    suggestionNotes,
    switchingSentence,
    USUAL_TOLERANCE,
    wholePercent,
  } from '../../analysis/zones/words';
  import type { ZoneSuggestion } from '../../analysis/zones/zones';
  import { counted } from '../../plan/words';
  import { showWholePlan } from '../map/view.svelte';
  import { answer } from '../state/answer.svelte';
  import { lights } from '../state/hover.svelte';
  import { route } from '../state/route.svelte';
  import { session } from '../state/session.svelte';
  import Notes from '../ui/Notes.svelte';
  import Progress from '../ui/Progress.svelte';
  import Section from '../ui/Section.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import Spinner from '../ui/Spinner.svelte';
  import { zoneColours } from './colours';
  import PrintZones from './PrintZones.svelte';
  import { Suggesting } from './suggesting.svelte';
  import WeighChoice, { chosenWeighing } from './WeighChoice.svelte';
  import ZoneFigures from './ZoneFigures.svelte';
  import ZoneMap from './ZoneMap.svelte';

  const TOLERANCES = [0.1, USUAL_TOLERANCE, 0.4];
  const assignments = answer('zones.assignments', () => []);
  const present = answer('zones.present', () => [chosenWeighing()]);
  const search = new Suggesting();
  const agencies = $derived(assignments.value?.agencies ?? []);
  const talkgroups = $derived(assignments.value?.talkgroups ?? []);
  const most = $derived(Math.min(MOST_ZONES, agencies.filter(({ area }) => area.length > 0).length));
  const count = $derived(Math.min(most, Number(route.params.count) || Math.max(2, talkgroups.length)));
  const tolerance = $derived(TOLERANCES.find((one) => String(one) === route.params.within) ?? USUAL_TOLERANCE);
  const weigh = $derived(chosenWeighing());
  const wanted = $derived({ count, tolerance, weigh });
  const colourOf = $derived(zoneColours([...talkgroups, ...(search.suggestion?.zones ?? [])]));
  const shown = $derived(search.suggestion ?? present.value);
  showWholePlan();

  $effect(() => {
    void session.revision;
    const asked = wanted;
    if (most > 1) untrack(() => void search.start(asked));
    return () => search.cancel();
  });

  async function adopt({ talkgroups }: ZoneSuggestion): Promise<void> {
    if (talkgroups && (await session.perform('zones.adoptSuggestion', talkgroups))) route.select({ view: '' });
  }
</script>

{#if !assignments.value || !present.value}
  {#if present.error || assignments.error}<Notes problem notes={[present.error || assignments.error]} />{:else}<Spinner
      text="Working out every box's first alarm"
    />{/if}
{:else if most < 2}
  <p class="lead">There is nothing to divide.</p>
  <p>
    Zones are made of whole agencies, and {counted(most, 'agency has', 'agencies have')} boxes here. Assign single boxes under
    Zones.
  </p>
{:else}
  {@const { suggestion, progress, error } = search}
  {#if suggestion?.zones.every(({ loadShare }) => loadShare === 0)}
    <p class="lead">{switchingSentence(suggestion)}</p>
  {:else if suggestion}
    <p class="lead">
      With these {counted(suggestion.zones.length, 'zone')}, a unit must switch talkgroup on {wholePercent(
        suggestion.switchShare,
      )} of first alarms. Today{present.value.zones.length === suggestion.zones.length
        ? ''
        : `, with ${counted(present.value.zones.length, 'zone')},`} it is {wholePercent(present.value.switchShare)}.
    </p>
  {:else if progress !== null}
    <Progress text="Trying ways to divide the county" share={progress} oncancel={() => search.cancel()} />
  {:else}
    <Notes problem notes={error ? [error] : []} />
    <button class="button primary" onclick={() => search.start(wanted)}>Suggest zones</button>
  {/if}

  <div class="stack screen-only">
    <div class="row">
      <label class="row">
        Zones
        <select value={count} onchange={(event) => route.set({ count: event.currentTarget.value })}>
          {#each Array.from({ length: most - 1 }, (_, i) => i + 2) as one (one)}<option value={one}>
              {one}
            </option>{/each}
        </select>
      </label>
      <span class="grow number">Balance</span>
      <Segmented
        label="Loads even to within"
        options={TOLERANCES.map((one) => ({ value: String(one), label: `±${wholePercent(one)}` }))}
        value={String(tolerance)}
        onchange={(within) => route.set({ within })}
      />
    </div>
    <WeighChoice />
  </div>

  {#if suggestion}
    <Section title="Suggested"><ZoneFigures zoning={suggestion} label="Suggested zones" {colourOf} /></Section>
  {/if}
  <Section title="Today"><ZoneFigures zoning={present.value} label="Present zones" {colourOf} /></Section>
  {#if suggestion}
    <div class="row wrap">
      <button class="button primary" disabled={!suggestion.talkgroups} onclick={() => adopt(suggestion)}>
        Use these zones
      </button>
      <PrintZones {wanted} />
    </div>
    <p class="soft small">{[...suggestionNotes(suggestion), methodSentence(suggestion)].join(' ')}</p>
    <Notes notes={suggestion.notes} />
    <Section title="{counted(suggestion.moves.length, 'agency changes', 'agencies change')} zone">
      <ul>
        {#each suggestion.moves as { agency, from, to } (agency)}
          <li class="row" {@attach lights(`agency:${agency}`)}>
            <span class="grow">{agencies.find(({ id }) => id === agency)?.name}</span>
            <span class="soft small">{from} to</span>
            <span class="swatch" style:color={colourOf(to)}></span>{to}
          </li>
        {/each}
      </ul>
      {#if assignments.value.overrides.length > 0}<p class="soft small">
          Every box then follows its agency, including the {assignments.value.overrides.length} that have their own.
        </p>{/if}
    </Section>
  {/if}
{/if}
{#if shown}<ZoneMap
    zones={shown.zones}
    {agencies}
    {colourOf}
    marked={search.suggestion?.moves.map(({ agency }) => agency)}
  />{/if}
