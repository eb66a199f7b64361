export { comparisonSentences, functionNoun, orderChangeWords } from '../../analysis/compare/words';
export { checkProposalSize, isProposalFile, PROPOSAL_OPENING_BYTES } from '../../formats/plan-file/proposal-kind';
export { isDate, LONGEST_NAME } from '../../plan/proposals/limits';
