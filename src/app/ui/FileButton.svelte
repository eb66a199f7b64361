<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { PickedFile } from '../state/files';

  interface Props {
    pick?: 'file' | 'files' | 'folder';
    accept?: string;
    kind?: string;
    onpick: (files: PickedFile[]) => void;
    children: Snippet;
  }
  const { pick = 'file', accept, kind = '', onpick, children }: Props = $props();
  let input: HTMLInputElement;

  function picked(): void {
    const files = [...(input.files ?? [])].map((file) => ({ name: file.webkitRelativePath || file.name, file }));
    // The same file may be picked again after it has been fixed.
    input.value = '';
    if (files.length > 0) onpick(files);
  }
</script>

<button class="button {kind}" onclick={() => input.click()}>{@render children()}</button>
<input
  bind:this={input}
  type="file"
  hidden
  {accept}
  multiple={pick === 'files'}
  webkitdirectory={pick === 'folder'}
  onchange={picked}
/>
