import { centreOf } from '../../geo/area';
import type { Conversion } from '../conversion';
import { writtenPair } from '../place/extent';
import type { Placer } from '../place/placer';

const MEASURE: [string, string] = ['measure_lon', 'measure_lat'];

export function convertBoxes(row: Conversion<'boxes'>, placer: Placer): void {
  row.each(() => {
    const box = row.id('box');
    if (!box) return row.reject('box', 'the box has no id');
    const area = placer.area(row);
    if (!area) return row.reject('', 'the box has no usable outline', box);
    const isLegible = writtenPair(row, MEASURE) !== undefined;
    if (!isLegible)
      row.note('assumed', 'Boxes whose measuring point cannot be read are measured to their centre.', box);
    const measure = isLegible ? placer.pair(row, MEASURE) : null;
    if (measure === undefined) return;
    row.keep({
      box,
      name: row.text('name') === box ? '' : row.text('name'),
      agency: row.id('agency'),
      agency_box: row.id('agency_box'),
      talkgroup: row.id('talkgroup'),
      esn: row.id('esn'),
      measure_lon: measure?.[0] ?? null,
      measure_lat: measure?.[1] ?? null,
      effective: row.text('effective'),
      area,
    });
  });
}

export function convertSpecialBoxes(row: Conversion<'special-boxes'>, placer: Placer): void {
  row.each(() => {
    const box = row.id('box');
    if (!box) return row.reject('box', 'the box has no id', row.text('name'));
    const position = placer.point(row, false);
    if (position === undefined) return;
    const [area, address] = [placer.area(row), row.text('address')];
    if (!position && !area && !address) row.note('warning', 'Special boxes have no address, point or outline.', box);
    row.keep({
      box,
      name: row.text('name'),
      agency: row.id('agency'),
      address,
      community: row.text('community'),
      lon: position?.[0] ?? null,
      lat: position?.[1] ?? null,
      effective: row.text('effective'),
      area,
    });
  });
}

export function convertPopulation(row: Conversion<'population'>, placer: Placer): void {
  row.each(() => {
    const [population, area] = [row.amount('population', 'the population'), placer.area(row)];
    const centre = placer.point(row, false) ?? (area && centreOf(area));
    if (!centre) return row.reject(row.layer.shape ? '' : 'lon', 'there is no point or outline');
    if (population === null) row.note('assumed', 'Blocks with a blank population were taken to have none.');
    if (population !== undefined) row.keep({ population: population ?? 0, lon: centre[0], lat: centre[1], area });
  });
}

export function convertWater(row: Conversion<'water'>, placer: Placer): void {
  row.each(() => {
    const [name, lines, area] = [row.text('name'), placer.lines(row), placer.area(row)];
    for (const line of lines) row.keep({ name, line });
    if (area) row.keep({ name, area });
    if (!area && !lines.length) row.reject('', 'there is no usable line or outline');
  });
}
