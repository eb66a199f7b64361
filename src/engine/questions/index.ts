// Every question that `Engine.ask` answers. Each takes a workbench first, and returns plain data that can leave a worker.
export * from './boxes';
export * from './coverage';
export * from './dispatch';
export * from './exceptions';
export * from './guide-misses';
export * from './map';
export * from './miles';
export * from './overview';
export * from './search';
export * from './zones';
export * from './tables';
export * from './checks';
export * from './guide';
