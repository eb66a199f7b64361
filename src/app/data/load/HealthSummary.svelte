<!-- @component How well the loaded layers fit together. A bad figure leads back to the choice that likely caused it. -->
<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import type { Figure, Health } from '../../../engine/files';
  import { TABLES } from '../../../plan/schema';
  import { counted } from '../../../plan/words';
  import { hrefTo } from '../../state/route.svelte';
  import Section from '../../ui/Section.svelte';
  import { loading } from './loading.svelte';

  const { health, title = 'How the layers fit' }: { health: Health; title?: string } = $props();
  const CHOICES = { oneway: 'one-way codes', status: 'statuses', crs: 'coordinate system', role: 'layer' };
  const wasLoaded = ({ role }: NonNullable<Figure['cause']>): boolean =>
    Boolean(loading.loaded?.layers.some((layer) => layer.role === role));
</script>

<Section {title}>
  {#snippet actions()}{#if loading.loaded}<button class="button small" onclick={() => loading.reopen()}>
        Change how they were read
      </button>{/if}{/snippet}
  {#each health.figures as { name, text, cause } (name)}
    <div class="figure" class:bad={cause}>
      {#if cause}<CircleAlert />{:else}<CircleCheck />{/if}
      <div class="stack grow">
        <p>{text}</p>
        {#if cause}
          <p class="soft small">{cause.text}</p>
          <div>
            {#if cause.choice === 'joinCrossings'}
              <a class="button small" href={hrefTo('data', { view: 'checks' })}>Join them, in Checks</a>
            {:else if cause.choice === 'access'}
              <a class="button small" href={hrefTo('data', { view: 'stations' })}>Look at the stations</a>
            {:else if wasLoaded(cause)}
              <button class="button small" onclick={() => loading.reopen(cause.role, cause.choice)}>
                Go back to the {CHOICES[cause.choice]}
              </button>
            {/if}
          </div>
        {/if}
      </div>
    </div>
  {/each}
  {#if health.assumed.length > 0}
    <details open={health.assumed.length < 5}>
      <summary>{counted(health.assumed.length, 'thing was', 'things were')} assumed</summary>
      <div class="stack">
        {#each health.assumed as { role, text }, i (i)}<p class="small">
            <strong>{TABLES[role].label}.</strong>
            {text}
          </p>{/each}
      </div>
    </details>
  {:else}<p class="soft">Nothing was assumed in reading them.</p>{/if}
</Section>

<style>
  .figure {
    display: flex;
    gap: var(--space-2);
  }
  .figure > :global(svg) {
    margin-top: 0.15em;
    color: var(--good);
  }
  .bad > :global(svg) {
    color: var(--danger);
  }
  summary {
    margin-bottom: var(--space-2);
  }
</style>
