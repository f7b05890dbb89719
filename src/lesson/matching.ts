import { matchOutput } from '../cram/matcher.ts';
import { outputLines } from '../cram/notation.ts';
import type { Outcome } from '../playground/playground.ts';
import { withoutTrailingBlanks } from './exchange.ts';
import type { Exchange } from './lesson.ts';

/** The text that output leaves on a screen: no colours, and no progress lines that were written over. */
export function plainText(output: string): string {
  const uncoloured = output.replace(/\x1b\[[0-9;?]*[A-Za-z]/g, '').replaceAll('\r\n', '\n');
  return uncoloured
    .split('\n')
    .map((line) => line.slice(line.lastIndexOf('\r') + 1))
    .join('\n');
}

/** What stands under the command in a lesson. */
export function shownLines({ output, exitCode }: Outcome): string[] {
  // Whether the shell names a script's line depends on how it was started, which is no part of a lesson.
  const text = plainText(output).replace(/^bash: line \d+: /gm, 'bash: ');
  return withoutTrailingBlanks(outputLines(text, exitCode).map((line) => line.trimEnd()));
}

export async function printsAsExpected({ expected }: Exchange, outcome: Outcome): Promise<boolean> {
  return (await matchOutput(expected, shownLines(outcome), { ellipsis: true })).matched;
}

/** In setup and solutions, a command with no output written under it may print anything. */
export function runsAsExpected(exchange: Exchange, outcome: Outcome): Promise<boolean> {
  const listsOutput = exchange.exact || exchange.expected.some((line) => !/^\[\d+\]$/.test(line));
  return printsAsExpected(exchange, listsOutput ? outcome : { ...outcome, output: '' });
}

/** The `$` line of an output check as an expected line: a glob, unless it ends in `(re)`. */
export function commandPattern({ command }: Exchange): string {
  return / \((re|glob)\)$/.test(command) ? command : `${command} (glob)`;
}
