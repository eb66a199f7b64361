export { comparisonSentences, orderChangeWords } from '../../analysis/compare/words';
export { unitNoun } from '../../analysis/coverage/words';
export { checkProposalSize, isProposalFile, PROPOSAL_OPENING_BYTES } from '../../formats/plan-file/proposal-kind';
export { isDate, LONGEST_NAME } from '../../plan/proposals/limits';
