import { strFromU8, unzipSync } from 'fflate';
import { hasSignature } from './bytes';
import { isProposalFile } from './plan-file/proposal-kind';

export type FileKind = 'plan' | 'proposal' | 'pdf' | 'zip' | 'other';

const LARGEST_MANIFEST = 2 ** 24;

function holdsPlan(zip: Uint8Array): boolean {
  try {
    const manifests = unzipSync(zip, {
      filter: ({ name, originalSize }) => /(^|\/)manifest\.json$/.test(name) && originalSize < LARGEST_MANIFEST,
    });
    return Object.values(manifests).some((bytes) => /"format"\s*:\s*"boxcard"/.test(strFromU8(bytes)));
  } catch {
    // A zip that cannot be opened is not known to be a plan.
    return false;
  }
}

/** By content alone, since a file and what would replace it have the same name. */
export function fileKind(bytes: Uint8Array): FileKind {
  if (hasSignature(bytes, '%PDF-')) return 'pdf';
  if (hasSignature(bytes, 'PK\x03\x04')) return holdsPlan(bytes) ? 'plan' : 'zip';
  return isProposalFile('', bytes) ? 'proposal' : 'other';
}
