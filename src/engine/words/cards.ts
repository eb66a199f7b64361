export { DEMAND_NOUNS, MEASURE_CHOICES, milesMeaning } from '../../analysis/county/measure-words';
export { auditText, firstDueShareText, MUCH_CLOSER_MILES, shortText, skipText } from '../../analysis/cards/words';
export { levelIn } from '../../plan/policy/type-names';
