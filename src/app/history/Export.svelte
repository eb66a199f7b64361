<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { downloadCsv } from '../state/files';

  interface Props {
    name: string;
    label?: string;
    columns: string[];
    rows: () => (string | number | null)[][];
  }
  const { name, label = 'Export this table', columns, rows }: Props = $props();
</script>

<div>
  <button class="button small" onclick={() => downloadCsv(name, columns, rows())}>
    <Download />{label}
  </button>
</div>
