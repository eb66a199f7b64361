<!-- @component The CAD's status words, unit names and call types that need the user's word, and those that have it. -->
<script lang="ts">
  import type { FeedStatus } from '../../../intake/feed/status';
  import type { FeedState } from '../../../plan/feed-settings';
  import { compareIds } from '../../../plan/ids';
  import { session } from '../../state/session.svelte';
  import { unitChoices } from '../../ui/plan-choices';
  import WordMap from './WordMap.svelte';

  const STATES = [
    { value: 'available', label: 'Available' },
    { value: 'busy', label: 'Busy' },
    { value: 'out-of-service', label: 'Out of service' },
  ];
  const { status }: { status: FeedStatus } = $props();
  const { settings, units, incidentTypes } = $derived(session.plan);
  const all = (unknown: string[], mapped: object): string[] =>
    [...new Set([...unknown, ...Object.keys(mapped)])].sort(compareIds);
</script>

<WordMap
  title="Status words"
  words={all(
    status.unknownStatuses.map(({ word }) => word),
    settings.feedStatuses,
  )}
  mapped={settings.feedStatuses}
  choices={STATES}
  onchoose={(word, state) => session.perform('feed.mapStatus', word, state as FeedState)}
/>
<WordMap
  title="Unit names"
  words={all(status.unknownUnits, settings.cadUnits)}
  mapped={settings.cadUnits}
  choices={unitChoices(units)}
  hasNone
  onchoose={(name, unit) => session.perform('records.matchUnit', name, unit)}
/>
<WordMap
  title="Call types"
  words={all(status.incidents.map(({ unknownType }) => unknownType).filter(Boolean), settings.callTypes)}
  mapped={settings.callTypes}
  choices={incidentTypes.map((type) => ({ value: type, label: type }))}
  hasNone
  onchoose={(theirs, ours) => session.perform('records.mapCallType', theirs, ours)}
/>
