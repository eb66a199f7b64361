// The light parts of what-ifs, siting and SQL, for the app and the command.
export { searchSites } from '../../analysis/siting/search';
export { SITING_SECONDS, sitingStatusWords, sitingWords } from '../../analysis/siting/words';
export { SQL_EXAMPLES } from '../../analysis/sql/examples';
export { columnIndex, placeResult, plainCell, waysToPlace } from '../../analysis/sql/result-places';
export { SQL_VIEWS } from '../../analysis/sql/views';
