import { servedBy, type Crew } from '../../county/crews';
import { networkOf } from '../../county/network';
import type { Database } from '../../db/database';
import type { Line } from '../../geo/types';
import type { Plan } from '../../plan/types';
import { pieceLines } from '../../routing/pieces';
import { postOf, type CoverGroups } from './cover-groups';
import GAP from './gap.sql?raw';

/** One function's gap. */
export interface Gap {
  demand: number;
  roadMiles: number;
  groups: Set<number>;
}

interface GapRow extends Omit<Gap, 'groups'> {
  scenario: number;
  function: number;
  groups: Iterable<number>;
}

/** Demand is reported to a hundredth, since road miles and estimated addresses come in fractions. */
export const reportDemand = (demand: number): number => Math.round(demand * 100) / 100 + 0;

export const totalOf = (gaps: readonly { demand: number }[]): number =>
  reportDemand(gaps.reduce((sum, gap) => sum + gap.demand, 0));

export function staffedPosts(cover: CoverGroups, crews: readonly Crew[]): Set<number> {
  const posts = new Set<number>();
  for (const { units, at } of crews) {
    for (const fn of servedBy(units, cover.functions)) posts.add(postOf(cover, fn, at.key));
  }
  return posts;
}

function loadGroups(db: Database, cover: CoverGroups): void {
  const { groups, homePosts } = cover;
  db.keep('cover_groups', [cover], () => ({
    group_key: Int32Array.from(groups.keys()),
    function_key: Int32Array.from(groups, (group) => group.function),
    weight: Float64Array.from(groups, (group) => group.weight),
    road_miles: Float64Array.from(groups, (group) => group.roadMiles),
    home_posts: Int32Array.from(groups, (group) => group.posts.filter((post) => homePosts.has(post)).length),
  }));
  db.keep('cover_posts', [cover], () => ({
    group_key: Int32Array.from(groups.flatMap((group, key) => group.posts.map(() => key))),
    post_key: Int32Array.from(groups.flatMap((group) => group.posts)),
  }));
}

/** For each scenario, given as its available crews, the gap of each function. */
export function gapsOf(db: Database, cover: CoverGroups, scenarios: readonly (readonly Crew[])[]): Gap[][] {
  const gaps = scenarios.map(() => cover.functions.map((): Gap => ({ demand: 0, roadMiles: 0, groups: new Set() })));
  const changes = scenarios.flatMap((crews, scenario) => {
    const staffed = staffedPosts(cover, crews);
    return [...new Set([...cover.homePosts, ...staffed])]
      .map((post) => ({ scenario, post, change: Number(staffed.has(post)) - Number(cover.homePosts.has(post)) }))
      .filter(({ change }) => change !== 0);
  });
  if (changes.length === 0 || cover.groups.length === 0) return gaps;
  loadGroups(db, cover);
  db.load('post_changes', {
    scenario: Int32Array.from(changes, (row) => row.scenario),
    post_key: Int32Array.from(changes, (row) => row.post),
    change: Int32Array.from(changes, (row) => row.change),
  });
  for (const row of db.query<GapRow>(GAP)) {
    gaps[row.scenario][row.function] = { demand: row.demand, roadMiles: row.roadMiles, groups: new Set(row.groups) };
  }
  return gaps;
}

/** The roads of some of one function's groups. */
export function roadsOf(plan: Plan, cover: CoverGroups, fn: number, groups: Iterable<number>): Line[] {
  const chosen = new Uint8Array(cover.groups.length + 1);
  for (const group of groups) chosen[group + 1] = 1;
  if (!chosen.includes(1)) return [];
  return pieceLines(networkOf(plan), cover.demand.pieces, (piece) => chosen[cover.groupAt(fn, piece) + 1] === 1);
}
