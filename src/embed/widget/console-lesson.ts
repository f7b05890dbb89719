// Makes a lesson of a page's console blocks. They were written to be read, so they hold no patterns and no exit codes.

import { parseTest, type TestCommand } from '../../cram/parse.ts';
import { tidyCommand } from '../../lesson/matching.ts';
import { withoutTrailingBlanks } from '../../lesson/parse.ts';

const ANY_EXIT_CODE = '[*] (glob) (?)';

const escapeGlob = (text: string): string => text.replace(/[*?\\]/g, '\\$&');
const prompted = (command: string): string => `$ ${command.replaceAll('\n', '\n> ')}`;

function fence(info: string, lines: readonly string[]): string {
  const body = lines.join('\n');
  const longest = (body.match(/~+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const marker = '~'.repeat(longest + 1);
  return `${marker}${info}\n${body}\n${marker}`;
}

function commandsOf(block: string): TestCommand[] {
  // Docs seldom show the prompt of a line that a backslash continues.
  const continued = block.replace(/^\$ (?:.*\\\n)+.*/gm, (command) => command.replace(/\n(?!> )/g, '\n> '));
  return parseTest(continued, 0).commands;
}

/** Loosens what can never come out the same: ids, dates, and a leading tab that the generator has made spaces. */
function expectation(line: string): string {
  if (/ \((?:re|glob|esc|no-eol|\?)\)$/.test(line)) return line;
  const literal = escapeGlob(line);
  const loose = literal
    .replace(/^(date: +)\S.*/i, '$1*')
    .replace(/\b(?=[a-f]*\d)[0-9a-f]{7,40}\b/g, (id) => '?'.repeat(id.length))
    .replace(/^ {4,}/, '*');
  return loose === literal ? line : `${loose} (glob)`;
}

function checkOf({ command, expected }: TestCommand): string {
  const shown = withoutTrailingBlanks(expected.map((line) => line.trimEnd()));
  const [firstLine = ''] = command.replaceAll('`', "'").split('\n');
  const label = `\`${firstLine.trim()}\` ${shown.length > 0 ? 'prints what is shown' : 'succeeds'}`;
  const awaited = `$ ${escapeGlob(tidyCommand(command))}`;
  // Either will do, and a miss is explained with the first, which is what the page shows.
  const lines = [awaited, ...shown, awaited, ...shown.map(expectation), ANY_EXIT_CODE];
  return fence(`cram output "${label}"`, shown.length > 0 ? lines : [awaited, '...']);
}

/** A command that comes again may print something else, so it begins a new step. */
function intoSteps(commands: readonly TestCommand[]): TestCommand[][] {
  const opening = ({ command }: TestCommand): string => command.split('\n', 1).join().trim();
  const steps: TestCommand[][] = [];
  for (const command of commands) {
    const last = steps.at(-1);
    if (last && !last.some((earlier) => opening(earlier) === opening(command))) last.push(command);
    else steps.push([command]);
  }
  return steps;
}

function stepOf(commands: readonly TestCommand[]): string[] {
  const typed = commands.map(({ command }) => command);
  return [
    '## Run these commands',
    fence('sh', typed),
    ...commands.map(checkOf),
    fence('cram solution', typed.map(prompted)),
  ];
}

/** The last block gives the steps. The blocks before it are run first, whether or not their commands succeed. */
export function consoleLesson(blocks: readonly string[], setup?: string): string {
  const earlier = blocks.slice(0, -1).flatMap(commandsOf);
  const preparation = [...(setup ? [setup] : []), ...earlier.map(({ command }) => `${command}\ntrue`)];
  return [
    '---\ntitle: Try it\n---',
    ...preparation.map((command) => fence('cram setup', [prompted(command)])),
    ...intoSteps(commandsOf(blocks.at(-1) ?? '')).flatMap(stepOf),
    fence('conclusion', ['Every command printed what the page shows. The terminal is yours to go on with.']),
  ].join('\n\n');
}
