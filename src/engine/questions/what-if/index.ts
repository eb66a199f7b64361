export * from './bridges';
export * from './changes';
export * from './mends';
export * from './siting';
export * from './sql';
