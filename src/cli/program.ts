import { Command } from 'commander';
import { description, version } from '../../package.json';
import { registerCards } from './commands/cards';
import { registerCheck } from './commands/check';
import { registerCoverage } from './commands/coverage';
import { registerDispatch } from './commands/dispatch';
import { registerExport } from './commands/export';
import { registerImport } from './commands/import';
import { registerLocate } from './commands/locate';
import { registerMiles } from './commands/miles';
import { registerServe } from './commands/serve';
import { registerTransfers } from './commands/transfers';
import { registerZones } from './commands/zones';

/** In the order of the help. */
const COMMANDS = [
  registerServe,
  registerImport,
  registerExport,
  registerCheck,
  registerMiles,
  registerCards,
  registerLocate,
  registerDispatch,
  registerZones,
  registerTransfers,
  registerCoverage,
];

export function buildProgram(): Command {
  const program = new Command('boxcard')
    .description(description)
    .version(version)
    .enablePositionalOptions()
    .showHelpAfterError('Add --help to see the usage.')
    .exitOverride();
  for (const register of COMMANDS) register(program);
  return program;
}
