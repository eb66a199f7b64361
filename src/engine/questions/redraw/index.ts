export * from './advice';
export * from './drawing';
