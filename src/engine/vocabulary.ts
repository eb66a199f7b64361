// The small pure parts of the engine that a front end may call directly. Importing this does not pull in the rest.
export { boundsOf } from '../geo/measure';
export { choiceLabel } from '../plan/choice-labels';
export { creditOf, OSM_COPYRIGHT_URL, OSM_CREDIT, osmTables } from '../plan/credit';
export { InputError, isInputError } from '../plan/errors';
export { compareIds, looseKey } from '../plan/ids';
export { ALARMS, EMPTY_PLAN, FORM_FUNCTIONS, ROLES, TABLES } from '../plan/schema';
export { counted, formatCount, listed, ordinal } from '../plan/words';
export { CHECK_WORDS } from '../analysis/checks/words';
export { demandWords, WEIGHINGS, withArticle } from '../analysis/coverage/words';
export { fileKind, type FileKind } from '../formats/file-kind';
export { checkFileSize } from '../formats/limits';
export { toCsv } from '../formats/write/csv';
export { areaFeature, lineFeature, linesFeature, pointFeature } from '../geo/features';
export { stationBadge, stationLabel, stationShortName } from '../plan/station-names';
export { LOCATION_COLUMNS, MATCH_METHODS } from '../analysis/locate/words';
