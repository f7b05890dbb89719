import { FsError } from '../../fs/errors.ts';
import { CommandFailure } from '../../shell/command.ts';
import { chunksOf, mapLines } from '../reading.ts';
import { defineUtility } from '../utility.ts';

export default defineUtility({
  summary: 'Print files; there is no paging, because the terminal scrolls',
  usage: '[OPTION]... [FILE]...',
  options: {
    number: ['-N, --LINE-NUMBERS', 'number the lines on the terminal'],
    paging: ['-e, -E, -F, -i, -I, -K, -M, -r, -R, -S, -X', 'ways of paging, which make no difference here'],
  },
  lacking: '-p --pattern -s --squeeze-blank-lines -x --tabs -o --log-file',
  async run(tool) {
    const { process, operands } = tool;
    if (operands.length === 0 && process.stdin.isTerminal)
      throw new CommandFailure(`Missing filename ("${process.name} --help" for help)`);
    let number = 0;
    for (const name of operands.length ? operands : ['-']) {
      const input = tool.open(name);
      if (input instanceof FsError) {
        process.stderr.write(input.code === 'EISDIR' ? `${name} is a directory\n` : `${name}: ${input.message}\n`);
        if (process.stdout.isTerminal) tool.exitCode = 1;
      } else if (tool.options.has('number') && process.stdout.isTerminal) {
        await mapLines(process, input, (line) => `${String(++number).padStart(7)} ${line}\n`);
      } else for await (const chunk of chunksOf(process, input)) tool.print(chunk);
    }
  },
});
