import { Option, type Command } from 'commander';
import type { Situation } from '../../analysis/transfers/types';
import {
  driveText,
  effectText,
  exposureWords,
  gapText,
  lengthSource,
  moveName,
  notWorthWords,
  standByText,
} from '../../analysis/transfers/words';
import type { Move } from '../../county/crews';
import { demandWords, estimateLabel } from '../../county/demand/words';
import type { Engine } from '../../engine/engine';
import { InputError } from '../../plan/errors';
import { ALARMS } from '../../plan/schema';
import { minutesNote, modelName } from '../../plan/travel/words';
import type { Alarm } from '../../plan/types';
import { listed } from '../../plan/words';
import { assignments, nameList } from '../arguments';
import { describeLocation } from '../location-text';
import { openEngine, planCommand } from '../open-plan';
import { note, print, tableOf } from '../output';
import { NOT_BY_CALLS, NOT_EXACT, questionsOf, withTransferOptions, type TransferOptions } from '../transfer-options';

interface Options extends TransferOptions {
  busy?: string[];
  moved?: Move[];
  incident?: string;
  type?: string;
  alarm?: Alarm;
}

/** The situation once an incident's card has been sent, with the transfers that are written on it. */
async function withIncident(engine: Engine, before: Situation, address: string, options: Options): Promise<Situation> {
  const now = new Date();
  const { busy, minuteOfDay = now.getHours() * 60 + now.getMinutes() } = before;
  if (options.at === undefined) note('No time is given with --at, so the present time is assumed.');
  const asked = options.type ?? (await engine.ask('dispatch.policy')).policy.usualType;
  const question = { address, type: asked, alarm: options.alarm, minuteOfDay, busy, moved: before.moved };
  const { location, type, alarm, units, transfers } = await engine.ask('dispatch.preview', {
    ...question,
    locked: options.lock,
  });
  if (location.status !== 'matched') throw new InputError(describeLocation(location).join('\n'));
  const sent = units.map(({ unit }) => unit);
  note(`${type} at ${location.label} commits ${listed(sent) || 'no units'}.`);
  if (transfers.length > 0) note(`Its card transfers ${listed(transfers.map(moveName))}.`);
  return {
    ...before,
    minuteOfDay,
    busy: [...busy, ...sent],
    moved: [...(before.moved ?? []), ...transfers],
    incidents: [{ address, type, alarm, assigned: units }],
  };
}

async function expectedMinutes(engine: Engine, { incidents = [], busy }: Situation): Promise<number> {
  const running = incidents.map(({ type, alarm, assigned }) => ({
    type,
    alarm,
    units: assigned.length,
    elapsedMinutes: 0,
  }));
  const expected = await engine.ask('transfers.howLong', running, busy.length - (running[0]?.units ?? 0));
  note(`The units are expected back in ${expected.minutes} minutes, ${lengthSource(expected)}.`);
  return expected.minutes;
}

async function run(path: string, options: Options): Promise<void> {
  const engine = await openEngine(path);
  const [cover, asked, effort] = questionsOf(options);
  const given = { ...cover, busy: options.busy ?? [], moved: options.moved };
  const situation = options.incident ? await withIncident(engine, given, options.incident, options) : given;
  const limits = {
    ...asked,
    minutes: asked.minutes === 'expected' ? await expectedMinutes(engine, situation) : asked.minutes,
  };
  const before = await engine.ask('transfers.gap', situation);
  const { curve, chosen, list, keptForNextAlarm, timing } = await engine.ask(
    'transfers.best',
    situation,
    limits,
    effort,
  );
  const after = await engine.ask('transfers.effect', situation, limits, curve[chosen].moves);
  const { basis } = before;
  const exact = curve.every((point) => point.exact);
  const moves = after.moves.map((move) => ({ ...move, route: undefined }));
  print(options, {
    json: {
      uncoveredBefore: before.total,
      uncoveredAfter: after.total,
      moves,
      driveMiles: curve[chosen].driveMiles,
      exact,
      basis,
      functions: before.functions.map(({ function: fn, rule, demand, emptyStations }, i) => ({
        function: fn,
        ...rule,
        uncoveredBefore: demand,
        uncoveredAfter: after.functions[i].demand,
        emptyStations,
      })),
      uncoveredByMoves: curve.map(({ gap }) => gap),
      agencyList: list && {
        agencies: list.agencies,
        moves: list.moves,
        uncoveredAfter: list.gap,
        driveMiles: list.driveMiles,
      },
      standBy: after.standBy,
      canGoHome: before.canGoHome,
      keptForNextAlarm,
      travelModel: modelName(engine.plan.settings),
      ...(timing && {
        duration: timing.minutes,
        byExpectedCalls: timing.isByCalls,
        demandMinutesBefore: curve[0].exposure,
        demandMinutesAfter: curve[chosen].exposure,
      }),
    },
    heading: [
      ...before.functions.map((gap) => gapText(gap, basis, gap.rule)),
      ...(list
        ? [`The agency's list (${listed(list.moves.map(moveName))}) leaves ${demandWords(list.gap, basis)}.`]
        : []),
      ...moves.map((move) =>
        [`${moveName(move)}: ${driveText(move)}.`, effectText(move, basis), ...move.cautions].join(' '),
      ),
      moves.length > 0 ? `That leaves ${demandWords(after.total, basis)} in the gap.` : '',
      moves.length === 0 && before.total > 0 && effort.mostMoves > 0
        ? timing
          ? notWorthWords(timing)
          : 'No move within the limits helps.'
        : '',
      timing ? exposureWords(timing, basis, curve[0].exposure ?? 0, moves.length > 0 ? after.exposure : null) : '',
      ...after.standBy
        .slice(0, 3)
        .map(({ unit, demand }) => `${standByText(unit)} It is the only cover for ${demandWords(demand, basis)}.`),
      ...before.canGoHome.map(({ unit }) => `${unit} can go home.`),
      moves.length > 0 ? minutesNote(engine.plan.settings) : '',
      ...estimateLabel(basis),
    ].filter(Boolean),
    notes: [
      ...before.warnings,
      ...before.notes,
      ...(exact ? [] : [NOT_EXACT]),
      ...(limits.byExpectedCalls && !timing?.isByCalls ? [NOT_BY_CALLS] : []),
    ],
    ...tableOf(moves, ['unit', 'from', 'to', 'miles', 'minutes', 'restores', 'leaves']),
  });
}

export function registerTransfers(program: Command): void {
  const command = planCommand(
    program,
    'transfers',
    'measure the gap in cover while units are busy, and find the best moves',
  )
    .option('--busy <U,U>', 'the units that are busy or out of service', nameList)
    .option('--incident <address>', "also commit the units on this address's card")
    .option('--type <type>', "the incident's type (default: the policy's usual structure fire)")
    .addOption(new Option('--alarm <level>', "the incident's alarm").choices(ALARMS))
    .option(
      '--moved <U=STATION>',
      'transfers already made',
      assignments('Engine 31=7-1', (unit, to) => ({ unit, to })),
    );
  withTransferOptions(command).action((path: string, options: Options) => {
    if (!options.incident && (options.keepNextAlarm || options.type || options.alarm)) {
      command.error('error: --keep-next-alarm, --type and --alarm need --incident.');
    }
    if (!options.incident && !options.busy) command.error('error: give --busy or --incident.');
    return run(path, options);
  });
}
