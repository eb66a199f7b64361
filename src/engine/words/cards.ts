export { auditText, MUCH_CLOSER_MILES, shortText, skipText } from '../../analysis/cards/words';
export { levelIn } from '../../formats/forms/layout';
