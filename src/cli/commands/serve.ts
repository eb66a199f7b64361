import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import { closest, distance } from 'fastest-levenshtein';
import { InputError } from '../../plan/errors';
import { serveApp } from '../adapters/server';
import { wholeNumber } from '../arguments';
import { readPlan } from '../open-plan';
import { note } from '../output';

/** The browser keeps saved plans by port, so the port is fixed rather than any free one. */
const USUAL_PORT = 4911;

/** A bare word that names no file was meant as a command. */
function refuseUnknownCommand(program: Command, word: string): void {
  if (existsSync(word) || /[./\\]/.test(word)) return;
  const nearest = closest(
    word,
    program.commands.map((command) => command.name()),
  );
  const hint = distance(word, nearest) <= 2 ? ` Did you mean ${nearest}?` : '';
  program.error(`error: '${word}' is no command, file or folder.${hint}`);
}

export function registerServe(program: Command): void {
  program
    .argument('[plan]', 'serve the app with this .boxcard file or folder of tables (default: the demo county)')
    .option('--port <port>', `the port on this computer (default: ${USUAL_PORT})`, wholeNumber(0, 65535))
    .allowExcessArguments()
    .action(async (path: string | undefined, options: { port?: number }) => {
      if (path !== undefined) refuseUnknownCommand(program, path);
      if (program.args.length > 1) program.error('error: give one plan to serve');
      const folder = fileURLToPath(new URL('../app', import.meta.url));
      if (!existsSync(folder)) throw new InputError('The app is not built. Run "npm run build".');
      const plan = path === undefined ? null : (await import('../../engine/files')).packPlan(await readPlan(path));
      const { url, port } = await serveApp(folder, plan, options.port ?? USUAL_PORT, options.port === undefined);
      if (options.port === undefined && port !== USUAL_PORT) {
        note(`Port ${USUAL_PORT} is in use. Plans saved in the browser there will not show on port ${port}.`);
      }
      process.stdout.write(`${url}\n`);
      note('Open that address in a browser. Ctrl+C stops Boxcard.');
    });
  // Subcommands copy this setting, and must refuse extra arguments.
  program.hook('preSubcommand', (_, command) => void command.allowExcessArguments(false));
}
