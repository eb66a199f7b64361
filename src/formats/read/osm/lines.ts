import type { Position } from 'geojson';
import { counted, listed } from '../../../plan/words';
import { geometryOf } from '../../geometry';
import { FeatureLayer } from '../layer';
import { polygonsOf } from '../rings';
import { BARRIER_NOTE, cutAtBarriers } from './barriers';
import { indexIn, sortedNodes, type Extract } from './extract';
import { isLake, onewayOf, roadClassOf, roadNames, roadStatusOf } from './tags';

/** Each way is split at every node that roads share, since in OpenStreetMap all of those are junctions. */
export function roadLayer({ roads, otherHighways, barriers, positionOf }: Extract): FeatureLayer {
  const layer = new FeatureLayer(['name', 'alias', 'oneway', 'class', 'status']);
  const uses = sortedNodes(roads);
  const isShared = (node: number): boolean => uses[indexIn(uses, node) + 1] === node;
  const isBarrier = (position: Position): boolean => barriers.size > 0 && barriers.has(String(position));
  let lost = 0;
  for (const { tags, ways } of roads) {
    const [name, ...alias] = roadNames(tags);
    const oneway = onewayOf(tags);
    const lines = piecesOf(ways[0], positionOf, isShared);
    if (lines.length === 0) lost++;
    else if (!ways[0].every(positionOf)) {
      layer.notes.add('warning', 'A road has points that the file lacks, and is cut there.', layer.rows.length + 1);
    }
    const [roadClass, status] = [roadClassOf(tags), roadStatusOf(tags)];
    const stops = status === 'open' && roadClass !== 'path' ? isBarrier : (): boolean => false;
    for (const { line, isBarred } of lines.flatMap((whole) => cutAtBarriers(whole, stops, true))) {
      const at = layer.rows.length + 1;
      const cells = { name, alias, oneway: oneway ?? 'B', class: roadClass, status: isBarred ? 'closed' : status };
      layer.add(at, cells, { type: 'LineString', coordinates: line });
      if (isBarred) layer.notes.add('assumed', BARRIER_NOTE, at);
      if (!oneway) layer.notes.add('assumed', `A road tagged oneway=${tags.oneway} was read as two-way.`, at);
    }
  }
  if (lost > 0) layer.notes.add('skipped', `Left out, as the file lacks their points: ${counted(lost, 'road')}.`);
  const others = [...otherHighways].map(([value, count]) => `${value} (${count})`);
  if (others.length > 0)
    layer.notes.add('skipped', `Left out, as no roads to drive: ways tagged ${listed(others, 12)}.`);
  return layer;
}

export function waterLayer({ water, positionOf }: Extract): FeatureLayer {
  const layer = new FeatureLayer(['name']);
  let lost = 0;
  for (const { tags, ways } of water) {
    const chains = joinEnds(ways);
    const whole = chains.every((chain) => chain.length > 3 && chain[0] === chain.at(-1) && chain.every(positionOf));
    const pieces = chains.flatMap((chain) => piecesOf(chain, positionOf));
    // A lake that runs off the edge of the file is drawn as its shore.
    const geometry = geometryOf(isLake(tags) && whole ? { area: polygonsOf(pieces, false) } : { line: pieces });
    if (geometry) layer.add(layer.rows.length + 1, { name: tags.name }, geometry);
    else lost++;
  }
  if (lost > 0) {
    layer.notes.add(
      'skipped',
      `Left out, as the file lacks their points: ${counted(lost, 'river or lake', 'rivers and lakes')}.`,
    );
  }
  return layer;
}

/** Cuts a way at junctions, and where its nodes are missing: a straight line across the gap would be a false road. */
function piecesOf(
  nodes: number[],
  positionOf: Extract['positionOf'],
  isJunction?: (node: number) => boolean,
): Position[][] {
  const pieces: Position[][] = [[]];
  nodes.forEach((node, index) => {
    if (node === nodes[index - 1]) return;
    const position = positionOf(node);
    if (position) pieces[pieces.length - 1].push(position);
    if (!position || isJunction?.(node)) pieces.push(position ? [position] : []);
  });
  return pieces.filter((piece) => piece.length > 1);
}

/** Strings together the ways of an outline, which come in any order and direction. */
function joinEnds(ways: number[][]): number[][] {
  const left = ways.filter((way) => way.length > 1);
  const chains: number[][] = [];
  for (let chain = left.shift(); chain; chain = left.shift()) {
    while (chain[0] !== chain.at(-1)) {
      const end = chain.at(-1);
      const index = left.findIndex((way) => way[0] === end || way.at(-1) === end);
      if (index < 0) break;
      const [next] = left.splice(index, 1);
      chain = chain.concat((next[0] === end ? next : next.toReversed()).slice(1));
    }
    chains.push(chain);
  }
  return chains;
}
