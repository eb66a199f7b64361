import type { Feature, Geometry } from 'geojson';
import type { ExpressionSpecification as Expression, LayerSpecification } from 'maplibre-gl';
import { colour } from '../state/theme.svelte';
import { byZoom, FONTS, ofType, propertyOr, whenLit } from './expressions';
import { SLOTS } from './style';

/** How a feature is drawn. Colours are values from `colour()`, not token names. */
export interface Look {
  colour: string;
  /** Of a line or an area's outline, or a point's radius, in pixels. */
  width?: number;
  /** Of an area's fill, or of a line. */
  opacity?: number;
  dashed?: boolean;
  /** A pale edge that sets a route off from the roads under it. */
  cased?: boolean;
  /** The width shrinks as the map zooms out, for colouring many roads. */
  scaled?: boolean;
  /** Text beside a point. */
  label?: string;
  /** Text beside the pointer. */
  tip?: string;
  /** Lights up with the rows and features that share it. */
  key?: string;
}

export type Shape = Feature<Geometry, Look>;

/** The layers that draw one source of shapes, each with the slot that it goes in. */
export function shapeLayers(source: string, underStations: boolean): [LayerSpecification, slot: string][] {
  const paint: Expression = ['get', 'colour'];
  const is = (name: keyof Look): Expression => ['to-boolean', ['get', name]];
  const stroked: Expression = ['!', ofType('Point')];
  const width: Expression = ['+', propertyOr('width', 2.5), whenLit(2.5, 0)];
  const scaledBy = (factor: number): Expression => ['*', width, ['case', is('scaled'), factor, 1]];
  const line = (id: string, filter: Expression, more: object): [LayerSpecification, string] => [
    {
      id: `${source}-${id}`,
      type: 'line',
      source,
      filter: ['all', stroked, filter],
      layout: { 'line-cap': id === 'dashed' ? 'butt' : 'round', 'line-join': 'round' },
      paint: {
        'line-color': paint,
        'line-width': byZoom(9, scaledBy(0.45), 13, scaledBy(1), 17, scaledBy(2.5)),
        'line-opacity': ['case', ofType('Polygon'), 1, whenLit(1, propertyOr('opacity', 1))],
        ...more,
      },
    },
    SLOTS.lines,
  ];
  const halo = colour('map-halo');
  return [
    [
      {
        id: `${source}-fill`,
        type: 'fill',
        source,
        filter: ofType('Polygon'),
        paint: { 'fill-color': paint, 'fill-opacity': ['+', propertyOr('opacity', 0.15), whenLit(0.12, 0)] },
      },
      SLOTS.areas,
    ],
    line('casing', is('cased'), { 'line-color': halo, 'line-width': ['+', width, 2.5] }),
    line('line', ['!', is('dashed')], {}),
    line('dashed', is('dashed'), { 'line-dasharray': [2, 1.5] }),
    // Routes share roads, so the one that is pointed at is drawn again over the others.
    line('lit', ['all', is('cased'), is('key')], { 'line-color': colour('ink'), 'line-opacity': whenLit(1, 0) }),
    [
      {
        id: `${source}-point`,
        type: 'circle',
        source,
        filter: ofType('Point'),
        paint: {
          'circle-color': paint,
          'circle-radius': ['+', propertyOr('width', 6), whenLit(3, 0)],
          'circle-opacity': propertyOr('opacity', 1),
          'circle-stroke-color': halo,
          'circle-stroke-width': ['min', 2, ['/', propertyOr('width', 6), 4]],
        },
      },
      underStations ? SLOTS.underStations : SLOTS.points,
    ],
    [
      {
        id: `${source}-label`,
        type: 'symbol',
        source,
        filter: is('label'),
        layout: {
          'text-field': ['get', 'label'],
          'text-font': FONTS.bold,
          'text-size': 12.5,
          'text-variable-anchor': ['top', 'bottom', 'left', 'right'],
          'text-radial-offset': 1.1,
        },
        paint: { 'text-color': colour('ink'), 'text-halo-color': halo, 'text-halo-width': 1.8 },
      },
      SLOTS.points,
    ],
  ];
}
