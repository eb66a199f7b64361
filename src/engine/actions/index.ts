// Everything that a user can do to a plan, by task. Each takes a workbench and the user's intent, and returns a `Change`.
export * as cards from './cards';
export * as checks from './checks';
export * as feed from './feed';
export * as proposals from './proposals';
export * as records from './records';
export * as redraw from './redraw';
export * as settings from './settings';
export * as setups from './setups';
export * as tables from './tables';
export * as transfers from './transfers';
export * as travel from './travel';
export * as whatIf from './what-if';
export * as zones from './zones';
