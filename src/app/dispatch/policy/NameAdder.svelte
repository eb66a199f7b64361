<script lang="ts">
  const { label, onadd }: { label: string; onadd: (name: string) => Promise<boolean> } = $props();
  let name = $state('');

  async function add(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (await onadd(name.trim())) name = '';
  }
</script>

<form class="row grow" onsubmit={add}>
  <input class="grow" aria-label={label} placeholder={label} bind:value={name} />
  <button class="button" disabled={!name.trim()}>Add</button>
</form>
