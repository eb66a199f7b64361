// What the app and the command say of coverage and mutual aid. Importing this does not pull in the rest of the engine.
export { chartOf } from '../../analysis/coverage/chart';
export { noFixWords } from '../../analysis/coverage/diagnosis-words';
export {
  amountText,
  AREA_KINDS,
  bandLabels,
  caveatWords,
  DEMAND_NOUN,
  DEMAND_NOUNS,
  estimateLabel,
  MOST_NTH,
  sentenceCase,
  shareWords,
  targetWords,
  uncoveredOf,
  valueText,
  valueWords,
  verdictWords,
} from '../../analysis/coverage/words';
export { flowLines } from '../../analysis/mutual-aid/flow-lines';
export { giversAndReceivers } from '../../analysis/mutual-aid/sides';
export { aidWords, effectWords, nameIn, neverCalledWords, oneSidedWords } from '../../analysis/mutual-aid/words';
export { FIGURE_NAMES, FIGURES } from '../../plan/standards/figures';
export { STANDARD_IDS, STANDARDS, STANDARDS_CAVEAT } from '../../plan/standards/standards';
