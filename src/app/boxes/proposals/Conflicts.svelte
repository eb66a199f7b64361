<script lang="ts">
  import type { Conflict } from '../../../plan/proposals/conflicts';
  import type { Preference } from '../../../plan/proposals/settle';
  import { counted, listed } from '../../../plan/words';
  import { ask } from '../../state/engine';
  import { lights } from '../../state/hover.svelte';
  import { session } from '../../state/session.svelte';
  import Section from '../../ui/Section.svelte';
  import ConflictMap from './ConflictMap.svelte';

  const [MOST_CONFLICTS, MOST_CLASHES] = [20, 6];
  const { conflicts }: { conflicts: Conflict[] } = $props();
  let isSettling = $state(false);

  /** Settling one can change the others, so each is looked up afresh. */
  async function settle(prefer: Preference, only?: string): Promise<void> {
    isSettling = true;
    for (let going = true; going; going &&= !only) {
      const open = (await ask('proposals.review'))?.conflicts ?? [];
      const next = open.find(({ id, canUseProposal }) => (only ? id === only : prefer === 'plan' || canUseProposal));
      going = next !== undefined && (await session.perform('proposals.settle', next.id, prefer));
    }
    isSettling = false;
  }
</script>

{#if conflicts.length > 0}
  <Section title="{counted(conflicts.length, 'conflict')} to settle">
    <p>The adopted plan has changed since this proposal was made. Where both changed the same thing, choose one.</p>
    <ul class="stack" aria-label="Conflicts">
      {#each conflicts.slice(0, MOST_CONFLICTS) as { id, clashes, tied, movesBorders, canUseProposal } (id)}
        <li class="card stack" {@attach lights(`conflict:${id}`)}>
          {#each clashes.slice(0, MOST_CLASHES) as { title, inPlan, inProposal }, i (i)}
            <div>
              <strong>{title}</strong>
              <dl>
                <dt>Adopted plan</dt>
                <dd>{inPlan}</dd>
                <dt>Proposal</dt>
                <dd>{inProposal}</dd>
              </dl>
            </div>
          {/each}
          {#if tied.length > 0 || clashes.length > MOST_CLASHES}
            {@const others = [...clashes.slice(MOST_CLASHES).map(({ title }) => title), ...tied]}
            <p class="soft small">Your choice also decides {listed(others, 3)}.</p>
          {/if}
          {#if movesBorders}
            <p class="soft small">
              Using the proposal’s moves only the area that it moved. The plan’s other border changes stay.
            </p>
          {/if}
          {#if !canUseProposal}
            <p class="soft small">Keep the plan’s, then make the change again.</p>
          {/if}
          <div class="row wrap">
            <button class="button small" disabled={isSettling} onclick={() => settle('plan', id)}>
              Keep the plan’s
            </button>
            <button
              class="button small"
              disabled={isSettling || !canUseProposal}
              onclick={() => settle('proposal', id)}
            >
              Use the proposal’s
            </button>
          </div>
        </li>
      {/each}
    </ul>
    {#if conflicts.length > 1}
      <p class="small screen-only">
        For all of them:
        <button class="link" disabled={isSettling} onclick={() => settle('plan')}>keep the plan’s</button> or
        <button class="link" disabled={isSettling} onclick={() => settle('proposal')}>use the proposal’s</button>.
      </p>
    {/if}
  </Section>
  <ConflictMap {conflicts} />
{/if}

<style>
  li {
    border-color: var(--danger);
    overflow-wrap: anywhere;
  }
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    column-gap: var(--space-3);
  }
  dt {
    color: var(--ink-soft);
  }
</style>
