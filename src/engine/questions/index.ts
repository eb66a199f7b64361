// Every question that `Engine.ask` answers, by task. Each takes a workbench, and returns data that can leave a worker.
export * as cards from './cards';
export * as checks from './checks';
export * as coverage from './coverage';
export * as dispatch from './dispatch';
export * as guide from './guide';
export * as map from './map';
export * as places from './places';
export * as plan from './plan';
export * as proposals from './proposals';
export * as records from './records';
export * as redraw from './redraw';
export * as setups from './setups';
export * as sql from './sql';
export * as submission from './submission/submission';
export * as transfers from './transfers';
export * as whatIf from './what-if';
export * as zones from './zones';
