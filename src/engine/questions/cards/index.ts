export * from './cards';
export * from './files';
