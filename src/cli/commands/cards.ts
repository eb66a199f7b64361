import { extname } from 'node:path';
import { Option, type Command } from 'commander';
import type { CadQuestion } from '../../analysis/cards/cad-table';
import type { SharedLine } from '../../analysis/cards/first-due-share';
import type { CardQuestion } from '../../analysis/cards/run-cards';
import { auditText, firstDueShareText, MUCH_CLOSER_MILES, shortText, skipText } from '../../analysis/cards/words';
import type { Engine } from '../../engine/engine';
import { counted } from '../../plan/words';
import { writeFileAtomically } from '../adapters/files';
import { positiveNumber, wholeNumber } from '../arguments';
import { cardOrderOption, measureOption, openMeasured, type MeasureOptions } from '../measure-option';
import { planCommand } from '../open-plan';
import { print, tableOf, type OutputOptions, type Result } from '../output';
import { repeatable } from '../repeatable';

interface CardsOptions extends OutputOptions, MeasureOptions, CardQuestion {
  shares?: true;
  audit?: true;
  closerBy?: number;
  pdf?: string;
  type?: string[];
  forms?: string;
  cad?: CadQuestion['layout'];
  by?: CadQuestion['by'];
  depth?: number;
  output?: string;
}

const JOBS = ['audit', 'pdf', 'forms', 'cad'] as const;
/** Options that mean something only beside another. */
const NEEDS = { closerBy: 'audit', type: 'pdf', by: 'cad', depth: 'cad', output: 'cad' } as const;

function written(
  options: OutputOptions,
  file: string,
  bytes: Uint8Array,
  what: string,
  facts: Record<string, number> = {},
): Result {
  writeFileAtomically(file, bytes);
  const json = { file, ...facts };
  return {
    json,
    heading: [`Wrote ${what} to ${file}.`],
    columns: Object.keys(json),
    rows: options.csv ? [Object.values(json)] : [],
  };
}

async function audit(engine: Engine, options: CardsOptions): Promise<Result> {
  const json = await engine.ask('cards.audit', options, options.closerBy);
  const findings = [
    ...json.skips.map((one) => ({ ...one, finding: 'skips', message: skipText(one) })),
    ...json.short.map((one) => ({ ...one, finding: 'short', message: shortText(one) })),
  ];
  return { json, heading: [auditText(json)], ...tableOf(findings, ['finding', 'box', 'card', 'function', 'message']) };
}

async function forCad(engine: Engine, options: CardsOptions, layout: CadQuestion['layout']): Promise<Result> {
  const question = { ...options, layout, by: options.by ?? 'unit' };
  if (options.output === undefined) {
    const { columns, rows, notes } = await engine.ask('cards.cadCards', question);
    const json =
      options.json && rows.map((cells) => Object.fromEntries(columns.map((column, i) => [column, cells[i]])));
    return { json, columns, rows, notes };
  }
  const format = extname(options.output).toLowerCase() === '.xlsx' ? 'xlsx' : 'csv';
  const { bytes, rows, notes } = await engine.ask('cards.cadCardsFile', question, format);
  return { ...written(options, options.output, bytes, counted(rows, 'row'), { rows }), notes };
}

async function listing(engine: Engine, options: CardsOptions): Promise<Result> {
  const hasShares = options.shares || options.box !== undefined || options.agency !== undefined;
  const { lines, notes }: { lines: SharedLine[]; notes: string[] } = hasShares
    ? await engine.ask('cards.linesWithShares', options)
    : await engine.ask('cards.lines', options);
  const heading = lines.flatMap(({ box, unit, function: fn, nearest }) =>
    nearest ? `Box ${box}: ${firstDueShareText(unit, fn, nearest)}` : [],
  );
  const isTable = !options.json && !options.csv;
  const hint =
    isTable && !hasShares ? ['Add --shares to see for what share of its box each first due is the nearest.'] : [];
  return {
    json: lines,
    heading,
    notes: [...notes, ...hint, ...(options.csv ? heading : [])],
    ...tableOf(lines, ['box', 'function', 'rank', 'unit', 'station', 'miles', 'source']),
  };
}

async function resultOf(engine: Engine, options: CardsOptions): Promise<Result> {
  if (options.audit) return audit(engine, options);
  if (options.cad) return forCad(engine, options, options.cad);
  if (options.forms !== undefined)
    return written(options, options.forms, await engine.ask('cards.forms', options), 'the forms');
  if (options.pdf !== undefined) {
    const { bytes, boxes } = await engine.ask('cards.pdf', options, options.type);
    return written(options, options.pdf, bytes, counted(boxes, 'box card'), { boxes });
  }
  return listing(engine, options);
}

function checkUsage(options: CardsOptions, command: Command): void {
  for (const [name, needed] of Object.entries(NEEDS)) {
    const flag = command.options.find((option) => option.attributeName() === name)?.long;
    if (name in options && !(needed in options)) command.error(`error: ${flag} goes with --${needed}`);
  }
  const endings: [string | undefined, string[]][] = [
    [options.pdf, ['.pdf']],
    [options.forms, ['.xlsx']],
    [options.output, ['.csv', '.xlsx']],
  ];
  for (const [file, allowed] of endings)
    if (file !== undefined && !allowed.includes(extname(file).toLowerCase()))
      command.error(`error: end "${file}" in ${allowed.join(' or ')}`);
}

export function registerCards(program: Command): void {
  const job = (name: (typeof JOBS)[number], argument: string, description: string): Option =>
    new Option(`--${name} ${argument}`.trim(), description).conflicts([
      ...JOBS.filter((other) => other !== name),
      ...(name === 'cad' ? [] : ['function', 'card']),
    ]);
  planCommand(program, 'cards', "list, audit, print or export run cards, or write the chiefs' forms")
    .option('--box <box>', "a box, by its county number or the agency's own id; may be repeated", repeatable)
    .addOption(new Option('--agency <agency>', 'the boxes of one home agency').conflicts('box'))
    .option('--function <function>', 'one function, such as Engine')
    .option('--card <name>', "a chief's card, instead of the card of the box's default response")
    .addOption(
      new Option(
        '--shares',
        'say for what share of its box each first due is the nearest (default with --box or --agency)',
      ).conflicts([...JOBS]),
    )
    .addOption(job('audit', '', 'list the cards that skip a much closer unit, and those that are too short'))
    .option(
      '--closer-by <miles>',
      `for --audit: how much closer is much (default: ${MUCH_CLOSER_MILES})`,
      positiveNumber,
    )
    .addOption(job('pdf', '<file>', 'write box cards for a station binder'))
    .option('--type <type>', 'for --pdf: show only this incident type; may be repeated', repeatable)
    .addOption(job('forms', '<file>', "write the chief's Excel forms; --box '*' is the county's own setup"))
    .addOption(job('cad', '<layout>', 'give every card in use as a table for CAD entry').choices(['long', 'wide']))
    .addOption(
      new Option('--by <what>', 'for --cad: name units or stations (default: unit)').choices(['unit', 'station']),
    )
    .option('--depth <places>', 'for --cad: how many places of each function (default: the whole card)', wholeNumber(1))
    .option('-o, --output <file>', 'for --cad: write a .csv or .xlsx file')
    .addOption(measureOption())
    .addOption(cardOrderOption())
    .action(async (path: string, options: CardsOptions, command: Command) => {
      checkUsage(options, command);
      print(options, await resultOf(await openMeasured(path, options), options));
    });
}
