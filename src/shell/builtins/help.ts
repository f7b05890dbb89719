import { compareBytewise } from '../../text/bytes.ts';
import { joinLines } from '../../text/lines.ts';
import type { Context } from '../context.ts';
import { notInPlayground, ShellError } from '../control.ts';
import { type Builtin, type Builtins, type Call, describeCommand, parseInteger, readFlags } from './builtin.ts';

/** Real builtins that need jobs, processes or line editing of the shell's own. */
const LACKING = 'bg bind caller compgen complete compopt disown enable fc fg kill logout suspend times ulimit'.split(
  ' ',
);
const NAME_COLUMN = 12;

async function overview({ machine }: Context): Promise<string> {
  const row = (name: string, summary = ''): string => `  ${name.padEnd(NAME_COLUMN)} ${summary}`;
  const names = [...machine.programs.keys()].filter((name) => !machine.builtins.has(name)).sort(compareBytewise);
  const programs = await Promise.all(names.map(async (name) => row(name, (await machine.load(name))?.summary)));
  const builtins = [...machine.builtins]
    .filter(([name]) => !LACKING.includes(name))
    .sort(([a], [b]) => compareBytewise(a, b));
  return joinLines([
    'Shell builtins:',
    ...builtins.map(([name, { summary }]) => row(name, summary)),
    '',
    'Programs:',
    ...programs,
    '',
    "Type 'help NAME' for more on one of them, or 'git help' for git's commands.",
  ]);
}

async function help({ context, args }: Call): Promise<number> {
  const { operands } = readFlags({}, args, '-d -m -s');
  if (!operands.length) context.stdout.write(await overview(context));
  for (const name of operands) {
    const command = context.machine.builtins.get(name) ?? (await context.machine.load(name));
    if (!command) throw new ShellError(`no help topics match \`${name}'.  Try \`help' for a list.`);
    context.stdout.write(describeCommand(name, command));
  }
  return 0;
}

function history({ context, args }: Call): number {
  const [limit, extra] = readFlags({}, args, '-c -d -a -n -r -w -p -s').operands;
  const lines = context.machine.history().map((line, i) => `${String(i + 1).padStart(5)}  ${line}`);
  const count = limit === undefined ? lines.length : parseInteger(limit);
  if (count === undefined) throw new ShellError(`${limit}: numeric argument required`);
  if (extra !== undefined) throw new ShellError('too many arguments');
  context.stdout.write(joinLines(lines.slice(Math.max(0, lines.length - Number(count)))));
  return 0;
}

const lacking: Builtin = {
  summary: 'Not available in this playground',
  usage: '',
  run() {
    throw new ShellError(notInPlayground('this builtin'));
  },
};

function withoutJobs(summary: string): Builtin {
  return {
    summary,
    usage: '',
    run({ args }) {
      if (args.some((arg) => !arg.startsWith('-'))) throw new ShellError(notInPlayground('job control'));
      return 0;
    },
  };
}

export const HELP_BUILTINS: Builtins = {
  help: { summary: 'List the commands, or describe one', usage: '[-dms] [pattern ...]', run: help },
  history: { summary: 'List the lines typed so far', usage: '[n]', run: history },
  jobs: withoutJobs('List background jobs, of which the playground has none'),
  wait: withoutJobs('Wait for background jobs, of which the playground has none'),
  ...Object.fromEntries(LACKING.map((name) => [name, lacking])),
};
