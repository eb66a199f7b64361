<script lang="ts">
  import type { LateCalls } from '../../../analysis/history/late';
  import { CAUSES, type Cause } from '../../../analysis/history/types';
  import { CAUSE_WORDS } from '../../../analysis/history/words';
  import { formatCount } from '../../../plan/words';
  import { route } from '../../state/route.svelte';
  import Section from '../../ui/Section.svelte';
  import VirtualList from '../../ui/VirtualList.svelte';
  import Export from '../Export.svelte';

  type Box = LateCalls['boxes'][number];
  const { boxes, only }: { boxes: Box[]; only?: Cause } = $props();
  const callsOf = ({ causes }: Box, cause: Cause): number => causes.find((one) => one.cause === cause)?.calls ?? 0;
  const rows = $derived(
    only ? boxes.filter((box) => callsOf(box, only) > 0).sort((a, b) => callsOf(b, only) - callsOf(a, only)) : boxes,
  );
</script>

<Section title="Where most are">
  <VirtualList items={rows} label="Late calls by box" keyOf={({ id }) => `box:${id}`}>
    {#snippet head()}<th>Box</th><th class="number">Late</th><th>
        {only ? 'By this cause' : 'Commonest cause'}
      </th>{/snippet}
    {#snippet children(box)}
      {@const cause = only ?? box.causes[0].cause}
      <th scope="row"><a href={route.hrefWith({ area: `box:${box.id}` })}>{box.name}</a></th>
      <td class="number">{formatCount(box.late)} of {formatCount(box.timed)}</td>
      <td>{CAUSE_WORDS[cause].label} <span class="soft">({formatCount(callsOf(box, cause))})</span></td>
    {/snippet}
  </VirtualList>
  <Export
    name="Late calls by box"
    columns={['box', 'calls timed', 'late', ...CAUSES.map((cause) => CAUSE_WORDS[cause].label.toLowerCase())]}
    rows={() => rows.map((box) => [box.id, box.timed, box.late, ...CAUSES.map((cause) => callsOf(box, cause))])}
  />
</Section>
