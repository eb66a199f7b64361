import { heldOutWords, lineWords } from '../../analysis/calibration/words';
import type { Content } from 'pdfmake/interfaces';
import { demandZones } from '../../analysis/coverage/demand-zones';
import type { Verdict } from '../../analysis/coverage/types';
import { targetWords } from '../../analysis/coverage/words';
import { DEMAND_NOUNS } from '../../county/demand/words';
import { TABLES } from '../../plan/schema';
import { figureOf, type FigureName } from '../../plan/standards/figures';
import { STANDARDS_CAVEAT } from '../../plan/standards/standards';
import { fitInUse } from '../../plan/travel/times';
import { modelName } from '../../plan/travel/words';
import type { Plan, Role } from '../../plan/types';
import { counted, formatCount, listed, sentenceCase } from '../../plan/words';
import { heading, paragraph, table } from '../pdf/blocks';
import type { Chapter } from './chapter';
import { findingList, TOPICS, type Finding } from './findings';
import { pageTitle } from './standard-page';

const DATA: Role[] = ['roads', 'stations', 'units', 'boxes', 'addresses', 'hydrants', 'calls', 'population'];

function minutesWords(settings: Plan['settings']): string {
  const fit = fitInUse(settings);
  if (fit)
    return `They are by ${modelName(settings)}. ${lineWords(fit)} Each station has its own pace, and each place a chance of being reached in time. ${heldOutWords(fit)} The time to answer the 9-1-1 call is left out.`;
  const how =
    settings.travel.kind === 'speeds'
      ? 'road speeds, not timed: each road’s limit, or else a speed for its class, along the quickest route'
      : 'miles, not timed: 0.65 minutes plus 1.7 for each mile, and less for a very short run (the RAND formula)';
  return `They are worked out from ${how}. Traffic, weather and the time to answer the 9-1-1 call are left out, so they are an uncalibrated best case.`;
}

function terms({ settings }: Plan, type: string): Finding[] {
  const oneWays = settings.ignoreOneWays ? 'One-way streets are driven both ways' : 'One-way streets are obeyed';
  return [
    [
      'Miles',
      `They are driven along the roads from the station, never in a straight line. ${oneWays}. Driveways are not counted.`,
    ],
    ['Minutes', `${minutesWords(settings)} NFPA 1720 adds turnout, the time from the alert to leaving the station.`],
    [
      'Boxes and run cards',
      'A box is a dispatch area. Its run card says which units are sent there, and in what order.',
    ],
    [
      'First alarm',
      `It is all the units first sent to an incident, here of the type ${type}. Every unit is taken to be in its station and free.`,
    ],
    [
      'Firefighters',
      'A station’s whole crew arrives with its first fire unit. Ambulance crews are not counted. NFPA 1720 asks for more, and sooner, where more people live.',
    ],
    [
      'Gaps',
      `A gap is a connected run of uncovered roads within one municipality.${fitInUse(settings) ? ' In minutes, those are the roads whose chance of being reached in time is in the map’s two worst bands.' : ''}`,
    ],
    ['Sites', 'A site is the station or road junction, of those tried, that reaches the most of what is now too far.'],
  ];
}

function standardsTable(plan: Plan, chapters: Chapter[]): Content {
  const figure = (name: FigureName): string => formatCount(figureOf(plan.settings, name));
  const extents = [
    `over ${figure('nfpa1720-urban.density')} people a square mile`,
    `${figure('nfpa1720-suburban.density')} or more`,
    'fewer than that',
    `${figureOf(plan.settings, 'nfpa1720-remote.miles')} road miles or more from a station`,
  ];
  const zones = demandZones(plan).map(
    ({ name, staff, minutes, target }, i) =>
      `${name} (${extents[i]}): ${staff} firefighters${minutes < Infinity ? ` in ${minutes} minutes` : ''}, for ${targetWords(target)}.`,
  );
  const asks = ({ within, limit, target }: Verdict): string =>
    limit === null
      ? zones.join('\n')
      : `${sentenceCase(within)}${target === null ? '' : `, for ${targetWords(target)}`}.`;
  const rows = chapters.map(({ id, verdict }) => [
    TOPICS[id],
    { text: [asks(verdict), { text: `  ${verdict.source}`, style: 'small' }] },
  ]);
  return { stack: [table([{ label: 'Standard', width: 115 }, { label: 'Asks for' }], rows)], fontSize: 8.5 };
}

export function methodPage(plan: Plan, chapters: Chapter[], type: string, notes: string[]): Content[] {
  const data = DATA.filter((role) => plan[role].length > 0).map((role) =>
    counted(plan[role].length, ...TABLES[role].noun),
  );
  const noun = DEMAND_NOUNS[chapters[0].verdict.basis];
  const counting = plan.addresses.length > 0 ? '' : ` It has no address points, so this report counts ${noun}.`;
  return [
    pageTitle('How this was worked out'),
    paragraph(`The plan holds ${listed(data) || 'no data'}.${counting}`),
    { stack: [findingList(terms(plan, type))], fontSize: 9 },
    heading('What is assumed'),
    notes.length > 0
      ? { ul: notes.map((text) => ({ text, marginBottom: 2 })), fontSize: 9 }
      : paragraph('Nothing more: the plan has all the data that these standards need.'),
    {
      unbreakable: true,
      stack: [
        heading('The standards'),
        paragraph(
          `ISO rates fire protection for insurers. The National Fire Protection Association (NFPA) wrote 1710 for career departments and 1720 for volunteers. ${STANDARDS_CAVEAT}`,
        ),
        standardsTable(plan, chapters),
      ],
    },
  ];
}
