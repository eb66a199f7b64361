export { changesBox } from '../../analysis/submission/listing/numbers';
export { boxesText, longDate, numberTexts, remarkOn, today } from '../../analysis/submission/words';
