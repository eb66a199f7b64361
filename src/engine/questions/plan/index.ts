export * from './overview';
export * from './tables';
