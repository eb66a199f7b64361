<script lang="ts">
  import { route } from '../state/route.svelte';
  import { currentWorkspace, WORKSPACES } from './workspaces';
</script>

<nav class="screen-only" aria-label="Workspaces">
  {#each WORKSPACES as { id, label, icon: Icon } (id)}
    <a href={route.hrefBackTo(id)} aria-current={id === currentWorkspace().id ? 'page' : undefined}>
      <span><Icon /></span>{label}
    </a>
  {/each}
</nav>

<style>
  nav {
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
    padding: var(--space-2) var(--space-1);
    border-right: 1px solid var(--line);
    background: var(--surface-sunken);
    grid-area: rail;
  }
  a {
    display: grid;
    flex: none;
    justify-items: center;
    gap: 0.1rem;
    width: 4.3rem;
    padding: var(--space-2) 0;
    border-radius: var(--radius-large);
    color: var(--ink-soft);
    font-size: 0.71rem;
    font-weight: 560;
    text-decoration: none;
  }
  span {
    font-size: 1.1rem;
    line-height: 1;
  }
  a:hover {
    color: var(--ink);
  }
  a[aria-current] {
    background: var(--accent-soft);
    color: var(--accent);
  }
  @media (max-width: 820px) {
    nav {
      flex-direction: row;
      justify-content: space-around;
      padding: var(--space-1);
      overflow-x: auto;
      border-top: 1px solid var(--line);
    }
  }
</style>
