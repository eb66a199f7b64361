/** The scheme before a blob's URL that has the map's worker load it and keep it to itself. */
export const UNECHOED = 'unechoed';
