<!-- @component Offers what a grid does not have yet, or takes a new name. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Popover from '../../ui/Popover.svelte';

  interface Props {
    label: string;
    choices: readonly string[];
    /** The label of a field for any other name. Without it there is none. */
    other?: string;
    onadd: (name: string) => void;
  }
  const { label, choices, other, onadd }: Props = $props();
  let typed = $state('');

  function onsubmit(event: SubmitEvent & { currentTarget: HTMLElement }): void {
    event.preventDefault();
    event.currentTarget.closest<HTMLElement>('[popover]')?.hidePopover();
    onadd(typed.trim().replace(/\s+/g, ' '));
    typed = '';
  }
</script>

<Popover kind="small">
  {#snippet button()}<Plus /><span class="unseen">Add:</span>{label}{/snippet}
  {#each choices as name (name)}<button class="choice" onclick={() => onadd(name)}>{name}</button>{/each}
  {#if other}
    <form class="row" {onsubmit}>
      <input class="grow" aria-label={other} placeholder={other} bind:value={typed} />
      <button class="button" disabled={!typed.trim()}>Add</button>
    </form>
  {:else if choices.length === 0}<p class="soft">They are all there.</p>{/if}
</Popover>
