<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { downloadCsv } from '../state/files';

  interface Props {
    name: string;
    columns: string[];
    rows: () => (string | number | null)[][];
  }
  const { name, columns, rows }: Props = $props();
</script>

<div>
  <button class="button small" onclick={() => downloadCsv(name, columns, rows())}>
    <Download />Export this table
  </button>
</div>
