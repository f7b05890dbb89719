// Judges a learner's line against the checks that wait for a command's output.

import { compileExpectation } from '../cram/matcher.ts';
import type { Outcome } from '../playground/playground.ts';
import type { Invocation } from '../shell/invocations.ts';
import { BROKEN_PIPE_STATUS, INTERRUPTED_STATUS } from '../shell/shell.ts';
import type { Check, Exchange, Step } from './lesson.ts';
import { commandPattern, plainText, printsAsExpected, runsAsExpected } from './matching.ts';
import { describeMiss, type Miss } from './miss.ts';
import { tidyCommand } from './notation.ts';
import type { LineOutcome } from './runner.ts';

export interface TypedLine {
  readonly text: string;
  readonly outcome: LineOutcome;
  /** Runs it again without a terminal, whose decorations and columns a lesson does not list. */
  withoutTerminal?(): Promise<LineOutcome>;
  /** Set when the learner answered a question or used the editor, which a second run cannot do. */
  readonly attended?: boolean;
}

/** What an awaited command printed, and the part of that which reached the screen. */
interface Printed {
  readonly all: Outcome;
  readonly shown: Outcome;
}

/** Past this, a line of output counts as shown only if it stands alone on the screen. */
const MAX_SEARCHED_LENGTH = 50_000;

function spellingsOfLine(line: string): string[] {
  const tidy = tidyCommand(line);
  const comment = tidy.indexOf(' #');
  return comment > 0 ? [tidy, tidy.slice(0, comment)] : [tidy];
}

function spellingsOf({ forms, typed }: Invocation): string[] {
  const quoted = (words: readonly string[], quote: string): string =>
    words.map((word) => (/^[\w@%+=:,./~^-]+$/.test(word) ? word : quote + word + quote)).join(' ');
  const spelled = forms.flatMap((words) => ['', '"', "'"].map((quote) => quoted(words, quote)));
  const all = (typed ? [typed, ...spelled] : spelled).map(tidyCommand);
  // The learner's shell adds this to `ls` and `grep` unasked.
  return [...new Set(all.flatMap((text) => [text, text.replace(/^(\S+) --color=auto\b/, '$1')]))];
}

async function awaitedBy(exchange: Exchange): Promise<(spelling: string) => boolean> {
  const { matches } = await compileExpectation(commandPattern(exchange));
  return (spelling) => matches(spelling);
}

function printedBy(invocation: Invocation, screen: string): Printed {
  // A reader such as `head` that has seen enough is no failure of the writer.
  const exitCode = invocation.exitCode === BROKEN_PIPE_STATUS ? 0 : invocation.exitCode;
  const output = plainText(invocation.output());
  const onScreen = new Set(screen.split('\n'));
  const searches = screen.length + output.length < MAX_SEARCHED_LENGTH;
  const shown = output.split('\n').filter((line) => !line || onScreen.has(line) || (searches && screen.includes(line)));
  return { all: { output, exitCode }, shown: { output: shown.join('\n'), exitCode } };
}

/** For the line as a whole and then for each command in it, if it is what the exchange waits for. */
export async function awaitedOutputs(exchange: Exchange, line: string, outcome: LineOutcome): Promise<Printed[]> {
  const isAwaited = await awaitedBy(exchange);
  const printed = spellingsOfLine(line).some(isAwaited) ? [{ all: outcome, shown: outcome }] : [];
  const invocations = outcome.invocations.filter((each) => spellingsOf(each).some(isAwaited));
  const screen = invocations.length ? plainText(outcome.output) : '';
  return [...printed, ...invocations.map((invocation) => printedBy(invocation, screen))];
}

async function meets(exchange: Exchange, printed: readonly Printed[]): Promise<boolean> {
  for (const { all, shown } of printed) {
    if ((await printsAsExpected(exchange, all)) && (await printsAsExpected(exchange, shown))) return true;
  }
  return false;
}

async function isMetBy(exchange: Exchange, { text, outcome, withoutTerminal, attended }: TypedLine): Promise<boolean> {
  const printed = await awaitedOutputs(exchange, text, outcome);
  if (await meets(exchange, printed)) return true;
  if (!printed.length || !withoutTerminal || outcome.exitCode === INTERRUPTED_STATUS) return false;
  const again = await withoutTerminal();
  return meets(exchange, await awaitedOutputs(exchange, text, attended ? { ...again, invocations: [] } : again));
}

/** The labels of those output checks that the line meets. */
export async function outputChecksMet(checks: readonly Check[], line: TypedLine): Promise<string[]> {
  const met: string[] = [];
  for (const { kind, label, exchanges } of checks) {
    for (const exchange of kind === 'output' ? exchanges : []) {
      if (!met.includes(label) && (await isMetBy(exchange, line))) met.push(label);
    }
  }
  return met;
}

/** Whether the step asks for this on the way to the command that meets the check, as it may for a run that fails. */
async function isOnTheWay({ text, solutions }: Step, exchange: Exchange, line: string, all: Outcome): Promise<boolean> {
  const isAwaited = await awaitedBy(exchange);
  const awaited = solutions[0]?.exchanges.filter(({ command }) => spellingsOfLine(command).some(isAwaited)) ?? [];
  const last = awaited.pop();
  for (const earlier of awaited) {
    // What a failure prints may hold the learner's own words, so its exit code is all that can be compared.
    if (all.exitCode ? earlier.expected.at(-1) === `[${all.exitCode}]` : await runsAsExpected(earlier, all))
      return true;
  }
  const tidy = tidyCommand(line);
  return tidy !== tidyCommand(last?.command ?? '') && tidyCommand(text).includes(`\`${tidy}\``);
}

/** Why a line that holds the awaited command did not meet the check; undefined if it made no attempt at it. */
export async function findMiss(step: Step, check: Check, { text, outcome }: TypedLine): Promise<Miss | undefined> {
  if (check.kind !== 'output' || outcome.exitCode === INTERRUPTED_STATUS) return undefined;
  for (const exchange of check.exchanges) {
    const printed = await awaitedOutputs(exchange, text, outcome);
    // A command that a script ran out of sight was not the learner's attempt.
    const attempt = printed.findLast(({ all, shown }) => shown.output.trim() || !all.output.trim());
    if (!attempt) continue;
    if (await isOnTheWay(step, exchange, text, attempt.all)) return undefined;
    return describeMiss(exchange, (await printsAsExpected(exchange, attempt.all)) ? attempt.shown : attempt.all);
  }
  return undefined;
}
