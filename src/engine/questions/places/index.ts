export * from './miles';
export * from './search';
