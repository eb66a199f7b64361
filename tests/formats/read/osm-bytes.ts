import { zlibSync } from 'fflate';
import { PbfWriter } from 'pbf';

type Tags = Record<string, string>;
export type Element = { id: number; tags?: Tags } & ({ at: number[] } | { nodes: number[] } | { ways: number[] });

export function osmXml(elements: Element[]): string {
  const lines = elements.map((element) => {
    const tags = Object.entries(element.tags ?? {})
      .map(([key, value]) => `<tag k="${key}" v="${value}"/>`)
      .join('');
    if ('at' in element) return `<node id="${element.id}" lon="${element.at[0]}" lat="${element.at[1]}">${tags}</node>`;
    if ('nodes' in element)
      return `<way id="${element.id}">${element.nodes.map((id) => `<nd ref="${id}"/>`).join('')}${tags}</way>`;
    return `<relation id="${element.id}">${element.ways.map((id) => `<member type="way" ref="${id}"/>`).join('')}${tags}</relation>`;
  });
  return `<?xml version="1.0"?>\n<osm version="0.6">${lines.join('\n')}</osm>`;
}

function message(write: (pbf: PbfWriter) => void): Uint8Array {
  const pbf = new PbfWriter();
  write(pbf);
  return pbf.finish();
}

const nested = (field: number, write: (pbf: PbfWriter) => void) =>
  message((pbf) => pbf.writeBytesField(field, message(write)));
const steps = (values: number[]) => values.map((value, index) => value - (values[index - 1] ?? 0));

function block(type: string, content: Uint8Array): Buffer {
  const blob = message((pbf) => {
    pbf.writeVarintField(2, content.length);
    pbf.writeBytesField(3, zlibSync(content));
  });
  const header = message((pbf) => {
    pbf.writeStringField(1, type);
    pbf.writeVarintField(3, blob.length);
  });
  return Buffer.concat([Uint8Array.of(0, 0, 0, header.length), header, blob]);
}

/** A block for each element, in the order given; or with `dense`, all the nodes together in a last block. */
export function osmPbf(elements: Element[], dense = false): Buffer {
  const strings = ['', ...new Set(elements.flatMap(({ tags }) => Object.entries(tags ?? {}).flat()))];
  const indexes = (texts: string[]) => texts.map((text) => strings.indexOf(text));
  const table = nested(1, (pbf) => strings.forEach((text) => pbf.writeStringField(1, text)));
  const data = (group: Uint8Array) =>
    block('OSMData', Buffer.concat([table, message((pbf) => pbf.writeBytesField(2, group))]));
  const nodes = dense ? elements.filter((element) => 'at' in element) : [];
  const singles = elements
    .filter((element) => !(dense && 'at' in element))
    .map((element) =>
      nested('at' in element ? 1 : 'nodes' in element ? 3 : 4, (pbf) => {
        pbf['at' in element ? 'writeSVarintField' : 'writeVarintField'](1, element.id);
        pbf.writePackedVarint(2, indexes(Object.keys(element.tags ?? {})));
        pbf.writePackedVarint(3, indexes(Object.values(element.tags ?? {})));
        if ('at' in element)
          element.at.forEach((degrees, axis) => pbf.writeSVarintField(9 - axis, Math.round(degrees * 1e7)));
        if ('nodes' in element) pbf.writePackedSVarint(8, steps(element.nodes));
        if ('ways' in element) pbf.writePackedSVarint(9, steps(element.ways));
        if ('ways' in element)
          pbf.writePackedVarint(
            10,
            element.ways.map(() => 1),
          );
      }),
    );
  const packed = nested(2, (pbf) => {
    pbf.writePackedSVarint(1, steps(nodes.map(({ id }) => id)));
    for (const axis of [0, 1])
      pbf.writePackedSVarint(9 - axis, steps(nodes.map(({ at }) => Math.round(at[axis] * 1e7))));
    pbf.writePackedVarint(
      10,
      nodes.flatMap(({ tags }) => [...indexes(Object.entries(tags ?? {}).flat()), 0]),
    );
  });
  const header = block(
    'OSMHeader',
    message((pbf) => pbf.writeStringField(4, 'OsmSchema-V0.6')),
  );
  return Buffer.concat([header, ...[...singles, packed].map(data)]);
}
