import { InputError } from '../../plan/errors';

/** The `format` of a proposal's own file, and the ending of its name. */
export const PROPOSAL_FORMAT = 'boxcard-proposal';

/** How much of a file `isProposalFile` needs. */
export const PROPOSAL_OPENING_BYTES = 200;

const MOST_MEGABYTES = 100;

/** By its ending, or by how it opens, since mail renames attachments. */
export function isProposalFile(name: string, bytes: Uint8Array): boolean {
  const opening = new TextDecoder().decode(bytes.subarray(0, PROPOSAL_OPENING_BYTES)).replaceAll('\0', '');
  return name.toLowerCase().endsWith(`.${PROPOSAL_FORMAT}`) || /"format"\s*:\s*"boxcard-proposal"/.test(opening);
}

export function checkProposalSize(name: string, byteCount: number): void {
  if (byteCount <= MOST_MEGABYTES * 2 ** 20) return;
  throw new InputError(
    `${name} is over ${MOST_MEGABYTES} MB, which is the limit for a proposal. Send the whole plan as a .boxcard file.`,
  );
}
