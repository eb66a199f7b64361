import type { Geometry } from 'geojson';
import { InputError } from '../../../plan/errors';
import { groupBy } from '../../../plan/group';
import { listed } from '../../../plan/words';
import { shapeOf, WGS84, type Shape } from '../../geometry';
import { checkRowCount } from '../../limits';
import { Notes } from '../../notes';
import type { InputFile, SourceLayer } from '../../source';
import { stemOf } from '../file-names';
import { FeatureLayer } from '../layer';
import type { FileOptions } from '../options';
import { scanXml, xmlEncoding } from '../xml';
import { placemarkGeometry, placemarkProperties, type XmlElement } from './placemark';

interface Placemark {
  at: number;
  folder: string;
  properties: Map<string, string>;
  geometry: object | null;
  shape: Shape | null;
}

const LINK_ADVICE = 'In Google Earth or My Maps, save the map itself and not a link to it.';

export function readKml(file: InputFile, options: FileOptions): SourceLayer[] {
  const notes = new Notes();
  const placemarks = scanPlacemarks(file, options, notes);
  // The KML inside a KMZ is always called doc.kml.
  const stem = stemOf(file.name.replace(/(\.kmz)\/doc\.kml$/i, '$1'));
  const groups = layerGroups(placemarks);
  const names = new Set<string>();
  return groups.map((group) => {
    const layer = new FeatureLayer();
    for (const { kind, message } of notes.list()) layer.notes.add(kind, message);
    const folders = [...new Set(group.map((placemark) => placemark.folder))];
    if (folders.length > 1) {
      const quoted = folders.map((folder) => `"${folder}"`);
      layer.notes.add('assumed', `The folders ${listed(quoted, 5)} hold alike features, and were read as one layer.`);
    }
    for (const { at, folder, properties, geometry } of group) {
      layer.add(at, { ...(folders.length > 1 && { folder }), ...Object.fromEntries(properties) }, geometry);
    }
    const wanted = (folders.length === 1 && folders[0]) || stem;
    const name = names.has(wanted) ? `${wanted} ${names.size + 1}` : wanted;
    names.add(name);
    return layer.finish({ file: file.name, name, format: 'KML' }, WGS84);
  });
}

function scanPlacemarks(file: InputFile, options: FileOptions, notes: Notes): Placemark[] {
  const placemarks: Placemark[] = [];
  const open: XmlElement[] = [];
  let linked = false;
  const isWithin = (name: string): boolean => open.some((element) => element.name === name);
  const close = (): void => {
    const element = open.pop() as XmlElement;
    const parent = open.at(-1);
    linked ||= element.name === 'NetworkLink';
    if (element.name !== 'Placemark') {
      if (parent && (element.name === 'name' || isWithin('Placemark'))) parent.children.push(element);
      return;
    }
    const folder = open.findLast((outer) => outer.name === 'Folder')?.children[0]?.text.trim() ?? '';
    const geometry = placemarkGeometry(element);
    const shape = shapeOf(geometry as Geometry | null);
    const at = placemarks.length + 1;
    checkRowCount(placemarks.push({ at, folder, properties: placemarkProperties(element), geometry, shape }));
  };
  const listener = {
    open: (name: string, attributes: Record<string, string>) => open.push({ name, attributes, text: '', children: [] }),
    text: (text: string) => open.length > 0 && (open[open.length - 1].text += text),
    close,
  };
  scanXml(file.bytes, xmlEncoding(file.bytes, options, notes), listener, options.progress);
  if (placemarks.length === 0) {
    throw new InputError(
      linked
        ? `It holds only a link to a map kept elsewhere. ${LINK_ADVICE}`
        : 'It holds no points, lines or polygons. Export the layer again.',
    );
  }
  if (linked) notes.add('warning', `A link to a map kept elsewhere was not followed. ${LINK_ADVICE}`);
  return placemarks;
}

/** People make a folder for each company's boxes, so folders with one shape and the same columns are one layer. */
function layerGroups(placemarks: Placemark[]): Placemark[][] {
  const usualShape = new Map(placemarks.filter(({ shape }) => shape).map(({ folder, shape }) => [folder, shape]));
  const shapeIn = ({ folder, shape }: Placemark): string => shape ?? usualShape.get(folder) ?? '';
  const folders = groupBy(placemarks, (placemark) => `${shapeIn(placemark)} ${placemark.folder}`);
  const alike = groupBy(folders.values(), (folder) => {
    const columns = new Set(folder.flatMap(({ properties }) => [...properties.keys()]));
    for (const optional of ['name', 'address', 'description']) columns.delete(optional);
    return JSON.stringify([shapeIn(folder[0]), ...[...columns].sort()]);
  });
  return [...alike.values()].map((group) => group.flat().sort((a, b) => a.at - b.at));
}
