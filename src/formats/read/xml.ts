import { SaxesParser } from 'saxes';
import { InputError } from '../../plan/errors';
import { formatCount } from '../../plan/words';
import { chooseEncoding, encodingNamed, evidentEncoding, openingText, textChunks } from './encoding';
import type { Notes } from '../notes';
import type { FileOptions } from './options';

/** Names come without their namespace prefix. */
export interface XmlListener {
  open: (name: string, attributes: Record<string, string>) => void;
  close: (name: string) => void;
  text?: (text: string) => void;
}

const DEEPEST_ELEMENT = 200;

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

export function xmlEncoding(bytes: Uint8Array, options: FileOptions, notes: Notes): string {
  const declared = encodingNamed(/^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(openingText(bytes, 200))?.[1] ?? '');
  // A claim of Unicode is tested against the bytes, since editors change the one and leave the other.
  const trusted = declared && !declared.startsWith('utf') && !evidentEncoding(bytes) ? declared : undefined;
  return chooseEncoding(bytes, options.encoding ?? trusted, notes);
}

/** Streams a document to the listener. Entities of its own are never expanded, and nothing is fetched. */
export function scanXml(
  bytes: Uint8Array,
  encoding: string,
  listener: XmlListener,
  progress: (share: number) => void,
): void {
  const parser = new SaxesParser();
  let depth = 0;
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > DEEPEST_ELEMENT)
      throw new InputError(`Its XML is nested over ${DEEPEST_ELEMENT} deep. Export it again.`);
    listener.open(localName(name), attributes);
  });
  parser.on('closetag', ({ name }) => {
    depth--;
    listener.close(localName(name));
  });
  if (listener.text) for (const event of ['text', 'cdata'] as const) parser.on(event, listener.text);
  parser.on('error', ({ message }) => {
    const fault = message.replace(/^\d+:\d+: |\.$/g, '');
    throw new InputError(
      `Its XML breaks at line ${formatCount(parser.line)} (${fault}): it is damaged or was cut short. Export or download it again.`,
    );
  });
  let read = 0;
  for (const chunk of textChunks(bytes, encoding)) {
    progress(read / bytes.length);
    parser.write(read === 0 ? chunk.trimStart() : chunk);
    read += chunk.length;
  }
  parser.close();
}
