import { ALARM_LABELS } from '../../../analysis/dispatch/words';
import { ANNOUNCEMENT_FIELDS, COMMAND_FIELDS } from '../../../plan/policy/phrases';
import { ALARMS } from '../../../plan/schema';

/** One setting. `key` is its path in the policy, or in a row, with dots between. */
export type Field = { key: string; label: string } & (
  | { kind: 'flag' | 'text' | 'sentence' | 'lines' | 'list' | 'counts' }
  /** `blank` is what an empty field means, where it may be empty. */
  | { kind: 'number'; blank?: string }
  | { kind: 'types'; blank: string }
  | { kind: 'choice'; choices: [value: string, label: string][] }
  | { kind: 'rows'; fields: Field[]; one: string; fresh: object }
);

export interface PolicySection {
  title: string;
  about: string;
  fields: Field[];
}

const field =
  (kind: 'flag' | 'text' | 'sentence' | 'lines' | 'list' | 'counts' | 'number') =>
  (key: string, label: string): Field => ({ key, label, kind });
const [flag, text, sentence, lines, list, counts, number] = (
  ['flag', 'text', 'sentence', 'lines', 'list', 'counts', 'number'] as const
).map(field);
const types = (key: string, label: string, blank = 'None'): Field => ({ key, label, kind: 'types', blank });
const choice = (key: string, label: string, choices: Record<string, string>): Field => ({
  key,
  label,
  kind: 'choice',
  choices: Object.entries(choices),
});
const alarm = (key: string, label: string): Field => ({
  key,
  label,
  kind: 'choice',
  choices: ALARMS.map((level) => [level, ALARM_LABELS[level]]),
});
const rows = (key: string, label: string, one: string, fresh: object, fields: Field[]): Field => ({
  key,
  label,
  kind: 'rows',
  one,
  fresh,
  fields,
});
const braced = (names: readonly string[]): string => names.map((name) => `{${name}}`).join(' ');

export const SECTIONS: PolicySection[] = [
  {
    title: 'Task forces',
    about: 'Our starting points, for a plan with none of the same name, and the resources that bring others with them.',
    fields: [
      rows('taskForces', 'Task forces', 'task force', { name: 'New task force', counts: { Engine: 1 } }, [
        text('name', 'Name'),
        counts('counts', 'Units, such as 1 Engine; 4 Tanker'),
      ]),
      rows('escorts', 'Resources that bring others', 'resource', { resource: 'Decon', brings: 'Tanker' }, [
        text('resource', 'This function, unit or task force'),
        text('brings', 'Brings this task force, or the nearest of this function'),
      ]),
    ],
  },
  {
    title: 'Units that cannot go',
    about:
      'A unit that is out of service or busy gives way to the next on the card. One that does not respond is replaced after a wait.',
    fields: [
      number('noResponse.minutes', 'Minutes to wait when nothing from its company has responded'),
      number('noResponse.companyRespondedMinutes', 'Minutes when something from its company has'),
      number('noResponse.nonEmergencyMinutes', 'Minutes on a non-emergency type'),
      { key: 'noResponse.emsMinutes', label: 'Minutes for EMS', kind: 'number', blank: 'The same as for fire' },
      flag('replaceListedStations', 'Replace a station that a card lists whole'),
      flag('standInsKeepOwnCalls', 'A stand-in keeps its own calls too'),
      flag('secondCallAlertsNextDue', 'A second call in an area alerts the home company and the next due'),
    ],
  },
  {
    title: 'Storms and EMS',
    about:
      'In a storm alert most types shrink to one fire unit and one EMS unit, and low-priority calls wait for the home agency.',
    fields: [
      types('storm.fullResponse', 'Types that keep their full response in a storm'),
      flag('storm.keepLifeAtRisk', 'Also any call where life may be at risk'),
      flag('storm.keepHigherAlarms', 'Also a working fire, and any alarm above the first'),
      number('storm.units', 'Fire units that the others get'),
      number('ambulancesKept', 'Ambulances that stay when aid leaves the county'),
      text('cardiacArrestAdds', 'Function that a cardiac arrest adds (blank for none)'),
      list('emsFunctions', 'EMS functions'),
      rows('sameFunctions', 'Names that mean one function', 'set of names', ['Tanker', 'Tender'], [list('', 'Names')]),
    ],
  },
  {
    title: 'Announcement',
    about: `One phrase to a line, read in order. A phrase with an empty field is left out. Fields: ${braced(ANNOUNCEMENT_FIELDS)}`,
    fields: [
      lines('announcement.parts', 'The announcement'),
      lines('announcement.preAlert', 'The pre-alert'),
      types('announcement.preAlertTypes', 'Types that are pre-alerted'),
      lines('announcement.onResponse', 'Once a unit responds'),
    ],
  },
  {
    title: 'Command and ops talkgroups',
    about: `One name to a line. The first whose fields are all known is used. Fields: ${braced(COMMAND_FIELDS)}`,
    fields: [
      lines('command.usual', 'Command goes by'),
      lines('command.alone', 'With one agency alone'),
      lines('command.second', 'For a second incident in the area'),
      flag('command.renameFirst', 'The first incident then goes by such a name too'),
      lines('command.unified', 'For a unified command'),
      types('command.unifiedTypes', 'Types that always have a unified command'),
      alarm('ops.fromAlarm', 'One agency gets an ops talkgroup from'),
      number('ops.fromUnits', 'Or with this many units'),
      types('ops.types', 'Or for these types'),
    ],
  },
  {
    title: 'Prompts',
    about: 'Reminders for the dispatcher. Each is shown when all of its conditions hold.',
    fields: [
      rows('prompts', 'Prompts', 'prompt', { text: 'New prompt', types: [] }, [
        sentence('text', 'Prompt'),
        types('types', 'Types', 'Every type'),
        alarm('fromAlarm', 'From'),
        number('fromCompanies', 'With at least this many companies'),
        list('sites', 'At a special box whose name has one of these words'),
        flag('outOfCounty', 'Only for aid outside the county'),
      ]),
    ],
  },
  {
    title: 'Timers',
    about: 'The clocks and checklists of the transfer board.',
    fields: [
      {
        key: 'transferMinutes',
        label: 'Minutes until transfers are arranged',
        kind: 'number',
        blank: 'When command asks',
      },
      number('incidentMinutes.structureFire', 'Minutes that a structure fire lasts, where the history does not tell'),
      number('incidentMinutes.rescue', 'Minutes for a rescue'),
      number('incidentMinutes.other', 'Minutes for any other call'),
      number('incidentMinutes.eachAlarm', 'Minutes more for each level above the first'),
      number('incidentMinutes.outage', 'Minutes for units that are out with no incident'),
      rows(
        'timers',
        'Timers',
        'timer',
        { name: 'New timer', everyMinutes: 20, from: 'dispatch', types: [], checklist: [] },
        [
          text('name', 'Name'),
          number('everyMinutes', 'Minutes between marks'),
          types('types', 'Types', 'Every type'),
          choice('from', 'Starts', { dispatch: 'At dispatch', arrival: 'On arrival', request: 'When command asks' }),
          flag('untilUnderControl', 'Stops once under control'),
          flag('emsAlone', 'Only for an EMS unit alone'),
          rows('checklist', 'Checklist', 'checklist item', { mark: 0, text: 'New item' }, [
            text('text', 'Item'),
            number('mark', 'At mark (0 for every mark)'),
          ]),
        ],
      ),
    ],
  },
  {
    title: 'Box numbers and submissions',
    about: 'How new boxes are numbered, and what a change of boxes needs.',
    fields: [
      number('noticeDays', 'Days of notice'),
      flag('refuseDuplicateBoxes', 'Refuse duplicate boxes'),
      list('authorization.signers', 'Who signs'),
      flag('authorization.namesDelegates', 'The page names who may make later changes'),
      sentence('authorization.statement', 'What they sign'),
      choice('numbering.scheme', 'Box numbers', { free: 'Any', 'company-class': 'Company and class: 30-31' }),
      rows('numbering.classes', 'Classes of box', 'class', { name: 'New class', from: 1, to: 10 }, [
        text('name', 'Class'),
        number('from', 'From'),
        number('to', 'To'),
      ]),
    ],
  },
];
