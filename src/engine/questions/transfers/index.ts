export * from './before-the-fire';
export * from './board';
export * from './lists';
export * from './unit-names';
