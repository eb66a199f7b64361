<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { PresentGap } from '../../../analysis/transfers/present';
  import type { Watch } from '../../../analysis/transfers/types';
  import { demandNoun } from '../../../analysis/transfers/words';
  import { WEIGHINGS } from '../../../county/demand/types';
  import { session } from '../../state/session.svelte';
  import { canWeighBy } from '../../state/weighing';
  import { EMPTY_BOARD } from '../state/board';
  import { asked } from '../state/situation.svelte';
  import { store } from '../state/store.svelte';
  import NumberField from './NumberField.svelte';

  const { gap, suggestedGain }: { gap?: PresentGap; suggestedGain?: number } = $props();
  const { settings } = $derived(store.board);
  const watches: Watch[] = $derived(
    asked.cover.watches ?? gap?.functions.map((one) => ({ function: one.function })) ?? [],
  );
  const others = $derived(session.plan.functions.filter((fn) => !watches.some((watch) => watch.function === fn)));
  const weighings = $derived(WEIGHINGS.filter(canWeighBy));

  const setRule = (i: number, rule: Watch['rule']): void =>
    store.set({ watches: watches.with(i, { ...watches[i], rule }) });

  function suggestion(fn: string): string {
    const rule = gap?.functions.find((one) => one.function === fn)?.rule;
    return rule && 'miles' in rule ? `${rule.miles}, suggested` : 'Suggested';
  }
</script>

<details>
  <summary>Cover and limits</summary>
  <div class="stack">
    {#each watches as { function: fn, rule }, i (fn)}
      {@const nearest = rule && 'nearest' in rule ? rule.nearest : undefined}
      <div class="watch">
        <label class="field">
          <span>{fn} cover</span>
          <select
            value={nearest ? 'nearest' : 'miles'}
            onchange={(event) => setRule(i, event.currentTarget.value === 'nearest' ? { nearest: 2 } : undefined)}
          >
            <option value="miles">By road miles</option>
            <option value="nearest">Nearest stations</option>
          </select>
        </label>
        {#if nearest}
          <NumberField
            label="{fn} stations"
            value={nearest}
            placeholder="2"
            min={1}
            max={10}
            whole
            onchange={(count) => setRule(i, { nearest: count ?? 2 })}
          />
        {:else}
          <NumberField
            label="{fn} miles"
            value={rule && 'miles' in rule ? rule.miles : undefined}
            placeholder={suggestion(fn)}
            min={0.1}
            max={100}
            onchange={(miles) => setRule(i, miles ? { miles } : undefined)}
          />
        {/if}
        <button
          class="button icon"
          aria-label="Stop covering {fn}"
          disabled={watches.length === 1}
          onclick={() => store.set({ watches: watches.toSpliced(i, 1) })}
        >
          <X />
        </button>
      </div>
    {/each}
    <p class="small soft">
      A suggested limit is the distance within which nine tenths of the county has that function on an ordinary day.
    </p>
    <div class="fields">
      <label class="field">
        <span>Also cover</span>
        <select
          disabled={others.length === 0}
          bind:value={() => '', (fn) => fn && store.set({ watches: [...watches, { function: fn }] })}
        >
          <option value="">Add a function</option>
          {#each others as fn (fn)}<option>{fn}</option>{/each}
        </select>
      </label>
      <label class="field">
        <span>Count</span>
        <select bind:value={() => settings.weigh && asked.cover.weigh, (weigh) => store.set({ weigh })}>
          <option value={undefined}>Suggested</option>
          {#each weighings as weigh (weigh)}<option value={weigh}>{demandNoun(weigh)}</option>{/each}
        </select>
      </label>
      <NumberField
        label="Most moves"
        value={settings.mostMoves}
        placeholder="5"
        min={1}
        max={10}
        whole
        onchange={(most) => store.set({ mostMoves: most ?? EMPTY_BOARD.settings.mostMoves })}
      />
      <NumberField
        label="Longest drive, miles"
        value={settings.longestMiles}
        placeholder="Any"
        min={0.1}
        onchange={(longestMiles) => store.set({ longestMiles })}
      />
      <NumberField
        label="Each agency keeps"
        value={settings.agencyKeeps}
        placeholder="No units"
        min={0}
        whole
        onchange={(count) => store.set({ agencyKeeps: count || undefined })}
      />
      <NumberField
        label="Least gain for a move, {demandNoun(asked.cover.weigh)}"
        value={settings.leastGain}
        placeholder={suggestedGain && settings.leastGain === undefined ? `${suggestedGain}, suggested` : 'Suggested'}
        min={0}
        onchange={(leastGain) => store.set({ leastGain })}
      />
    </div>
    <label class="row">
      <input
        type="checkbox"
        bind:checked={() => settings.keepNextAlarm, (keepNextAlarm) => store.set({ keepNextAlarm })}
      />
      Keep units due on the next alarm at home
    </label>
    <p class="small soft">
      Where the plan has a history, moves are chosen by the calls to expect at this hour, unless you choose what to
      count or give a least gain.
    </p>
    <p class="small soft">To lock a unit in place, have it stand by, on the Units tab.</p>
  </div>
</details>

<style>
  summary + div {
    margin-top: var(--space-2);
  }
  .watch {
    display: grid;
    grid-template-columns: 1fr 1fr auto;
    gap: var(--space-2);
    align-items: end;
  }
</style>
