export type Tags = Readonly<Record<string, string | undefined>>;

export const NO_TAGS: Tags = Object.freeze({});

/** Each method reads through the whole file, whose elements may come in any order. */
export interface OsmSource {
  nodes(visit: (id: number, lon: number, lat: number, tags: Tags) => void): void;
  ways(visit: (id: number, nodes: number[], tags: Tags) => void): void;
  relations(visit: (id: number, ways: number[], tags: Tags) => void): void;
}

/** Tells what share of one pass through the file is done. */
export type PassProgress = (share: number) => void;
