<!-- @component The editor of the standards' figures, and of what is assumed where data is missing. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import {
    FIGURE_NAMES,
    FIGURES,
    HISTORY_FIGURES,
    WATER_FIGURES,
    type FigureName,
  } from '../../../plan/standards/figures';
  import { STANDARDS_CAVEAT } from '../../../plan/standards/standards';
  import { hrefTo } from '../../state/route.svelte';
  import { session } from '../../state/session.svelte';
  import { figureOf } from './question';

  interface Props {
    title?: string;
    names?: FigureName[];
    /** What is said above the figures. */
    children?: Snippet;
  }
  const {
    title = 'Edit the standards',
    names = FIGURE_NAMES.filter((name) => !HISTORY_FIGURES.includes(name) && !WATER_FIGURES.includes(name)),
    children,
  }: Props = $props();
  const groups = $derived(new Set(names.map((name) => FIGURES[name].group)));

  async function change(name: FigureName, field: HTMLInputElement): Promise<void> {
    const value = field.value === '' ? null : Number(field.value);
    if (!(await session.perform('settings.setStandardFigure', name, value))) field.value = String(figureOf(name));
    else if (value === null) field.value = String(FIGURES[name].usual);
  }
</script>

<details>
  <summary>{title}</summary>
  <div class="stack">
    <p class="small soft">
      {#if children}{@render children()}{:else}
        {STANDARDS_CAVEAT} Changes are saved with the plan. Each station’s own turnout time and crew are set under
        <a href={hrefTo('data', { view: 'stations' })}>Data</a>.
      {/if}
    </p>
    {#each groups as group (group)}
      <fieldset>
        <legend>{group}</legend>
        <div class="fields">
          {#each names.filter((name) => FIGURES[name].group === group) as name (name)}
            {@const { label, usual, least, most } = FIGURES[name]}
            <label class="field">
              <span>{label}</span>
              <input
                type="number"
                min={least}
                max={most}
                step="any"
                value={figureOf(name)}
                onchange={(event) => change(name, event.currentTarget)}
              />
              {#if figureOf(name) !== usual}<span class="small soft">
                  Changed from {usual}. Clear it to go back.
                </span>{/if}
            </label>
          {/each}
        </div>
      </fieldset>
    {/each}
  </div>
</details>

<style>
  details > div {
    margin-top: var(--space-2);
  }
  fieldset {
    min-width: 0;
    margin: 0;
    padding: 0;
    border: 0;
  }
  legend {
    padding: var(--space-1) 0;
    font-weight: 600;
  }
</style>
