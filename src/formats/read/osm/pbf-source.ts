import { NO_TAGS, type OsmSource, type PassProgress, type Tags } from './elements';
import { eachField, packedBlocks, unpackBlock } from './pbf-blocks';

// Field numbers are those of osmformat.proto.
const [NODE, DENSE_NODES, WAY, RELATION] = [1, 2, 3, 4];
const WAY_MEMBER = 1;

interface Block {
  strings: string[];
  /** In billionths of a degree. */
  granularity: number;
  latOffset: number;
  lonOffset: number;
}

type ReadElement = (message: Uint8Array, block: Block) => void;
type VisitNode = Parameters<OsmSource['nodes']>[0];

export function pbfSource(bytes: Uint8Array, progress: PassProgress): OsmSource {
  const blocks = packedBlocks(bytes);
  /** Learnt on the first pass, so that later ones unpack only the blocks that they need. */
  const kindsIn: Set<number>[] = [];
  const scan = (readers: Record<number, ReadElement | undefined>): void =>
    blocks.forEach((packed, index) => {
      if (kindsIn[index] && ![...kindsIn[index]].some((kind) => readers[kind])) return;
      progress(index / blocks.length);
      const kinds = (kindsIn[index] = new Set());
      const { block, groups } = readBlock(unpackBlock(packed));
      for (const group of groups) {
        eachField(group, (kind, pbf) => {
          kinds.add(kind);
          readers[kind]?.(pbf.readBytes(), block);
        });
      }
    });
  const members =
    (kind: number, visit: (id: number, members: number[], tags: Tags) => void): ReadElement =>
    (message, block) =>
      visit(...readMembers(kind, message, block));
  return {
    nodes: (visit) =>
      scan({
        [NODE]: (message, block) => readNode(message, block, visit),
        [DENSE_NODES]: (message, block) => readDenseNodes(message, block, visit),
      }),
    ways: (visit) => scan({ [WAY]: members(WAY, visit) }),
    relations: (visit) => scan({ [RELATION]: members(RELATION, visit) }),
  };
}

function readBlock(message: Uint8Array): { block: Block; groups: Uint8Array[] } {
  const block: Block = { strings: [], granularity: 100, latOffset: 0, lonOffset: 0 };
  const groups: Uint8Array[] = [];
  eachField(message, (field, pbf) => {
    if (field === 1) eachField(pbf.readBytes(), (_, table) => block.strings.push(table.readString()));
    if (field === 2) groups.push(pbf.readBytes());
    if (field === 17) block.granularity = pbf.readVarint();
    if (field === 19) block.latOffset = pbf.readVarint(true);
    if (field === 20) block.lonOffset = pbf.readVarint(true);
  });
  return { block, groups };
}

const lonOf = (block: Block, units: number): number => (block.lonOffset + block.granularity * units) / 1e9;
const latOf = (block: Block, units: number): number => (block.latOffset + block.granularity * units) / 1e9;

function tagsOf(keys: number[], values: number[], { strings }: Block): Tags {
  if (keys.length === 0) return NO_TAGS;
  const tags: Record<string, string> = {};
  keys.forEach((key, index) => (tags[strings[key]] = strings[values[index]]));
  return tags;
}

/** Ids and coordinates are stored as differences from the one before. */
function runningSums(steps: number[]): number[] {
  let sum = 0;
  return steps.map((step) => (sum += step));
}

function readNode(message: Uint8Array, block: Block, visit: VisitNode): void {
  const [keys, values]: number[][] = [[], []];
  let [id, lat, lon] = [0, NaN, NaN];
  eachField(message, (field, pbf) => {
    if (field === 1) id = pbf.readSVarint();
    if (field === 2 || field === 3) pbf.readPackedVarint(field === 2 ? keys : values);
    if (field === 8) lat = pbf.readSVarint();
    if (field === 9) lon = pbf.readSVarint();
  });
  visit(id, lonOf(block, lon), latOf(block, lat), tagsOf(keys, values, block));
}

function readDenseNodes(message: Uint8Array, block: Block, visit: VisitNode): void {
  const steps: Record<number, number[] | undefined> = { 1: [], 8: [], 9: [] };
  /** Each node's keys and values in turn, then a zero. */
  const pairs: number[] = [];
  eachField(message, (field, pbf) => {
    if (steps[field]) pbf.readPackedSVarint(steps[field]);
    if (field === 10) pbf.readPackedVarint(pairs);
  });
  const [ids, lats, lons] = [1, 8, 9].map((field) => runningSums(steps[field] ?? []));
  let at = 0;
  ids.forEach((id, index) => {
    const [keys, values]: number[][] = [[], []];
    for (; pairs[at]; at += 2) {
      keys.push(pairs[at]);
      values.push(pairs[at + 1]);
    }
    at++;
    visit(id, lonOf(block, lons[index]), latOf(block, lats[index]), tagsOf(keys, values, block));
  });
}

/** A way with its nodes, or a relation with its ways. */
function readMembers(kind: number, message: Uint8Array, block: Block): [id: number, members: number[], tags: Tags] {
  const [keys, values, steps, types]: number[][] = [[], [], [], []];
  let id = 0;
  eachField(message, (field, pbf) => {
    if (field === 1) id = pbf.readVarint(true);
    if (field === 2 || field === 3) pbf.readPackedVarint(field === 2 ? keys : values);
    if (field === (kind === WAY ? 8 : 9)) pbf.readPackedSVarint(steps);
    if (field === 10 && kind === RELATION) pbf.readPackedVarint(types);
  });
  const members = runningSums(steps).filter((_, index) => kind === WAY || types[index] === WAY_MEMBER);
  return [id, members, tagsOf(keys, values, block)];
}
