// Makes a lesson of a page's console blocks. They were written to be read, so they seldom hold patterns or exit codes.

import { parseTest, type TestCommand } from '../../cram/parse.ts';
import { withoutTrailingBlanks } from '../../lesson/exchange.ts';
import { awaiting, fenced, globBetween, loosen, nameCommand, prompted } from '../../lesson/notation.ts';

const ANY_EXIT_CODE = '[*] (glob) (?)';

function commandsOf(block: string): TestCommand[] {
  // Docs seldom show the prompt of a line that a backslash continues.
  const continued = block.replace(/^\$ (?:.*\\\n)+.*/gm, (command) => command.replace(/\n(?!> )/g, '\n> '));
  // A bare prompt, or one with only a comment, is nothing to type.
  return parseTest(continued, 0).commands.filter(({ command }) => /^\s*[^\s#]/.test(command));
}

/** Some generators turn the tab before a file of `git status` into spaces. */
function expectation(line: string): string {
  const isIndented = line.startsWith('    ') && !/ \((?:re|glob|esc|\?)\)$/.test(line);
  return loosen(isIndented ? globBetween(['', line.trimStart()]) : line);
}

function checkOf({ command, expected }: TestCommand): string {
  const shown = withoutTrailingBlanks(expected.map((line) => line.trimEnd()));
  const awaited = `$ ${awaiting(command)}`;
  if (shown.length === 0) return fenced(`cram output "${nameCommand(command)} succeeds"`, [awaited, '...']);
  // Either will do, and a miss is explained with the first, which is what the page shows.
  const lines = [awaited, ...shown, awaited, ...shown.map(expectation), ANY_EXIT_CODE];
  return fenced(`cram output "${nameCommand(command)} prints what is shown"`, lines);
}

/** A command that comes again may print something else, so it begins a new step. */
function intoSteps(commands: readonly TestCommand[]): TestCommand[][] {
  const steps: TestCommand[][] = [];
  for (const next of commands) {
    const last = steps.at(-1);
    if (last && !last.some(({ command }) => nameCommand(command) === nameCommand(next.command))) last.push(next);
    else steps.push([next]);
  }
  return steps;
}

function stepOf(commands: readonly TestCommand[]): string[] {
  const typed = commands.map(({ command }) => command);
  const solution = fenced('cram solution', typed.map(prompted));
  return ['## Run these commands', fenced('sh', typed), ...commands.map(checkOf), solution];
}

/** The last block gives the steps. The blocks before it are run first, whether or not their commands succeed. */
export function consoleLesson(blocks: readonly string[], setup?: string): string {
  const earlier = blocks.slice(0, -1).flatMap(commandsOf);
  const preparation = [...(setup ? [setup] : []), ...earlier.map(({ command }) => `${command}\ntrue`)];
  return [
    '---\ntitle: Try it\n---',
    ...preparation.map((command) => fenced('cram setup', [prompted(command)])),
    ...intoSteps(commandsOf(blocks.at(-1) ?? '')).flatMap(stepOf),
    fenced('conclusion', ['Every command printed what the page shows. The terminal is yours to go on with.']),
  ].join('\n\n');
}
