import { InputError } from '../../../plan/errors';
import { WGS84 } from '../../geometry';
import { Notes } from '../../notes';
import type { InputFile, SourceLayer } from '../../source';
import type { FileOptions } from '../options';
import { xmlEncoding } from '../xml';
import { extract } from './extract';
import { roadLayer, waterLayer } from './lines';
import { pbfSource } from './pbf-source';
import { addressLayer, stationLayer } from './sites';
import { xmlSource } from './xml-source';

const LAYERS = { roads: roadLayer, stations: stationLayer, addresses: addressLayer, water: waterLayer };
const PASSES = 3;

/** The layers are named for their roles and have the plan's own columns. One with nothing in it is left out. */
export function readOsm(file: InputFile, kind: 'pbf' | 'xml', options: FileOptions): SourceLayer[] {
  let pass = 0;
  const progress = (share: number): void => options.progress((pass + share) / PASSES);
  const { bytes } = file;
  const source =
    kind === 'pbf' ? pbfSource(bytes, progress) : xmlSource(bytes, xmlEncoding(bytes, options, new Notes()), progress);
  const found = extract(source, (next) => (pass = next));
  const layers = Object.entries(LAYERS)
    .map(([name, build]) => build(found).finish({ file: file.name, name, format: 'OpenStreetMap' }, WGS84))
    .filter((layer) => layer.rows.length > 0);
  if (layers.length > 0) return layers;
  throw new InputError(
    found.roads.length > 0
      ? 'It has roads but not their points. Download it again with the nodes that its ways use.'
      : 'It holds no roads, fire stations, addresses or water. Download an extract that covers your county.',
  );
}
