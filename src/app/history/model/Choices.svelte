<script lang="ts" generics="Key extends string">
  interface Props {
    label: string;
    keys: readonly Key[];
    choices: Record<Key, { label: string; about: string }>;
    chosen: Key;
    disabled?: Key | null;
    onchoose: (key: Key) => unknown;
  }

  const { label, keys, choices, chosen, disabled, onchoose }: Props = $props();
</script>

<div class="stack" role="radiogroup" aria-label={label}>
  {#each keys as key (key)}
    <label class="row">
      <input
        type="radio"
        name={label}
        checked={key === chosen}
        disabled={key === disabled}
        onchange={() => onchoose(key)}
      />
      <span>{choices[key].label}<br /><span class="soft small">{choices[key].about}</span></span>
    </label>
  {/each}
</div>
