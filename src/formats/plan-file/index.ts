export { tableToOutput } from './output';
export { packPlan, unpackPlan } from './pack';
export { planFromFiles, planToFiles } from './plan-files';
