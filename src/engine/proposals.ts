// What the command needs of proposals, beside the questions.
export { comparePlans, addressChanges } from '../analysis/compare/compare-plans';
export { unpackProposal } from '../formats/plan-file/proposal-files';
export {
  adoptedPlan,
  applyProposal,
  conflictCount,
  findProposal,
  proposedPlan,
  requireProposal,
} from '../plan/proposals/apply';
export { manageProposals } from '../plan/proposals/manage';
export { addressTable } from './questions/proposals/address-table';
