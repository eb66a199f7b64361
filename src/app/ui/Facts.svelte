<!-- @component A strip of named facts. One with no value is left out. -->
<script lang="ts">
  const { facts }: { facts: { name: string; value: string | null; href?: string; note?: string }[] } = $props();
</script>

<dl>
  {#each facts.filter(({ value }) => value) as { name, value, href, note } (name)}
    <div>
      <dt>{name}</dt>
      <dd>
        {#if href}<a {href}>{value}</a>{:else}{value}{/if}
        {#if note}<span class="soft small">{note}</span>{/if}
      </dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2) var(--space-5);
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius-large);
    background: var(--surface-sunken);
  }
  dt {
    color: var(--ink-soft);
    font-size: var(--text-small);
  }
  dd {
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  span {
    font-weight: 400;
  }
</style>
