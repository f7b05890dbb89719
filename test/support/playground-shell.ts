import { Playground } from '../../src/playground/playground.ts';
import { Capture, Input } from '../../src/shell/streams.ts';
import { PYTHON_HOST } from './python.ts';

/** Runs a script in a fresh playground, and gives stdout and stderr in the order they were written. */
export async function runOnPlayground(
  script: string,
  playground = new Playground({ host: PYTHON_HOST }),
): Promise<string> {
  const output = new Capture();
  const stdio = { stdin: Input.of(''), stdout: output, stderr: output };
  await playground.shell.run(script, { ...stdio, signal: new AbortController().signal, scriptName: 'script' });
  return new TextDecoder().decode(output.bytes());
}
