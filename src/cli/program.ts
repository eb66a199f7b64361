import { Command } from 'commander';
import { description, version } from '../../package.json';
import { forgetInputs } from './adapters/inputs';

/** Each file in commands/ exports one function, which adds its command to the program. */
const COMMANDS = import.meta.glob<Record<string, (program: Command) => void>>('./commands/*.ts', { eager: true });

export function buildProgram(): Command {
  const program = new Command('boxcard')
    .description(description)
    .version(version)
    .enablePositionalOptions()
    .showHelpAfterError('Add --help to see the usage.')
    .hook('preAction', forgetInputs)
    .exitOverride();
  for (const register of Object.values(COMMANDS).flatMap(Object.values)) register(program);
  return program;
}
