/** Longitude and latitude in WGS84 degrees. */
export type LonLat = [lon: number, lat: number];

export type Line = LonLat[];

/** The coordinates of a GeoJSON MultiPolygon: parts, each an outer ring followed by its holes. Rings are closed. */
export type Area = Line[][];

export type Bounds = [west: number, south: number, east: number, north: number];
