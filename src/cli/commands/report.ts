import { InvalidArgumentError, type Command } from 'commander';
import { STANDARD_CHOICES, STANDARD_IDS, usualStandards, type StandardChoice } from '../../plan/standards/standards';
import { writeFileAtomically } from '../adapters/files';
import { nameList } from '../arguments';
import { conditionsOf, withConditions, type ConditionOptions } from '../coverage-options';
import { openEngine, planCommand } from '../open-plan';
import { print } from '../output';

interface Options extends ConditionOptions {
  output: string;
  standard?: StandardChoice[];
}

function standardList(text: string, earlier?: string[]): string[] {
  const names = nameList(text, earlier);
  if (names.length > 0 && names.every((name) => STANDARD_CHOICES.some((id) => id === name))) return names;
  throw new InvalidArgumentError(`Allowed choices are ${STANDARD_CHOICES.join(', ')}.`);
}

export function registerReport(program: Command): void {
  const command = planCommand(
    program,
    'report',
    'write the coverage review of the county, an agency or a municipality as a PDF',
  )
    .requiredOption('-o, --output <file>', 'the PDF to write')
    .option(
      '--standard <standards>',
      `the standards to report on (default: ${STANDARD_IDS.join(',')}, and hydrant if any are loaded)`,
      standardList,
    );
  withConditions(command).action(async (path: string, options: Options) => {
    const { output, standard } = options;
    if (!/\.pdf$/i.test(output)) command.error(`error: the report is a PDF, so end ${output} in .pdf`);
    const engine = await openEngine(path);
    const { title, findings, bytes } = await engine.ask('coverage.reportPdf', {
      ...conditionsOf(options),
      standards: standard ?? usualStandards(engine.plan.hydrants.length > 0),
    });
    writeFileAtomically(output, bytes);
    print(options, {
      json: { file: output, title, findings },
      heading: [`Wrote ${output}: ${title}.`, '', ...findings],
      columns: ['file', 'finding'],
      rows: options.csv ? findings.map((finding) => [output, finding]) : [],
    });
  });
}
