import { InvalidArgumentError, Option, type Command } from 'commander';
import { searchSites } from '../../analysis/siting/search';
import type { SitingQuestion } from '../../analysis/siting/types';
import { SITING_SECONDS, sitingStatusWords, sitingWords } from '../../analysis/siting/words';
import type { Weighing } from '../../county/demand/types';
import { estimateLabel } from '../../county/demand/words';
import type { Engine } from '../../engine/engine';
import { listed } from '../../plan/words';
import { readInputFiles } from '../adapters/files';
import { NODE } from '../adapters/platform';
import { positiveNumber, weighOption } from '../arguments';
import { areaOf, withAreas, type AreaOptions } from '../coverage-options';
import { openEngine, planCommand } from '../open-plan';
import { note, print, tableOf, type OutputOptions } from '../output';

interface Options extends OutputOptions, AreaOptions {
  add?: SitingQuestion['count'];
  keep?: SitingQuestion['count'];
  miles: number;
  function?: string;
  weigh?: Weighing;
  candidates?: string;
  timeLimit: number;
}

function siteCount(text: string): SitingQuestion['count'] {
  if (text === 'fewest') return text;
  if (/^\d+$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 1 up, or "fewest".');
}

async function readCandidates(engine: Engine, source = 'junctions'): Promise<SitingQuestion['candidates']> {
  if (source === 'junctions' || source === 'stations') return source;
  const { intakeContext, readPoints } = await import('../../engine/files');
  return readPoints(readInputFiles(source), {
    loadGdal: NODE.loadGdal,
    context: intakeContext(engine.plan),
    onNote: note,
  });
}

export function registerSites(program: Command): void {
  const sitesCommand = planCommand(program, 'sites', 'choose the stations to add or keep that cover the most demand')
    .option('--add <count>', 'how many sites to add, or "fewest" for the fewest that cover all', siteCount)
    .addOption(
      new Option('--keep <count>', 'or how many stations to keep, or "fewest"')
        .argParser(siteCount)
        .conflicts(['add', 'candidates']),
    )
    .requiredOption('--miles <miles>', 'the limit in road miles', positiveNumber)
    .option('--function <function>', 'the function that gives cover, such as Engine (default: any fire station)')
    .option(
      '--candidates <where>',
      '"junctions" (the default), "stations" that lack the function, or a table with point, lat and lon',
    )
    .addOption(weighOption())
    .option(
      '--time-limit <seconds>',
      'the longest that one run of the solver may take',
      positiveNumber,
      SITING_SECONDS,
    );
  withAreas(sitesCommand, 'with --add, count only the demand of', ['keep']).action(
    async (path: string, options: Options, command: Command) => {
      const count = options.add ?? options.keep ?? command.error('error: give --add or --keep');
      const [engine, { solveSiting }] = await Promise.all([openEngine(path), import('../../engine/long-jobs')]);
      const question: SitingQuestion = {
        goal: options.add ? 'add' : 'keep',
        count,
        function: options.function,
        miles: options.miles,
        weigh: options.weigh,
        area: areaOf(options),
        candidates: await readCandidates(engine, options.candidates),
        timeLimitSeconds: options.timeLimit,
      };
      const found = await searchSites({
        problem: (near) => engine.ask('whatIf.sitingProblem', question, near),
        solve: (model) => solveSiting(NODE, model),
      });
      const siting = await engine.ask('whatIf.sitingOutcome', question, found);
      const { status, exact, tried, basis, total, coveredBefore, covered } = siting;
      const sites = siting.sites.map(({ name, station, position, alone }) => {
        const [lon, lat] = position.map((degrees) => Number(degrees.toFixed(7)));
        return { site: name, station: station || null, lon, lat, alone };
      });
      const dropped = siting.dropped.map(({ station }) => station);
      const isReadable = !options.json && !options.csv;
      print(options, {
        json: { status, exact, tried, basis, total, coveredBefore, covered, sites, dropped },
        heading: [
          sitingWords(siting),
          sitingStatusWords(siting),
          ...estimateLabel(basis),
          ...(dropped.length > 0 ? [`Not kept: ${listed(dropped)}.`] : []),
        ],
        notes: [...(exact || isReadable ? [] : [sitingStatusWords(siting)]), ...siting.notes],
        ...tableOf(sites, ['site', 'station', 'lon', 'lat', 'alone']),
      });
    },
  );
}
