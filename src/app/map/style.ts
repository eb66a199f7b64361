import type {
  ExpressionSpecification as Expression,
  LayerSpecification,
  SourceSpecification,
  StyleSpecification,
} from 'maplibre-gl';
import type { BaseLayer } from '../../engine/questions/map';
import { colour } from '../state/theme.svelte';
import { byZoom, FONTS, ofType, whenLit } from './expressions';
import { roadLabelLayers, roadLayers } from './road-layers';

export const BASE_SOURCES: BaseLayer[] = ['water', 'boxes', 'roads', 'boxPoints', 'stations', 'communities'];

/** Workspaces add their layers just under these empty ones. */
export const SLOTS = {
  areas: 'slot-areas',
  lines: 'slot-lines',
  underStations: 'slot-under-stations',
  points: 'slot-points',
};

export function emptySource(): SourceSpecification {
  return { type: 'geojson', data: { type: 'FeatureCollection', features: [] }, promoteId: 'key' };
}

const slot = (id: string): LayerSpecification => ({ id, type: 'background', layout: { visibility: 'none' } });
const halo = (): object => ({ 'text-halo-color': colour('map-halo'), 'text-halo-width': 1.4 });

function boxFill(): LayerSpecification {
  const tints = Array.from({ length: 7 }, (_, i) => colour(`map-tint-${i}`));
  const tint: Expression = ['to-color', ['at', ['get', 'tint'], ['literal', tints]]];
  return { id: 'boxes', type: 'fill', source: 'boxes', paint: { 'fill-color': whenLit(colour('accent-soft'), tint) } };
}

function waterLayers(): LayerSpecification[] {
  const water = colour('map-water');
  return [
    { id: 'lakes', type: 'fill', source: 'water', filter: ofType('Polygon'), paint: { 'fill-color': water } },
    {
      id: 'streams',
      type: 'line',
      source: 'water',
      filter: ofType('LineString'),
      paint: { 'line-color': water, 'line-width': byZoom(9, 0.8, 16, 5) },
    },
  ];
}

function boxBorders(): LayerSpecification {
  const paint = { 'line-color': colour('map-border'), 'line-width': byZoom(9, 0.5, 15, 1.8), 'line-opacity': 0.5 };
  return { id: 'box-borders', type: 'line', source: 'boxes', paint };
}

function placeLabels(): LayerSpecification[] {
  const special: Expression = ['==', ['get', 'kind'], 'special'];
  const boxPaint = { 'text-color': colour('map-box-label'), ...halo() };
  return [
    {
      id: 'water-names',
      type: 'symbol',
      source: 'water',
      minzoom: 11,
      filter: ofType('LineString'),
      layout: {
        'symbol-placement': 'line',
        'symbol-spacing': 500,
        'text-field': ['get', 'name'],
        'text-font': FONTS.regular,
        'text-size': 11,
      },
      paint: { 'text-color': colour('map-water-label'), ...halo() },
    },
    {
      id: 'special-boxes',
      type: 'symbol',
      source: 'boxPoints',
      minzoom: 13,
      filter: special,
      layout: {
        'icon-image': 'site',
        'icon-allow-overlap': true,
        'text-field': ['step', ['zoom'], '', 14.5, ['concat', ['get', 'id'], ' ', ['get', 'name']]],
        'text-font': FONTS.regular,
        'text-size': 11,
        'text-anchor': 'top',
        'text-offset': [0, 0.7],
        'text-optional': true,
      },
      paint: boxPaint,
    },
    {
      id: 'box-numbers',
      type: 'symbol',
      source: 'boxPoints',
      minzoom: 11.3,
      filter: ['!', special],
      layout: {
        'text-field': ['get', 'id'],
        'text-font': FONTS.bold,
        'text-size': byZoom(11, 10, 16, 15),
        'text-padding': 6,
        // A town's box often has its station at its centre.
        'text-variable-anchor': ['center', 'top', 'bottom', 'left', 'right'],
        'text-radial-offset': 1.4,
      },
      paint: boxPaint,
    },
    {
      id: 'communities',
      type: 'symbol',
      source: 'communities',
      maxzoom: 12.5,
      layout: {
        'text-field': ['get', 'name'],
        'text-font': FONTS.regular,
        'text-size': 11,
        'text-transform': 'uppercase',
        'text-letter-spacing': 0.08,
        'text-max-width': 7,
        'text-variable-anchor': ['center', 'top', 'bottom'],
        'text-radial-offset': 1.3,
      },
      paint: { 'text-color': colour('map-label'), ...halo() },
    },
  ];
}

function stationLayers(): LayerSpecification[] {
  return [
    {
      id: 'station-glow',
      type: 'circle',
      source: 'stations',
      paint: { 'circle-radius': 22, 'circle-color': colour('accent'), 'circle-opacity': whenLit(0.35, 0) },
    },
    {
      id: 'stations',
      type: 'symbol',
      source: 'stations',
      layout: {
        'icon-image': 'station',
        'icon-text-fit': 'both',
        'icon-allow-overlap': true,
        'text-field': ['get', 'label'],
        'text-font': FONTS.bold,
        'text-size': byZoom(9, 9.5, 14, 12),
        'text-allow-overlap': true,
      },
      paint: { 'text-color': colour('map-on-station') },
    },
  ];
}

/** The one list that orders the map's layers, from the bottom up. */
export function mapStyle(): StyleSpecification {
  return {
    version: 8,
    transition: { duration: 0 },
    sources: Object.fromEntries(BASE_SOURCES.map((id) => [id, emptySource()])),
    layers: [
      { id: 'land', type: 'background', paint: { 'background-color': colour('map-land') } },
      boxFill(),
      ...waterLayers(),
      slot(SLOTS.areas),
      ...roadLayers(),
      boxBorders(),
      slot(SLOTS.lines),
      ...roadLabelLayers(),
      ...placeLabels(),
      slot(SLOTS.underStations),
      ...stationLayers(),
      slot(SLOTS.points),
    ],
  };
}
