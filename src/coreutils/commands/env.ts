import { attempt, FsError } from '../../fs/errors.ts';
import { launchProblem } from '../launch.ts';
import { curlyQuoted, quoted } from '../quote.ts';
import type { Tool } from '../tool.ts';
import { defineUtility } from '../utility.ts';

function enterFolder(tool: Tool, folder: string): string {
  const path = attempt(() => tool.volume.realPath(`${tool.path(folder)}/`));
  if (path instanceof FsError) throw tool.failure(`cannot change directory to ${quoted(folder)}: ${path.message}`);
  return path;
}

export default defineUtility({
  summary: 'Print the environment, or run a command in a changed one',
  usage: '[OPTION]... [NAME=VALUE]... [COMMAND [ARG]...]',
  options: {
    empty: ['-i, --ignore-environment', 'start with no variables'],
    zero: ['-0, --null', 'end each line with NUL'],
    unset: ['-u, --unset <name>', 'remove this variable'],
    folder: ['-C, --chdir <folder>', 'run the command in this folder'],
  },
  lacking: '-S --split-string --block-signal --default-signal --ignore-signal --list-signal-handling -v --debug',
  stopAtOperand: true,
  troubleCode: 125,
  async run(tool) {
    const { options, operands, process } = tool;
    const dash = operands[0] === '-';
    const env = new Map(dash || options.has('empty') ? [] : process.env);
    for (const name of options.values('unset')) env.delete(name);
    const argv = operands.slice(Number(dash));
    while (argv[0]?.includes('=')) {
      const [name = '', value = ''] = argv.shift()?.split(/=(.*)/s) ?? [];
      env.set(name, value);
    }
    const [program] = argv;
    const folder = options.value('folder');
    if (program === undefined) {
      if (folder !== undefined) throw tool.misuse('must specify command with --chdir (-C)');
      tool.print(Array.from(env, ([name, value]) => `${name}=${value}${options.has('zero') ? '\0' : '\n'}`).join(''));
      return 0;
    }
    // Only the shell can tell what another PATH or folder holds, and then it reports a missing program itself.
    const sameSearch = folder === undefined && (!env.has('PATH') || env.get('PATH') === process.env.get('PATH'));
    const problem = sameSearch && launchProblem(tool, program);
    if (problem) throw tool.failure(`${curlyQuoted(program)}: ${problem.reason}`, problem.exitCode);
    return process.spawn(argv, { env, cwd: folder === undefined ? process.cwd : enterFolder(tool, folder) });
  },
});
