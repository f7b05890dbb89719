import { decodeTest } from '../../cram/suite.ts';
import { MAX_FILE_BYTES } from '../../fs/volume.ts';
import { Playground } from '../../playground/playground.ts';
import { defineCliCommand } from '../command.ts';
import { installedHost } from '../host.ts';
import { runPrompt } from '../prompt.ts';
import { readNamedFile } from '../real-files.ts';
import { realStdio, untilCtrlC } from '../real-stdio.ts';

export default defineCliCommand({
  summary: 'Run a script, or a prompt, in a fresh playground',
  usage: '[FILE [ARGUMENT...]]',
  details:
    'The playground has files of its own, in memory: nothing on this machine is read or changed, and nothing is kept.',
  options: { command: ['-c <text>', 'run this text instead of a file'] },
  stopAtOperand: true,
  async run(options) {
    const [file, ...args] = options.operands;
    const stdio = realStdio();
    const text = options.value('command');
    if (text === undefined && file === undefined && stdio.stdin.isTerminal) return runPrompt();
    const fromInput = text === undefined && (file === undefined || file === '-');
    const source = text ?? (fromInput ? 'sh -s -- "$@"' : decodeTest(readNamedFile(file ?? '', MAX_FILE_BYTES)));
    const { shell } = new Playground({ host: installedHost() });
    return untilCtrlC((signal) => shell.run(source, { ...stdio, signal, scriptName: file ?? 'bash', args }));
  },
});
