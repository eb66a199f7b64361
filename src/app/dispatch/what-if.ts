import type { DispatchQuestion, UnitStatus } from '../../analysis/dispatch/types';
import { stationName } from '../state/names';
import { route } from '../state/route.svelte';

const LABELS = {
  force: (name: string) => name,
  storm: () => 'Storm alert',
  extended: () => 'It will run long',
  unified: () => 'Unified command',
  controlled: () => 'Under control or downgraded',
  abroad: () => 'Aid given outside the county',
  out: (unit: string) => `${unit} out of service`,
  busy: (unit: string) => `${unit} busy`,
  silent: (unit: string) => `${unit} does not respond`,
  replace: (unit: string, by: string) => `${by} stands in for ${unit}`,
  lend: (unit: string, by: string) => `${by} stands in for ${unit} only`,
  move: (unit: string, to: string) => `${unit} moved to ${stationName(to)}`,
  open: (address: string, type: string) => `${type} open at ${address}`,
};

export type WhatIfKind = keyof typeof LABELS;

/** One departure from an ordinary day. They are kept in the URL, so a preview can be bookmarked. */
export type WhatIf = [kind: WhatIfKind, subject?: string, other?: string];

export const whatIfLabel = ([kind, subject = '', other = '']: WhatIf): string => LABELS[kind](subject, other);

const isWhatIf = (item: unknown): item is WhatIf =>
  Array.isArray(item) && item.every((part) => typeof part === 'string') && Object.hasOwn(LABELS, item[0]);

export function whatIfs(): WhatIf[] {
  try {
    const items: unknown = JSON.parse(route.params.if ?? '[]');
    return Array.isArray(items) ? items.filter(isWhatIf) : [];
  } catch {
    // A link that was cut short still shows its address.
    return [];
  }
}

const same = (a: WhatIf, b: WhatIf): boolean => JSON.stringify(a) === JSON.stringify(b);

export const setWhatIfs = (items: WhatIf[]): void => route.set({ if: items.length > 0 ? JSON.stringify(items) : '' });

export const isAssumed = (item: WhatIf): boolean => whatIfs().some((other) => same(item, other));

export function assume(item: WhatIf, holds = true): void {
  const isStandIn = ([kind]: WhatIf): boolean => kind === 'replace' || kind === 'lend';
  const supersedes = (other: WhatIf): boolean =>
    other[1] === item[1] && ((isStandIn(item) && isStandIn(other)) || (item[0] === 'move' && other[0] === 'move'));
  const others = whatIfs().filter((other) => !same(item, other) && !(holds && supersedes(other)));
  setWhatIfs(holds ? [...others, item] : others);
}

/** The parts of a question that the what-ifs make, on top of the transfer board's status. */
export function questionParts(items: WhatIf[], board: UnitStatus): Partial<DispatchQuestion> {
  const pairs = (kind: WhatIfKind): [string, string][] =>
    items.flatMap(([own, subject = '', other = '']) => (own === kind ? [[subject, other] as [string, string]] : []));
  const names = (kind: WhatIfKind): string[] => pairs(kind).map(([subject]) => subject);
  const holds = (kind: WhatIfKind): boolean => pairs(kind).length > 0;
  return {
    taskForces: names('force'),
    storm: holds('storm'),
    extended: holds('extended'),
    unifiedCommand: holds('unified'),
    underControl: holds('controlled'),
    outOfCounty: holds('abroad'),
    failedToRespond: names('silent'),
    outOfService: [...(board.outOfService ?? []), ...names('out')],
    locked: board.locked,
    busy: [...(board.busy ?? []), ...names('busy')],
    moved: [...(board.moved ?? []), ...pairs('move').map(([unit, to]) => ({ unit, to }))],
    openIncidents: [...(board.openIncidents ?? []), ...pairs('open').map(([address, type]) => ({ address, type }))],
    replacements: [
      ...(board.replacements ?? []),
      ...pairs('replace').map(([unit, by]) => ({ unit, by, keepsOwnCalls: true })),
      ...pairs('lend').map(([unit, by]) => ({ unit, by, keepsOwnCalls: false })),
    ],
  };
}
