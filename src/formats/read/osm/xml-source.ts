import { scanXml } from '../xml';
import type { OsmSource, PassProgress, Tags } from './elements';

type Visit = (attributes: Record<string, string>, members: number[], tags: Tags) => void;

export function xmlSource(bytes: Uint8Array, encoding: string, progress: PassProgress): OsmSource {
  const scan = (kind: string, visit: Visit): void => {
    let current: { attributes: Record<string, string>; members: number[]; tags: Record<string, string> } | null = null;
    const open = (name: string, attributes: Record<string, string>): void => {
      // An editor's saved file still holds what was deleted in it.
      const deleted = attributes.action === 'delete' || attributes.visible === 'false';
      if (name === kind && !deleted) current = { attributes, members: [], tags: {} };
      else if (current && name === 'tag') current.tags[attributes.k] = attributes.v;
      else if (name === 'nd' || (name === 'member' && attributes.type === 'way')) {
        if (attributes.ref) current?.members.push(Number(attributes.ref));
      }
    };
    const close = (name: string): void => {
      if (name !== kind || !current) return;
      visit(current.attributes, current.members, current.tags);
      current = null;
    };
    scanXml(bytes, encoding, { open, close }, progress);
  };
  return {
    nodes: (visit) => scan('node', ({ id, lon, lat }, _, tags) => visit(Number(id), Number(lon), Number(lat), tags)),
    ways: (visit) => scan('way', ({ id }, nodes, tags) => visit(Number(id), nodes, tags)),
    relations: (visit) => scan('relation', ({ id }, ways, tags) => visit(Number(id), ways, tags)),
  };
}
