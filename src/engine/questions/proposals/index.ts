export * from './compare';
export * from './review';
