import { describe, expect, it } from 'vitest';
import { paperMap } from '../../src/reports/pdf/map';
import { at, planOf, road, station } from '../support/grid-town';

const svgOf = (tables, more = {}) =>
  paperMap(planOf(tables), { bounds: [...at(0, 0), ...at(1, 1)], width: 224, height: 224, ...more }).svg;
/** Each text is drawn twice where it has a halo. The map is 200 points to the mile. */
const copies = (svg, text) => svg.split(`>${text}<`).length - 1;
// prettier-ignore
const eastward = (name, x0, x1, y = 0.5) => road(name, [[x0, y], [x1, y]]);

describe('a paper map', () => {
  it('names a street whose segments are each far shorter than its name', () => {
    const roads = Array.from({ length: 50 }, (_, i) => eastward('Massachusetts Ave', i / 50, (i + 1) / 50));
    expect(copies(svgOf({ roads }), 'Massachusetts Ave')).toBe(2);
  });

  it('names a street whose middle is off the map, or under a station', () => {
    expect(copies(svgOf({ roads: [eastward('Long Rd', 0.3, 9)] }), 'Long Rd')).toBe(2);
    const stations = [station('1', 0.5, 0.5)];
    expect(copies(svgOf({ roads: [eastward('Main St', 0, 1)], stations }), 'Main St')).toBe(2);
  });

  it('lets a name overhang a short street only if it is wanted', () => {
    const roads = [eastward('Copperbrook Pl', 0.4, 0.53)];
    expect(copies(svgOf({ roads }), 'Copperbrook Pl')).toBe(0);
    expect(copies(svgOf({ roads }, { streets: ['Copperbrook Pl'] }), 'Copperbrook Pl')).toBe(2);
  });

  it('has a station in its legend only when it shows one, and draws a point over it', () => {
    const roads = [eastward('Main St', 0, 1)];
    expect(copies(svgOf({ roads, stations: [station('1', 5, 5)] }), 'Station')).toBe(0);
    const points = [{ position: at(0.5, 0.5), colour: 'red', radius: 4 }];
    const svg = svgOf({ roads, stations: [station('7', 0.5, 0.5)] }, { points });
    expect([copies(svg, 'Station'), copies(svg, '#')]).toEqual([1, 1]);
    expect(svg.indexOf('<circle')).toBeGreaterThan(svg.indexOf('>7<'));
  });

  it('does not label a point that is just off the map', () => {
    const points = [{ position: at(0.5, 1.08), colour: 'red', label: '3.20 mi' }];
    expect(copies(svgOf({ roads: [eastward('Main St', 0, 1)] }, { points }), '3.20 mi')).toBe(0);
  });
});
