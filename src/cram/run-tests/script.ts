import { dirname } from '../../fs/path.ts';
import type { Process } from '../../shell/command.ts';
import { Capture, Input, type Output } from '../../shell/streams.ts';
import { singleQuote } from '../../text/escapes.ts';
import type { TestCommand } from '../parse.ts';
import { isSetAside } from './directives.ts';
import type { TestPlace } from './environment.ts';
import INLINE_PYTHON from './inline.py?raw';
import { type CommandOutput, substitute } from './output.ts';

export interface ScriptResult {
  readonly outputs: readonly CommandOutput[];
  /** Of the shell itself. */
  readonly exitCode: number;
}

/** Statements share one Python, and so their variables, until a shell command or prose comes between. */
function staysInPython(command: TestCommand | undefined, next: TestCommand | undefined): boolean {
  return Boolean(command?.python && next?.python && command.after.every(isSetAside));
}

/** Each command is followed by a line of the salt, its number and its exit code. */
function scriptOf(commands: readonly TestCommand[], salt: string, driver: string): string {
  const pieces = commands.map((current, i) => {
    const { command, python } = current;
    const end = `echo ${salt} ${i} $?\n`;
    // After a failed `cd`, the rest of the test would work in the wrong folder.
    if (!python) return `${command}${/^cd +[^\s;&|]+$/.test(command) ? ' || exit 1' : ''}\n${end}`;
    const opening = staysInPython(commands[i - 1], current) ? '' : `"$PYTHON" ${driver} ${salt} <<END${salt}\n`;
    const closing = staysInPython(current, commands[i + 1]) ? '' : `END${salt}\n${end}`;
    return `${opening}${command}\n${salt} ${i} 0\n${closing}`;
  });
  return pieces.join('');
}

function splitOutput(text: string, salt: string, count: number): CommandOutput[] {
  const outputs = Array.from({ length: count }, () => ({ text: '', exitCode: 0 }));
  const pieces = text.split(new RegExp(`${salt} (\\d+) (\\d+)\\n`));
  let next = 0;
  for (let i = 0; i < pieces.length; i += 3) {
    // The last statement of a Python is ended twice: by Python, and then by the shell.
    const ended = Number(pieces[i + 1] ?? count - 1);
    const output = outputs[Math.min(next, ended)];
    if (output) output.text += pieces[i] ?? '';
    if (output && pieces[i + 2]) output.exitCode = Number(pieces[i + 2]);
    next = ended + 1;
  }
  return outputs;
}

/** With `echo`, the output goes there as it is printed, and the result holds none. */
export async function runScript(
  process: Process,
  commands: readonly TestCommand[],
  { testTmp, env }: TestPlace,
  echo?: Output,
): Promise<ScriptResult> {
  const salt = `SALT${process.host.random().toString(36).slice(2)}`;
  process.volume.writeFile(`${dirname(testTmp)}/inline.py`, INLINE_PYTHON);
  const driver = singleQuote(`${dirname(testTmp)}/inline.py`);
  process.volume.writeFile(`${testTmp}.sh`, scriptOf(commands, salt, driver));
  const capture = new Capture();
  const stdio = { stdin: Input.of(''), stdout: echo ?? capture, stderr: echo ?? capture };
  const exitCode = await process.spawn(['/bin/sh', `${testTmp}.sh`], { ...stdio, cwd: testTmp, env });
  return { outputs: splitOutput(substitute(capture.text(), testTmp), salt, commands.length), exitCode };
}
