<!-- @component Both sides of each conflict, since "redrawn" and "redrawn" is no basis for a choice. -->
<script lang="ts">
  import { linesFeature, pointFeature } from '../../../geo/features';
  import type { Conflict } from '../../../plan/proposals/conflicts';
  import MapLegend from '../../map/MapLegend.svelte';
  import MapShapes from '../../map/MapShapes.svelte';
  import { pointsOf, view } from '../../map/view.svelte';
  import { colour } from '../../state/theme.svelte';

  const SIDES = [
    { side: 'plan', label: 'Adopted plan', token: 'series-2', dashed: false, width: 5 },
    { side: 'proposal', label: 'Proposal', token: 'series-3', dashed: true, width: 3 },
  ] as const;
  const { conflicts }: { conflicts: Conflict[] } = $props();

  const shapes = $derived(
    SIDES.flatMap(({ side, label, token, dashed, width }) =>
      conflicts.flatMap(({ id, sketches: { [side]: sketch } }) => {
        const look = { colour: colour(token), key: `conflict:${id}`, tip: label };
        return [
          ...(sketch.lines.length > 0 ? [linesFeature(sketch.lines, { ...look, dashed, width })] : []),
          ...sketch.points.map((point) => pointFeature(point, { ...look, label })),
        ];
      }),
    ),
  );

  $effect(() =>
    view.fit(
      shapes.flatMap((shape) => pointsOf(shape.geometry)),
      14,
    ),
  );
</script>

{#if shapes.length > 0}
  <MapShapes {shapes} />
  <MapLegend
    title="In conflict"
    items={SIDES.map(({ label, token, dashed }) => ({
      label,
      colour: colour(token),
      mark: dashed ? 'dashed' : 'line',
    }))}
  />
{/if}
