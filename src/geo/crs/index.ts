export { identifyCrs } from './identify';
export { searchCrs } from './search';
export { suggestCrs, type CrsSuggestion } from './suggest';
export { describeCrs, fromLonLat, toLonLat } from './transform';
