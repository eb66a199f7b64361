<!-- @component Which of a status table's columns holds what. -->
<script lang="ts">
  import { columnsIn } from '../../../intake/feed/read/columns';
  import { FEED_FIELDS, type FeedField } from '../../../plan/feed-settings';
  import { session } from '../../state/session.svelte';
  import Section from '../../ui/Section.svelte';

  const LABELS: Record<FeedField, string> = {
    unit: 'Unit',
    status: 'Status',
    station: 'Station it is at',
    time: 'Time of status',
    call: 'Call number',
    type: 'Call type',
    address: 'Call address',
    alarm: 'Alarm level',
  };
  const { headings }: { headings: string[] } = $props();
  const columns = $derived(columnsIn(headings, session.plan.settings.feedColumns));
</script>

<Section title="The table’s columns">
  <p class="small soft">Only the unit and its status are needed. No other column than these is read.</p>
  <div class="fields">
    {#each FEED_FIELDS as field (field)}
      <label class="field">
        <span>{LABELS[field]}</span>
        <select bind:value={() => columns[field], (heading) => session.perform('feed.mapColumn', field, heading ?? '')}>
          <option value="">None</option>
          {#each headings as heading (heading)}<option>{heading}</option>{/each}
        </select>
      </label>
    {/each}
  </div>
</Section>
