import type { Command } from 'commander';
import type { ShownFinding } from '../../engine/questions/checks';
import { counted, listed } from '../../plan/words';
import { measureOption, openMeasured, type MeasureOptions } from '../measure-option';
import { planCommand } from '../open-plan';
import { print, tableOf, type OutputOptions } from '../output';

const MOST_OF_A_CODE = 10;

function summary(findings: ShownFinding[]): string {
  const open = (severity: ShownFinding['severity']): number =>
    findings.filter((one) => !one.known && one.severity === severity).length;
  const counts: [number, string][] = [
    [open('error'), 'error'],
    [open('warning'), 'warning'],
    [open('info'), 'note'],
    [findings.filter((one) => one.known).length, 'known exception'],
  ];
  return `Found ${listed(counts.filter(([count]) => count > 0).map(([count, noun]) => counted(count, noun))) || 'nothing wrong'}.`;
}

/** A real county has hundreds of some findings, which would bury the rest. */
function firstOfEachCode(findings: ShownFinding[]): ShownFinding[] {
  const seen = new Map<string, number>();
  return findings.filter(({ code, known }) => {
    if (!known) seen.set(code, (seen.get(code) ?? 0) + 1);
    return !known && (seen.get(code) ?? 0) <= MOST_OF_A_CODE;
  });
}

export function registerCheck(program: Command): void {
  planCommand(program, 'check', "list what is wrong with a plan's data")
    .option('--all', `show known exceptions, and more than ${MOST_OF_A_CODE} findings of a code, in the readable table`)
    .addOption(measureOption())
    .action(async (path: string, options: OutputOptions & MeasureOptions & { all?: boolean }) => {
      const findings = await (await openMeasured(path, options)).ask('checks.findings');
      const shown = options.all || options.csv ? findings : firstOfEachCode(findings);
      const hidden = findings.length - shown.length;
      print(options, {
        json: findings.map(({ code, severity, message, lon, lat, key, known }) => ({
          code,
          severity,
          message,
          lon,
          lat,
          key,
          known,
        })),
        heading: [summary(findings), ...(hidden > 0 ? [`Add --all to see ${hidden} more.`] : [])],
        ...tableOf(
          shown,
          options.csv
            ? ['code', 'severity', 'message', 'lon', 'lat', 'key', 'known']
            : options.all
              ? ['severity', 'code', 'known', 'message']
              : ['severity', 'code', 'message'],
        ),
      });
      if (findings.some(({ severity, known }) => severity === 'error' && !known)) process.exitCode = 1;
    });
}
