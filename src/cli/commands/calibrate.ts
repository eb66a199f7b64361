import type { Command } from 'commander';
import {
  heldOutWords,
  leftOutWords,
  lineWords,
  priorityWords,
  problemWords,
  spreadWords,
  turnoutWords,
} from '../../analysis/calibration/words';
import { compareIds } from '../../plan/ids';
import { modelName } from '../../plan/travel/words';
import { writeFileAtomically } from '../adapters/files';
import { NODE } from '../adapters/platform';
import { zlib } from '../adapters/zlib';
import { nameList } from '../arguments';
import { PLAN_HELP, readStoredPlan } from '../open-plan';
import { print, tableOf, withOutputOptions, type OutputOptions } from '../output';

interface Options extends OutputOptions {
  priority?: string[];
  from?: string;
  to?: string;
  output: string;
}

async function calibratePlan(path: string, options: Options): Promise<void> {
  const stored = await readStoredPlan(path);
  const [{ Engine }, { packPlan }] = await Promise.all([import('../../engine/engine'), import('../../engine/files')]);
  const engine = new Engine(NODE, stored);
  const question = { priorities: options.priority, from: options.from, to: options.to };
  const found = await engine.ask('travel.calibration', question);
  const { fit } = found;
  if (fit) await engine.perform('travel.fit', question);
  const emergencyPriorities = options.priority?.length ? options.priority : stored.settings.emergencyPriorities;
  const settings = { ...engine.plan.settings, emergencyPriorities };
  writeFileAtomically(options.output, packPlan({ ...stored, settings }, zlib));

  const stations = Object.entries(fit?.stations ?? {})
    .sort(([a], [b]) => compareIds(a, b))
    .map(([station, { runs, pace, day, night }]) => ({
      station,
      runs,
      pace,
      turnoutDay: day?.seconds ?? null,
      turnoutNight: night?.seconds ?? null,
    }));
  const problem = problemWords(found, modelName(settings));
  print(options, {
    json: { fitted: fit !== null, model: modelName(settings), ...found },
    notes: [options.json || options.csv ? problem : '', priorityWords(emergencyPriorities), leftOutWords(found)].filter(
      Boolean,
    ),
    heading: [
      ...(fit
        ? [
            `Minutes are now by ${modelName(settings)}.`,
            lineWords(fit),
            turnoutWords(fit),
            heldOutWords(fit),
            spreadWords(fit),
          ]
        : [problem]),
      `Wrote ${options.output}.`,
    ],
    ...tableOf(stations, ['station', 'runs', 'pace', 'turnoutDay', 'turnoutNight']),
  });
}

export function registerCalibrate(program: Command): void {
  withOutputOptions(program.command('calibrate').description("fit the travel model to the plan's emergency runs"))
    .argument('<plan>', PLAN_HELP)
    .option(
      '--priority <priorities>',
      "the priorities that are emergencies, as the records write them (default: the plan's)",
      nameList,
    )
    .option('--from <date>', 'the first day of calls, as YYYY-MM-DD')
    .option('--to <date>', 'the last day of calls')
    .requiredOption('-o, --output <file>', 'the .boxcard file to write')
    .action(calibratePlan);
}
