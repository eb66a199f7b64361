import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import { closest, distance } from 'fastest-levenshtein';
import type { Follower } from '../../intake/feed/follower';
import { InputError } from '../../plan/errors';
import { feedFolder } from '../adapters/feed-folder';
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

/** A folder that is not there may be a share that is down, so the server starts all the same, and waits for it. */
async function follow(path: string): Promise<Follower> {
  const follower = new (await import('../../intake/feed/follower')).Follower(feedFolder(path));
  const { isLost } = await follower.look({}, Date.now());
  note(isLost ? `${path} is no folder that can be read. Boxcard will keep trying it.` : `Watching ${path}.`);
  return follower;
}

export function registerServe(program: Command): void {
  program
    .argument('[plan]', 'serve the app with this .boxcard file or folder of tables (default: the demo county)')
    .option('--port <port>', `the port on this computer (default: ${USUAL_PORT})`, wholeNumber(0, 65535))
    .option('--feed <folder>', 'keep the transfer board current from the CAD’s files in this folder')
    .allowExcessArguments()
    .action(async (path: string | undefined, options: { port?: number; feed?: string }) => {
      if (path !== undefined) refuseUnknownCommand(program, path);
      if (program.args.length > 1) program.error('error: give one plan to serve');
      const folder = fileURLToPath(new URL('../app', import.meta.url));
      if (!existsSync(folder)) throw new InputError('The app is not built. Run "npm run build".');
      const plan = path === undefined ? null : (await import('../../engine/files')).packPlan(await readPlan(path));
      const feed = options.feed === undefined ? undefined : await follow(options.feed);
      const { url, port } = await serveApp(folder, plan, options.port ?? USUAL_PORT, options.port === undefined, feed);
      if (options.port === undefined && port !== USUAL_PORT) {
        note(`Port ${USUAL_PORT} is in use. Plans saved in the browser there will not show on port ${port}.`);
      }
      process.stdout.write(`${url}\n`);
      note('Open that address in a browser. Ctrl+C stops Boxcard.');
    });
  // Subcommands copy this setting, and must refuse extra arguments.
  program.hook('preSubcommand', (_, command) => void command.allowExcessArguments(false));
}
