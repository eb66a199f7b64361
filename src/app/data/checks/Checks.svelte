<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Download from '@lucide/svelte/icons/download';
  import { untrack } from 'svelte';
  import { CHECK_WORDS } from '../../../analysis/checks/words';
  import type { ShownFinding } from '../../../engine/questions/checks';
  import { pointFeature } from '../../../geo/features';
  import { counted, listed } from '../../../plan/words';
  import MapLegend from '../../map/MapLegend.svelte';
  import MapShapes from '../../map/MapShapes.svelte';
  import { showWholePlan } from '../../map/view.svelte';
  import { answer } from '../../state/answer.svelte';
  import { downloadCsv } from '../../state/files';
  import { route } from '../../state/route.svelte';
  import { colour } from '../../state/theme.svelte';
  import Answered from '../../ui/Answered.svelte';
  import Empty from '../../ui/Empty.svelte';
  import Segmented from '../../ui/Segmented.svelte';
  import FindingList from './FindingList.svelte';
  import { countSeverities, SEVERITY_LOOKS } from './severities';

  const checks = answer('checks.findings', () => []);
  const all = $derived(checks.value ?? []);
  const open = $derived(all.filter(({ known }) => !known));
  const showsKnown = $derived(route.params.known === 'yes' && open.length < all.length);
  const findings = $derived(showsKnown ? all.filter(({ known }) => known) : open);
  const groups = $derived(
    [...new Set(findings.map(({ code }) => code))].map((code) => findings.filter((one) => one.code === code)),
  );
  const chosen = $derived(groups.find(([{ code }]) => code === route.params.check));
  const severities = $derived(countSeverities(open));
  const shapes = $derived.by(() => {
    const colours = Object.fromEntries(
      Object.entries(SEVERITY_LOOKS).map(([severity, { token }]) => [severity, colour(token)]),
    );
    return (chosen ?? findings)
      .toReversed()
      .flatMap(({ lon, lat, severity, code, key, message }) =>
        lon === null || lat === null
          ? []
          : pointFeature([lon, lat], { colour: colours[severity], width: 5, key: `${code}:${key}`, tip: message }),
      );
  });
  const isListing = $derived(!chosen);

  $effect(() => {
    if (isListing) untrack(showWholePlan);
  });

  function save(): void {
    const row = ({ code, severity, message, lon, lat, known }: ShownFinding): (string | number | null)[] => [
      code,
      severity,
      message,
      lon,
      lat,
      known ? 'yes' : 'no',
    ];
    downloadCsv('Findings', ['code', 'severity', 'message', 'lon', 'lat', 'known'], all.map(row));
  }
</script>

<MapShapes {shapes} underStations />
{#if chosen}
  {#key chosen[0].code}<FindingList findings={chosen} />{/key}
{:else}
  <Answered answer={checks} waiting="Checking the data">
    {#if open.length === 0}
      <Empty icon={CircleCheck} title="Every check passes">
        <p>The checks run again whenever the plan changes.</p>
      </Empty>
    {:else}
      <div class="row">
        <p class="lead grow">The checks found {listed(severities.map(({ count, noun }) => counted(count, noun)))}.</p>
        <button class="button" onclick={save}><Download />Export</button>
      </div>
    {/if}
    {#if open.length < all.length}
      <Segmented
        label="Show"
        options={[
          { value: '', label: 'To look at' },
          { value: 'yes', label: counted(all.length - open.length, 'known exception') },
        ]}
        value={showsKnown ? 'yes' : ''}
        onchange={(known) => route.set({ known })}
      />
    {/if}
    <ul class="stack">
      {#each groups as group (group[0].code)}
        {@const [{ code, message }] = group}
        <li>
          <a class="choice card" href={route.hrefWith({ check: code })}>
            <span class="grow">
              <strong>{CHECK_WORDS[code].title}</strong><span class="example soft small clip">{message}</span>
            </span>
            {#each countSeverities(group) as { count, noun, badge } (noun)}<span class="badge {badge}">
                {counted(count, noun)}
              </span>{/each}
          </a>
        </li>
      {/each}
    </ul>
  </Answered>
  <MapLegend items={severities.map(({ label, token }) => ({ label, colour: colour(token), mark: 'point' }))} />
{/if}

<style>
  .example {
    display: block;
  }
</style>
