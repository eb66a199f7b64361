import * as v from 'valibot';
import { InputError, isInputError } from '../../plan/errors';
import { looseKey } from '../../plan/ids';
import { policyOf } from '../../plan/policy';
import { POLICY_DEFAULTS } from '../../plan/policy/settings';
import { isDate } from '../../plan/proposals/limits';
import { NO_PROPOSALS } from '../../plan/empty-plan';
import type { Proposal, Proposals } from '../../plan/types';
import { encodePieces } from '../bytes';
import type { InputFile } from '../source';
import { PROPOSAL, PROPOSAL_HEAD, proposalJson } from './proposal-json';
import { checkProposalSize, PROPOSAL_FORMAT } from './proposal-kind';

/** In a plan, beside its manifest. */
export const PROPOSALS_FILE = 'proposals.json';
const VERSION = 1;

const PROPOSALS = v.object({
  openProposal: v.optional(v.string(), ''),
  proposals: v.optional(v.array(PROPOSAL), []),
  adoptions: v.optional(v.array(v.object({ ...PROPOSAL_HEAD, effective: v.pipe(v.string(), v.check(isDate)) })), []),
});

const jsonBytes = (value: object): Uint8Array => encodePieces([`${JSON.stringify(value)}\n`]);

type Damaged = (cause: string) => InputError;

function parseJson(bytes: Uint8Array, damaged: Damaged): unknown {
  // Notepad may have saved it as UTF-16.
  const encoding = bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf-16le' : 'utf-8';
  try {
    return JSON.parse(new TextDecoder(encoding).decode(bytes));
  } catch {
    throw damaged('it is not valid JSON, and may have been cut short');
  }
}

function checked<Value>(schema: v.GenericSchema<unknown, Value>, json: unknown, damaged: Damaged): Value {
  const result = v.safeParse(schema, json, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const fault = issue.expected === 'never' ? 'unknown to this version of Boxcard' : 'missing or of the wrong kind';
  throw damaged(`its "${(v.getDotPath(issue) ?? 'content').slice(0, 100)}" is ${fault}`);
}

/** None for a plan that has never had a proposal. */
export function proposalsFiles({ proposals, openProposal, adoptions }: Proposals): InputFile[] {
  if (proposals.length + adoptions.length === 0) return [];
  const bytes = jsonBytes({ openProposal, adoptions, proposals: proposals.map(proposalJson) });
  return [{ name: PROPOSALS_FILE, bytes }];
}

export function readProposals(file: InputFile | undefined): Proposals {
  if (!file) return NO_PROPOSALS;
  const damaged: Damaged = (cause) =>
    new InputError(`${file.name} is damaged: ${cause}. Open an earlier copy of the plan, or take this file out of it.`);
  const read = checked(PROPOSALS, parseJson(file.bytes, damaged), damaged);
  const names = read.proposals.map(({ name }) => name);
  if (new Set(names.map(looseKey)).size < names.length) throw damaged('two proposals have one name');
  if (read.openProposal && !names.includes(read.openProposal)) throw damaged('its open proposal is not in it');
  return read;
}

/** The bytes of a proposal's own file, to send to someone. */
export function packProposal(proposal: Proposal): Uint8Array {
  const bytes = jsonBytes({ format: PROPOSAL_FORMAT, version: VERSION, ...proposalJson(proposal) });
  checkProposalSize(`“${proposal.name}”`, bytes.length);
  return bytes;
}

export function unpackProposal({ name, bytes }: InputFile): Proposal {
  checkProposalSize(name, bytes.length);
  const damaged: Damaged = (cause) =>
    new InputError(`${name} cannot be read as a proposal: ${cause}. Ask its sender to save it again.`);
  if (bytes[0] === 0x50 && bytes[1] === 0x4b) throw damaged('it is a zip, as a whole plan is');
  const json = parseJson(bytes, damaged) as { format?: unknown; version?: unknown } | null;
  if (json?.format !== PROPOSAL_FORMAT) throw damaged('it is some other kind of file');
  const { version } = json;
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) throw damaged('it states no version');
  if (version > VERSION) {
    throw new InputError(
      `A newer Boxcard saved ${name}, in format version ${version}. ` +
        `This Boxcard reads up to version ${VERSION}. Update Boxcard to open it.`,
    );
  }
  const proposal = checked(PROPOSAL, json, damaged);
  try {
    policyOf({ settings: { ...POLICY_DEFAULTS, ...proposal.settings.after } });
  } catch (error) {
    throw isInputError(error) ? new InputError(`${name} cannot be used. ${error.message}`) : error;
  }
  return proposal;
}
