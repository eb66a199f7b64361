import type { ExpressionSpecification as Expression, LayerSpecification } from 'maplibre-gl';
import { colour } from '../state/theme.svelte';
import { byZoom, FONTS } from './expressions';

export const NOT_DRIVEN_LAYER = 'roads-not-driven';

const ofClass = (...classes: string[]): Expression => ['in', ['get', 'class'], ['literal', classes]];

const fromZoom = (zoom: number, before: unknown, after: unknown): Expression =>
  ['step', ['zoom'], before, zoom, after] as Expression;

function byClass(freeway: number, major: number, minor: number, local: number, service: number): Expression {
  return [
    'match',
    ['get', 'class'],
    'freeway',
    freeway,
    'major',
    major,
    ['minor', 'ramp'],
    minor,
    'service',
    service,
    local,
  ];
}

/** Far out a road is its edge alone, a thin grey line. Its surface opens up inside that as the map zooms in. */
function roadPair(id: string, filter: Expression, edge: string | Expression, surface: string): LayerSpecification[] {
  const shared = {
    type: 'line',
    source: 'roads',
    filter,
    // Round ends are most of a far road's triangles, and are too small to see.
    layout: { 'line-cap': fromZoom(12, 'butt', 'round'), 'line-join': fromZoom(12, 'bevel', 'round') },
  } as const;
  const edgeWidth = byZoom(
    8,
    byClass(1.4, 0.8, 0.4, 0.25, 0),
    12,
    byClass(3.4, 2, 1.3, 0.8, 0.4),
    13.2,
    byClass(4.8, 3.4, 2.2, 1.3, 0.7),
    14,
    byClass(6, 5.5, 4.4, 3.4, 1.6),
    18,
    byClass(22, 22, 19, 16, 8),
  );
  const surfaceWidth = byZoom(
    10,
    byClass(0.8, 0, 0, 0, 0),
    13.2,
    byClass(3.2, 1.6, 0.5, 0, 0),
    14,
    byClass(4.4, 3.9, 2.8, 1.8, 0.4),
    18,
    byClass(20, 20, 17, 14, 6),
  );
  return [
    { ...shared, id: `${id}-edge`, paint: { 'line-color': edge, 'line-width': edgeWidth } },
    { ...shared, id, minzoom: 10, paint: { 'line-color': surface, 'line-width': surfaceWidth } },
  ];
}

export function roadLayers(): LayerSpecification[] {
  // Seen whole, a state's lanes are only a grey haze.
  const streets = fromZoom(8, ofClass('major'), ofClass('major', 'minor', 'local', 'service'));
  const streetEdge: Expression = ['case', ofClass('major', 'minor'), colour('map-major'), colour('map-road-edge')];
  return [
    {
      id: 'paths',
      type: 'line',
      source: 'roads',
      minzoom: 14,
      filter: ofClass('path'),
      paint: { 'line-color': colour('map-road-edge'), 'line-dasharray': [2, 2] },
    },
    ...roadPair('streets', streets, streetEdge, colour('map-road')),
    ...roadPair('freeways', ofClass('freeway', 'ramp'), colour('map-freeway-edge'), colour('map-freeway')),
    {
      id: NOT_DRIVEN_LAYER,
      type: 'line',
      source: 'roads',
      minzoom: 11,
      filter: ofClass('not-driven'),
      paint: {
        'line-color': colour('map-not-driven'),
        'line-width': byZoom(11, 1, 14, 2, 18, 5),
        'line-dasharray': [2, 1.2],
      },
    },
  ];
}

export function roadLabelLayers(): LayerSpecification[] {
  const names = (id: string, minzoom: number, filter: Expression): LayerSpecification => ({
    id,
    type: 'symbol',
    source: 'roads',
    minzoom,
    filter,
    layout: {
      'symbol-placement': 'line',
      'text-field': ['get', 'name'],
      'text-font': FONTS.regular,
      'text-size': byZoom(12, 10, 18, 13),
      'text-max-angle': 35,
    },
    paint: { 'text-color': colour('map-label'), 'text-halo-color': colour('map-halo'), 'text-halo-width': 1.4 },
  });
  return [
    {
      id: 'one-ways',
      type: 'symbol',
      source: 'roads',
      minzoom: 15,
      filter: ['!=', ['get', 'oneway'], 'B'],
      layout: {
        'symbol-placement': 'line',
        'symbol-spacing': 140,
        'icon-image': 'arrow',
        'icon-rotate': ['match', ['get', 'oneway'], 'TF', 180, 0],
      },
    },
    names('street-names', 13.5, ofClass('local', 'service', 'path', 'not-driven')),
    names('road-names', 11.5, ofClass('freeway', 'major', 'minor')),
  ];
}
