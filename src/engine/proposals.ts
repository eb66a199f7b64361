// What the command needs to open a proposal on a plan before it has an engine.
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
