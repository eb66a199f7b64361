export * from './bridges';
export * from './changes';
export * from './fixes';
export * from './siting';
