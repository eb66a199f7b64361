import type { Content } from 'pdfmake/interfaces';
import { groupBy } from '../../plan/group';
import { changedFigures, FIGURE_NAMES, figureOf, FIGURES } from '../../plan/standards/figures';
import { STANDARDS_CAVEAT } from '../../plan/standards/standards';
import { TABLES } from '../../plan/schema';
import type { Plan, Role } from '../../plan/types';
import { counted, listed } from '../../plan/words';
import { heading, paragraph, table } from '../pdf/blocks';
import type { Chapter } from './chapter';
import { findingList, type Finding } from './findings';
import { pageTitle } from './standard-page';

const DATA: Role[] = ['roads', 'stations', 'units', 'boxes', 'addresses', 'calls', 'population'];

function terms({ settings }: Plan, type: string): Finding[] {
  const oneWays = settings.ignoreOneWays ? 'One-way streets are driven both ways' : 'One-way streets are obeyed';
  return [
    [
      'Miles',
      `They are driven along the roads from the station, never in a straight line. ${oneWays}. Driveways are not counted.`,
    ],
    [
      'Minutes',
      'They are worked out from miles, not timed: 0.65 minutes plus 1.7 for each mile, and less for a very short run (the RAND formula). Traffic, weather and the time to answer the 9-1-1 call are left out. NFPA 1720 adds turnout, the time from the alert to leaving the station.',
    ],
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
    ['Gaps', 'A gap is a connected run of uncovered roads within one municipality.'],
  ];
}

function figureTable({ settings }: Plan, chapters: Chapter[]): Content {
  const changed = changedFigures(settings);
  const used = FIGURE_NAMES.filter((name) => chapters.some(({ id }) => name.startsWith(id)));
  return table(
    [{ label: 'Standard', width: 110 }, { label: 'Figures used' }],
    [...groupBy(used, (name) => FIGURES[name].group)].map(([group, names]) => [
      group,
      names
        .map(
          (name) =>
            `${FIGURES[name].label}: ${figureOf(settings, name).toLocaleString('en-US')}${changed.includes(name) ? ` (changed from ${FIGURES[name].usual})` : ''}.`,
        )
        .join(' '),
    ]),
  );
}

export function methodPage(plan: Plan, chapters: Chapter[], type: string, notes: string[]): Content[] {
  const data = DATA.filter((role) => plan[role].length > 0).map((role) =>
    counted(plan[role].length, ...TABLES[role].noun),
  );
  return [
    pageTitle('How this was worked out'),
    paragraph(`The plan holds ${listed(data) || 'no data'}.`),
    findingList(terms(plan, type)),
    heading('What is assumed'),
    notes.length > 0
      ? { ul: notes.map((text) => ({ text, marginBottom: 3 })) }
      : paragraph('Nothing more: the plan has all the data that these standards need.'),
    heading('The standards'),
    paragraph(
      `ISO rates fire protection for insurers. The National Fire Protection Association (NFPA) wrote 1710 for career departments and 1720 for volunteers. ${STANDARDS_CAVEAT}`,
    ),
    figureTable(plan, chapters),
  ];
}
