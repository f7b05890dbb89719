import { type Command, CommandFailure, type Process, type Programs } from '../shell/command.ts';
import { UNAVAILABLE_EXIT_CODE } from './lazy-python.ts';

/** The process's name tells the glue which program to be. */
async function run(process: Process): Promise<number> {
  const { python } = process.host;
  if (!python) throw new CommandFailure(`${process.name}: this playground has no Python`, UNAVAILABLE_EXIT_CODE);
  return python.run(process);
}

const PYTHON: Command = {
  summary: 'Run a Python program',
  usage: '[OPTION]... [-c CODE | -m MODULE | FILE | -] [ARGUMENT]...',
  run,
};
const HG: Command = { summary: 'The Mercurial version control system', usage: 'COMMAND [ARGUMENT]...', run };

export const PYTHON_PROGRAMS: Programs = new Map([
  ['hg', async () => HG],
  ['python', async () => PYTHON],
  ['python3', async () => PYTHON],
]);
