import { Notes } from '../../../formats/notes';
import { chooseEncoding, decoderFor } from '../../../formats/read/encoding';
import { isInputError } from '../../../plan/errors';
import type { FeedColumns } from '../../../plan/feed-settings';
import type { CadDocument, Refusal } from '../types';
import { readEido } from './eido';
import { readNewWorld } from './new-world';
import { readTable } from './table';

/** Reads one CAD file of any kind, which its content tells. No error escapes, since its message may quote the file. */
export function readCadFile(name: string, bytes: Uint8Array, columns: FeedColumns): CadDocument | Refusal {
  try {
    const text = decoderFor(chooseEncoding(bytes, undefined, new Notes()))(bytes);
    const first = text.trimStart()[0];
    // Some writers make a file of zeros first, and then fill it.
    if (!first || text.endsWith('\0')) return { fault: 'unfinished' };
    if (first === '<') return readNewWorld(bytes);
    return first === '{' || /\.json$/i.test(name) ? readEido(text, name) : readTable(text, name, columns);
  } catch (error) {
    return { fault: isInputError(error) || error instanceof SyntaxError ? 'unfinished' : 'foreign' };
  }
}
