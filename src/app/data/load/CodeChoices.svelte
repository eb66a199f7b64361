<!-- @component What each code of a column was taken to mean, for the user to correct. -->
<script lang="ts">
  import type { CodeTable, LayerView } from '../../../engine/files';
  import { codeKey } from '../../../intake/questions';
  import { counted, formatCount } from '../../../plan/words';
  import { loading } from './loading.svelte';

  const { layer, table }: { layer: LayerView; table: CodeTable } = $props();
  const { column, codes, meanings } = $derived(table);
  const isWanted = $derived(loading.focus === table.field);
  const field = $derived(layer.fields.find(({ name }) => name === table.field)?.label);
</script>

<details open={isWanted} {@attach (details) => void (isWanted && details.scrollIntoView({ block: 'center' }))}>
  <summary class="small">
    {field}: what the {codes.length > 1
      ? `${counted(codes.length, 'code')} in “${column}” mean`
      : `code in “${column}” means`}
  </summary>
  <table class="table">
    <thead><tr><th>Code</th><th class="number">Rows</th><th>Means</th></tr></thead>
    <tbody>
      {#each codes as { code, label, count, meaning } (code)}
        <tr>
          <td>{code} <span class="soft">{label}</span></td>
          <td class="number">{formatCount(count)}</td>
          <td>
            <select
              aria-label="What {code} in {column} means"
              value={meaning}
              onchange={({ currentTarget }) =>
                loading.choose(layer, { answers: { [codeKey(column, code)]: currentTarget.value } })}
            >
              {#each meanings as { value, label: words } (value)}<option {value}>{words}</option>{/each}
            </select>
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
</details>
