// A plain cram test as a lesson: its prose is the text, and its commands with their output are the checks.

import { unescapeLine } from '../cram/notation.ts';
import { parseTest, type TestCommand } from '../cram/parse.ts';
import { LessonError } from './errors.ts';
import { toExchange } from './exchange.ts';
import type { Block, Check, Exchange, Step } from './lesson.ts';
import { awaiting, FIXED_DATES, fenced, loosen, nameCommand, tidyCommand } from './notation.ts';

export const TRANSCRIPT_MARGIN = '  ';
/** A longer checklist would not fit beside the terminal. */
const MAX_COMMANDS_IN_STEP = 6;
/** Of a command's output, in the text. The check holds all of it. */
const MAX_SHOWN_LINES = 30;
const MAX_TITLE_LENGTH = 80;

/** As under cram, the commands start in an empty folder. */
const EMPTY_FOLDER = 'mkdir ~/work && cd ~/work && export TESTDIR=$PWD TESTTMP=$PWD CRAMTMP=/tmp';
export const TRANSCRIPT_SETUP: Block = {
  line: 1,
  exchanges: [EMPTY_FOLDER, FIXED_DATES].map((command) => ({ line: 1, command, expected: [] })),
};

interface Passage {
  readonly heading: string | undefined;
  readonly text: string;
}

/** Goes by the text alone, since a lesson in a link or a page has no file name. */
export function isTranscript(lines: readonly string[], hasFrontMatter: boolean): boolean {
  const marksMarkdown = hasFrontMatter ? /^(?:[`~]{3,}\s*cram|##)\s/i : /^[`~]{3,}\s*cram\s/i;
  return lines.some((line) => line.startsWith('  $ ')) && !lines.some((line) => marksMarkdown.test(line));
}

/** Puts back the spaces that editors strip from empty lines of output and of commands. */
function withMargins(lines: readonly string[]): string[] {
  let outputFollows = false;
  return lines
    .toReversed()
    .map((line) => {
      if (line.trim() === '') return outputFollows ? TRANSCRIPT_MARGIN : '';
      outputFollows = line.startsWith(TRANSCRIPT_MARGIN) && !line.startsWith('  $ ');
      return line === '  >' ? '  > ' : line;
    })
    .reverse();
}

function refuseMercurialDialect(lines: readonly string[]): void {
  const at = lines.findIndex((line) => /^(?:#(?:if|testcases) | {2}>>> )/.test(line));
  if (at >= 0) throw new LessonError(at + 1, 'a lesson cannot use #if, #testcases or >>>; keep to "$ " commands');
}

function readPassage(lines: readonly string[]): Passage {
  const prose = lines.filter((line) => !line.startsWith('#require ')).map((line) => line.trimEnd());
  const text = prose.join('\n').trim();
  const [whole = '', marked, underlined] = /^(?:#+ (.+)|(.+)\n(?:={3,}|-{3,})$)/my.exec(text) ?? [];
  return { heading: (marked ?? underlined)?.trim(), text: text.slice(whole.length).trim() };
}

function titleOf({ heading, text }: Passage): string {
  const sentence = heading ?? tidyCommand(text.split(/[.:](?:\s|$)|\n\n/)[0] ?? '');
  if (sentence.length <= MAX_TITLE_LENGTH) return sentence;
  return `${sentence.slice(0, MAX_TITLE_LENGTH).replace(/ \S*$/, '')}…`;
}

function showExchange({ command, expected }: Exchange): string[] {
  const shown = expected.length > MAX_SHOWN_LINES ? [...expected.slice(0, MAX_SHOWN_LINES), '...'] : expected;
  return [fenced('sh', [command]), ...(shown.length ? [fenced('text', shown.map(unescapeLine))] : [])];
}

function toCheck(exchange: Exchange, label: string): Check {
  // A learner need not type the comment.
  const spellings = new Set([exchange.command, exchange.command.split(' #')[0] ?? '']);
  const exchanges = [...spellings].map((command) => ({ ...exchange, command: awaiting(command) }));
  return { kind: 'output', label, line: exchange.line, exchanges };
}

function toStep({ heading, text }: Passage, written: readonly [Exchange, ...Exchange[]]): Step {
  const [{ line, command }] = written;
  const exchanges = written.map((exchange) => ({ ...exchange, expected: exchange.expected.map(loosen), exact: true }));
  return {
    title: heading ?? `Run ${nameCommand(command)}`,
    line,
    text: [text, ...written.flatMap(showExchange)].join('\n\n').trim(),
    setup: [],
    checks: exchanges.map((exchange) => toCheck(exchange, nameCommand(exchange.command))),
    hints: [],
    solutions: [{ line, exchanges, playgroundOnly: false }],
    mistakes: [],
    invariants: [],
    harmless: [],
  };
}

/** Prose starts a step. So does a command that the step has had, as typing it once would tick it off twice. */
function groupSteps(
  commands: readonly TestCommand[],
  lines: readonly string[],
  offset: number,
  first: Passage,
): Step[] {
  const groups: { passage: Passage; exchanges: [Exchange, ...Exchange[]] }[] = [];
  let passage = first;
  for (const command of commands) {
    const exchange = toExchange(command, lines, offset);
    const open = passage.heading || passage.text ? undefined : groups.at(-1)?.exchanges;
    const repeats = open?.some((earlier) => nameCommand(earlier.command) === nameCommand(exchange.command));
    if (open && !repeats && open.length < MAX_COMMANDS_IN_STEP) open.push(exchange);
    else groups.push({ passage, exchanges: [exchange] });
    passage = readPassage(command.after);
  }
  return groups.map((group) => toStep(group.passage, group.exchanges));
}

/** `start` is the index of the first line after any front matter. The title is empty if no prose gives one. */
export function readTranscript(
  file: readonly string[],
  start: number,
): { title: string; steps: Step[]; conclusion: string } {
  refuseMercurialDialect(file);
  const lines = withMargins(file.slice(start));
  const { preface, commands } = parseTest(lines.join('\n'), TRANSCRIPT_MARGIN.length);
  const opening = readPassage(preface);
  return {
    title: titleOf(opening),
    // Without front matter, the first heading is the lesson's rather than a step's.
    steps: groupSteps(commands, lines, start, start === 0 ? readPassage(opening.text.split('\n')) : opening),
    conclusion: (commands.at(-1)?.after ?? [])
      .map((line) => line.trimEnd())
      .join('\n')
      .trim(),
  };
}
