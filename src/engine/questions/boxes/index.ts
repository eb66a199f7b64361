export * from './card-files';
export * from './cards';
export * from './setups';
