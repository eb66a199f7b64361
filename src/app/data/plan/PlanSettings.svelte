<script lang="ts">
  import { version } from '../../../../package.json';
  import { MEASURE_CHOICES } from '../../../county/measure-words';
  import { NOTICES } from '../../../engine/hosting';
  import type { Settings } from '../../../plan/types';
  import { offline } from '../../state/offline.svelte';
  import { session } from '../../state/session.svelte';
  import Section from '../../ui/Section.svelte';
  import SavedWork from './SavedWork.svelte';

  const { name, settings } = $derived(session.plan);
  const SWITCHES: {
    label: string;
    about: string;
    isOn: (now: Settings) => boolean;
    values: (on: boolean) => Partial<Settings>;
  }[] = [
    {
      label: 'Drive one-way streets in both directions',
      about: 'Otherwise every route keeps to them.',
      isOn: (now) => now.ignoreOneWays,
      values: (on) => ({ ignoreOneWays: on }),
    },
    {
      label: 'Join roads wherever they cross',
      about: 'For a layer that was never split at its junctions. Overpasses then join too.',
      isOn: (now) => now.joinCrossings,
      values: (on) => ({ joinCrossings: on }),
    },
    {
      label: 'Join freeways to the streets that cross them',
      about: 'Otherwise, in roads without levels, a point that both run through is a bridge.',
      isOn: (now) => now.joinOverpasses,
      values: (on) => ({ joinOverpasses: on }),
    },
  ];

  const MEASURES = Object.keys(MEASURE_CHOICES) as Settings['measureTo'][];

  function change(values: Partial<Settings>): void {
    void session.perform('settings.setMeasuring', values);
  }

  function rename(field: HTMLInputElement): void {
    if (field.value.trim()) void session.perform('settings.renamePlan', field.value.trim());
    else field.value = name;
  }
</script>

<label class="field">
  <span>Plan name</span><input value={name} onchange={(event) => rename(event.currentTarget)} />
</label>
<Section title="Road miles">
  {#each SWITCHES as { label, about, isOn, values } (label)}
    <label class="row">
      <input
        type="checkbox"
        checked={isOn(settings)}
        onchange={(event) => change(values(event.currentTarget.checked))}
      />
      <span>{label}<br /><span class="soft small">{about}</span></span>
    </label>
  {/each}
</Section>
<Section title="Measure each box to">
  <div class="stack" role="radiogroup" aria-label="Measure each box to">
    {#each MEASURES as measureTo (measureTo)}
      {@const { label, about } = MEASURE_CHOICES[measureTo]}
      <label class="row">
        <input
          type="radio"
          name="measure-to"
          checked={settings.measureTo === measureTo}
          onchange={() => change({ measureTo })}
        />
        <span>{label}<br /><span class="soft small">{about}</span></span>
      </label>
    {/each}
  </div>
  <p class="soft small">A measure point that you set always holds, and a special box is measured to its address.</p>
</Section>
<SavedWork />
<p class="soft small">
  Boxcard {version}. {offline.isReady ? 'It is kept in this browser, and works with no network.' : ''}
  <a href={NOTICES} target="_blank" rel="noreferrer">Third-party notices</a>
</p>
