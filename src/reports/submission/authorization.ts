import type { Content } from 'pdfmake/interfaces';
import { communityKey } from '../../address/names';
import { boxWords } from '../../analysis/redraw/chosen';
import { agencyNameIn } from '../../analysis/submission/agencies';
import type { Changes } from '../../analysis/submission/changes';
import { changesBox } from '../../analysis/submission/listing/numbers';
import type { Submission } from '../../analysis/submission/types';
import { groupBy } from '../../plan/group';
import { compareIds } from '../../plan/ids';
import { policyOf } from '../../plan/policy';
import { listed } from '../../plan/words';
import { paragraph, signatureLines } from '../pdf/blocks';
import { factList, subheading, warningBox, type Chapter } from './parts';
import { datesOf } from './summary';

const DELEGATE_LINES = 2;

const signing = (signer: string): Content => signatureLines([`${signer}: signature`, 'Printed name', 'Date']);

/** The communities that the change reaches, each with its changed boxes. */
function municipalitiesOf({ listing, specials }: Submission, { boxes: changed }: Changes): [string, string[]][] {
  const ids = new Set(changed.map(({ box }) => box));
  const moving = listing.filter(changesBox);
  const redrawn = new Set(moving.flatMap(({ boxes, was }) => [...boxes, ...was]));
  const places = [
    ...moving.flatMap(({ community, boxes, was }) => [...boxes, ...was].map((box) => ({ community, box }))),
    ...listing.flatMap(({ community, boxes }) => boxes.flatMap((box) => (redrawn.has(box) ? [] : { community, box }))),
    ...specials,
  ].filter(({ community, box }) => ids.has(box) && communityKey(community));
  return [...groupBy(places, ({ community }) => communityKey(community)).values()]
    .map((own): [string, string[]] => [own[0].community, [...new Set(own.map(({ box }) => box))].sort(compareIds)])
    .sort(([a], [b]) => compareIds(a, b));
}

/** A chief signs only for their own boxes, so each other agency whose box changes has a line. */
function neighbours({ agency, plan }: Submission, { boxes }: Changes): Content[] {
  const others = boxes.flatMap(({ box, agencies }) =>
    agencies.flatMap((other) => (other && other !== agency ? { other, box } : [])),
  );
  return [...groupBy(others, ({ other }) => other)].map(([other, own]) => ({
    stack: [
      subheading(agencyNameIn(plan, other)),
      paragraph(
        `As its fire chief, I agree to the changes to ${boxWords(
          own.map(({ box }) => box),
          Infinity,
        )}.`,
      ),
      signing('Fire chief'),
    ],
    marginTop: 4,
    unbreakable: true,
  }));
}

/** The preset's page. Where officials name who may make later changes, each municipality has a letter of its own. */
export function authorizationPages(submission: Submission): Chapter[] {
  const { plan, changes, notice, agencyName } = submission;
  if (!changes) return [];
  const { statement, signers, namesDelegates } = policyOf(plan).authorization;
  const everyBox = changes.boxes.map(({ box }) => box);
  const towns = namesDelegates ? municipalitiesOf(submission, changes) : [];
  const letters: [string, string[]][] = towns.length > 0 ? towns : [['', everyBox]];
  const letter = ([town, boxes]: [string, string[]]): Content[] => [
    factList([
      ['To', `The 9-1-1 center, ${plan.name}`],
      ['Municipality', namesDelegates ? town || '_'.repeat(48) : ''],
      ['Agency', agencyName],
      ['Proposal', plan.openProposal],
      [boxes.length > 1 ? 'Boxes' : 'Box', listed(boxes)],
      ...datesOf(submission),
    ]),
    ...(notice.warning ? [warningBox(notice.warning)] : []),
    paragraph(statement, 'lead'),
    ...signers.map(signing),
    ...(namesDelegates
      ? [
          subheading('Who may make later changes'),
          ...Array.from({ length: DELEGATE_LINES }, () => signatureLines(['Name', 'Title', 'Telephone or email'])),
        ]
      : []),
  ];
  const countyUse: Content = {
    stack: [subheading('For the county'), signatureLines(['Received on', 'Reviewed by', 'Entered in CAD on'])],
    marginTop: 4,
    unbreakable: true,
  };
  return letters.map((one, i) => ({
    title: 'Authorization',
    about: namesDelegates ? 'To be signed after the county’s review.' : 'To be signed and sent with this submission.',
    body: [...letter(one), ...(i === 0 ? [...neighbours(submission, changes), countyUse] : [])],
  }));
}
