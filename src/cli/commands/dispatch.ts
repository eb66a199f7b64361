import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Dispatch, DispatchQuestion, OpenIncident } from '../../analysis/dispatch/types';
import { waterSentences } from '../../analysis/dispatch/water/words';
import { ALARM_LABELS, closerText, noResponseText, shortfallText } from '../../analysis/dispatch/words';
import { moveName } from '../../analysis/transfers/words';
import { milesMeaning } from '../../county/measure-words';
import { ALARMS } from '../../plan/schema';
import type { TravelSettings } from '../../plan/travel/model';
import { minutesNote, modelName, orderNotes } from '../../plan/travel/words';
import type { Alarm } from '../../plan/types';
import { assignments, minuteOfDay, nameList } from '../arguments';
import { describeLocation } from '../location-text';
import { cardOrderOption, measureOption, openMeasured, type MeasureOptions } from '../measure-option';
import { planCommand } from '../open-plan';
import { note, print, tableOf, type OutputOptions } from '../output';

type Pair = [left: string, right: string];
type Passed =
  'type' | 'alarm' | 'storm' | 'busy' | 'outOfService' | 'underControl' | 'extended' | 'unifiedCommand' | 'outOfCounty';

interface Options extends OutputOptions, MeasureOptions, Pick<DispatchQuestion, Passed> {
  at?: number;
  taskForce?: string[];
  replace?: Pair[];
  lend?: Pair[];
  move?: Pair[];
  failToRespond?: string[];
  assigned?: string[];
  open?: OpenIncident[];
  preset?: string;
}

function alarmLevel(text: string): Alarm {
  const alarm = ALARMS.find((one) => one === text.trim().toUpperCase());
  if (!alarm) throw new InvalidArgumentError('Give 1, W (a working fire), 2, 3, 4 or 5.');
  return alarm;
}

/** An address may hold commas, so each incident takes a flag of its own. */
function openIncident(text: string, earlier: OpenIncident[] = []): OpenIncident[] {
  const [address, type, alarm, ...more] = text.split('=').map((part) => part.trim());
  if (!address || !type || more.length > 0) throw new InvalidArgumentError('Write it as "12 Main St=BRUSH FIRE".');
  return [...earlier, { address, type, alarm: alarm === undefined ? undefined : alarmLevel(alarm) }];
}

function questionOf(address: string, options: Options): DispatchQuestion {
  const { type, alarm, storm, busy, outOfService, underControl, extended, unifiedCommand, outOfCounty } = options;
  const now = new Date();
  return {
    ...{ address, type, alarm, storm, busy, outOfService, underControl, extended, unifiedCommand, outOfCounty },
    minuteOfDay: options.at ?? now.getHours() * 60 + now.getMinutes(),
    taskForces: options.taskForce,
    replacements: [
      ...(options.replace ?? []).map(([unit, by]) => ({ unit, by })),
      ...(options.lend ?? []).map(([unit, by]) => ({ unit, by, keepsOwnCalls: false })),
    ],
    moved: options.move?.map(([unit, to]) => ({ unit, to })),
    failedToRespond: options.failToRespond,
    assigned: options.assigned?.map((unit) => ({ unit })),
    openIncidents: options.open,
  };
}

/** What needs attention. With --json or --csv it goes to standard error. */
function attention({ warnings, waves, shortfalls, noResponse, closer, orderNote }: Dispatch): string[] {
  return [
    ...warnings,
    ...waves.filter((wave) => wave.note).map((wave) => `${wave.label}: ${wave.note}`),
    ...shortfalls.map(shortfallText),
    ...noResponse.map(noResponseText),
    ...(orderNote ? [orderNote] : []),
    ...closer.map(closerText),
  ];
}

function heading(result: Dispatch, settings: TravelSettings): string[] {
  const { location, type, alarm, period, talkgroup, command, commandWhy, preAlert, announcement, onResponse } = result;
  if (location.status !== 'matched') return describeLocation(location);
  return [
    `${type}, ${ALARM_LABELS[alarm].toLowerCase()}, by ${period}`,
    ...describeLocation(location),
    `Talkgroup: ${talkgroup.primary}${talkgroup.ops ? `, ops ${talkgroup.ops}` : ''}. ${talkgroup.why}`.trim(),
    `Command: ${command}. ${commandWhy}`.trim(),
    preAlert ? `First: ${preAlert}` : '',
    announcement ? `Announcement: ${announcement}` : '',
    onResponse ? `Once a unit responds: ${onResponse}` : '',
    result.water ? `Water: ${waterSentences(result.water).join(' ')}` : '',
    ...result.transfers.map((move) => `Transfer: ${moveName(move)}`),
    ...result.prompts.map((text) => `Prompt: ${text}`),
    ...attention(result),
    result.units.length > 0 ? minutesNote(settings) : '',
    ...orderNotes(settings),
    result.box === null
      ? ''
      : `Below, miles are to the address. ${settings.cardOrder === 'miles' ? 'Mileage order is by boxMiles' : 'boxMiles are to the box'}: ${milesMeaning(result.meanOver)}.`,
  ].filter(Boolean);
}

export function registerDispatch(program: Command): void {
  const standIn = assignments('Engine 7-2=Engine 32', (...pair): Pair => pair);
  planCommand(program, 'dispatch', 'preview the dispatch for an address')
    .argument('<address>', 'an address, a corner, a special box or "lat, lon"')
    .requiredOption('--type <type>', 'the incident type, such as BUILDING-DWELLING or BUILDING-DWELLING-2A')
    .addOption(new Option('--alarm <level>', '1 (default), W for a working fire, or 2 to 5').argParser(alarmLevel))
    .option('--at <HH:MM>', 'the time of day (default: now)', minuteOfDay)
    .option('--task-force <name>', 'add a task force; may be repeated', (name, all: string[] = []) => [...all, name])
    .option('--storm', 'a storm alert is in force')
    .option('--out-of-service <U,U>', 'units that are out of service', nameList)
    .option('--busy <U,U>', 'units that are on other calls', nameList)
    .option('--replace <U=V>', 'V stands in wherever U is due', standIn)
    .option('--lend <U=V>', 'the same, and V gives up its own calls', standIn)
    .option(
      '--move <U=STATION>',
      'U has been transferred to that station',
      assignments('Engine 31=7-1', (...pair): Pair => pair),
    )
    .option('--fail-to-respond <U,U>', 'units that are alerted and do not respond', nameList)
    .option('--under-control', 'it is downgraded or under control, so those are not replaced')
    .option('--assigned <U,U>', 'units already on this incident, when it is upgraded', nameList)
    .option('--open <ADDRESS=TYPE[=ALARM]>', 'another open incident; may be repeated, oldest first', openIncident)
    .option('--extended', 'it will run long, so it gets an ops talkgroup')
    .option('--unified-command', 'several services share its command')
    .option('--out-of-county', 'it is aid given outside the county')
    .option('--preset <name>', "use Lancaster, Cumberland, Lycoming or Prince George instead of the plan's policy")
    .addOption(measureOption())
    .addOption(cardOrderOption())
    .action(async (path: string, address: string, options: Options) => {
      const engine = await openMeasured(path, options);
      if (options.preset) await engine.perform('settings.choosePreset', options.preset);
      const result = await engine.ask('dispatch.preview', questionOf(address, options));
      const isTable = !options.json && !options.csv;
      const boxMiles = isTable && result.box === null ? [] : (['boxMiles'] as const);
      print(options, {
        json: { ...result, travelModel: modelName(engine.plan.settings) },
        heading: heading(result, engine.plan.settings),
        notes: [
          ...(options.at === undefined ? ['No time is given with --at, so the present time is assumed.'] : []),
          ...result.location.notes,
          ...result.notes,
          ...(result.water?.notes ?? []),
          ...(isTable ? [] : attention(result)),
        ],
        ...tableOf(result.units, [
          'unit',
          'station',
          'function',
          'alarm',
          'miles',
          ...(isTable ? boxMiles : []),
          'minutes',
          'mutualAid',
          'switchTalkgroup',
          'why',
          // Scripts may count the CSV's columns, so a new one goes last.
          ...(isTable ? [] : boxMiles),
        ]),
      });
      if (result.location.status === 'matched') return;
      if (!isTable) describeLocation(result.location).forEach(note);
      process.exitCode = 1;
    });
}
