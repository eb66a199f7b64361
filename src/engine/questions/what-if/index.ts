export * from './changes';
export * from './siting';
export * from './sql';
