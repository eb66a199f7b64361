export { timersFor, typeOf } from './incident-types';
export { policyOf } from './policy';
export type { IncidentType, Policy, Timer } from './schema';
