<script lang="ts">
  import { SQL_VIEWS, type SqlView } from '../../../../analysis/sql/views';
  import Section from '../../../ui/Section.svelte';

  const { onpreview }: { onpreview: (view: string) => void } = $props();
  const views = Object.entries<SqlView>(SQL_VIEWS);
</script>

<Section title="Views">
  <p class="soft small">
    A result goes on the map when it has the columns lon and lat, or one named box, station or road.
  </p>
  {#each views as [name, { about, columns }] (name)}
    <details>
      <summary><code>{name}</code> <span class="soft">{about}</span></summary>
      <table class="table small">
        <tbody>
          {#each Object.entries(columns) as [column, [type, meaning]] (column)}
            <tr><th scope="row"><code>{column}</code></th><td class="soft">{type}</td><td>{meaning}</td></tr>
          {/each}
        </tbody>
      </table>
      <button class="button small" onclick={() => onpreview(name)}>Show some rows of {name}</button>
    </details>
  {/each}
</Section>

<style>
  code {
    font-family: ui-monospace, monospace;
  }
  summary span {
    font-weight: 400;
  }
  button {
    margin: var(--space-2) 0;
  }
</style>
