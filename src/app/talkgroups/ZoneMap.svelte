<script lang="ts">
  import type { Zone } from '../../analysis/zones/zones';
  import type { TalkgroupAssignments } from '../../engine/questions/zones';
  import { areaFeature, pointFeature } from '../../geo/features';
  import MapLegend from '../map/MapLegend.svelte';
  import MapShapes from '../map/MapShapes.svelte';
  import { colour } from '../state/theme.svelte';

  interface Props {
    zones: Zone[];
    agencies: TalkgroupAssignments['agencies'];
    colourOf: (talkgroup: string) => string;
    /** Agencies to pick out, as those that a suggestion moves. */
    marked?: string[];
  }
  const { zones, agencies, colourOf, marked = [] }: Props = $props();
</script>

<MapShapes
  shapes={zones.map(({ area, talkgroup }) =>
    areaFeature(area, { colour: colourOf(talkgroup), opacity: 0.24, width: 3, key: `zone:${talkgroup}` }),
  )}
/>
<MapShapes
  shapes={[
    ...agencies.map(({ id, name, area }) => {
      const look = marked.includes(id)
        ? { colour: colour('ink'), width: 2, dashed: true }
        : { colour: colour('ink-soft'), width: 0.8 };
      return areaFeature(area, { ...look, opacity: 0, key: `agency:${id}`, tip: name });
    }),
    ...zones.flatMap(({ talkgroup, detached }) =>
      detached.map(({ position }) =>
        pointFeature(position, { colour: colourOf(talkgroup), label: `${talkgroup}, detached` }),
      ),
    ),
  ]}
/>
<MapLegend
  title="Primary talkgroup"
  items={[
    ...zones.map(({ talkgroup }) => ({ label: talkgroup, colour: colourOf(talkgroup), mark: 'area' as const })),
    ...(marked.length > 0 ? [{ label: 'Changes zone', colour: colour('ink'), mark: 'dashed' as const }] : []),
  ]}
/>
