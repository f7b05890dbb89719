// Puts into words why a command's output is not what a check waits for. A learner need not know cram's notation.

import { compileExpectation, type Expectation } from '../cram/matcher.ts';
import { unescapeLine } from '../cram/notation.ts';
import type { Outcome } from '../playground/playground.ts';
import { NOT_FOUND } from '../shell/shell.ts';
import type { Exchange } from './lesson.ts';
import { shownLines } from './matching.ts';

export interface Miss {
  /** A sentence or two, with `code` in backticks. */
  readonly reason: string;
  /** What the command printed, without colours. */
  readonly actual: string;
}

const MAX_QUOTED_LENGTH = 100;

const withoutEndMark = (line: string): string => line.replace(/ \(no-eol\)$/, '');
const isExitCode = ({ line }: Expectation): boolean => /^\\?\[[\d*\\d+]+\](?: \((?:glob|re|\?)\))*$/.test(line);

function quote(text: string): string {
  const plain = text.replace(/\s+/g, ' ').trim().replaceAll('`', "'");
  return `\`${plain.length > MAX_QUOTED_LENGTH ? `${plain.slice(0, MAX_QUOTED_LENGTH)}…` : plain}\``;
}

/** The stretches of a pattern that stand for themselves. */
function literalParts(pattern: string, kind: string): string[] {
  if (kind === 'glob') return pattern.split(/(?<!\\)[*?]/).map((part) => part.replace(/\\([*?\\])/g, '$1'));
  // With alternatives or groups, no part is sure to be needed.
  if (/(?<!\\)[|(]/.test(pattern)) return [];
  const varying = /(?:\\.|\[(?:\\.|[^\]])*\]|[^\\])(?:[*+?]|\{[\d,]*\})|\\[A-Za-z]|(?<!\\)(?:\[(?:\\.|[^\]])*\]|[.^$])/;
  return pattern.split(varying).map((part) => part.replace(/\\(.)/g, '$1'));
}

function describeMissing(line: string): string {
  const [, pattern, kind] = /^(.*) \((glob|re)\)$/s.exec(line) ?? [];
  if (pattern === undefined || !kind) {
    const text = withoutEndMark(unescapeLine(line));
    return text.trim() ? `Its output lacks the line ${quote(text)}.` : 'Its output lacks an empty line.';
  }
  const parts = literalParts(pattern, kind).filter((part) => part.trim());
  if (!parts.length) return 'Its output does not show this yet.';
  return `Its output has no line with ${parts.map(quote).join(' and ')}.`;
}

function describeLines(expectations: readonly Expectation[], lines: readonly string[]): string | undefined {
  if (!expectations.length) return lines.length ? 'It should print nothing, but it printed something.' : undefined;
  const required = expectations.filter(({ repeat }) => repeat === 'once');
  const missing = required.find(({ matches }) => !lines.some((line) => matches(line)));
  if (missing) return `${lines.length ? '' : 'It printed nothing. '}${describeMissing(missing.line)}`;
  const extra = lines.find((line) => !expectations.some(({ matches }) => matches(line)));
  return extra?.trim() ? `Its output should not have the line ${quote(withoutEndMark(extra))}.` : undefined;
}

async function findReason({ expected }: Exchange, { exitCode }: Outcome, lines: readonly string[]): Promise<string> {
  const expectations = await Promise.all(expected.map((line) => compileExpectation(line, { ellipsis: true })));
  const codes = expectations.filter(isExitCode);
  const failsAsExpected = codes.some(({ matches }) => matches(`[${exitCode}]`));
  if (exitCode === NOT_FOUND && !failsAsExpected)
    return 'The shell did not find that command. Check its spelling, and which folder you are in.';
  if (exitCode && !codes.length) return 'The command ended with an error, and here it should succeed.';
  if (exitCode && !failsAsExpected) return 'The command failed, but not in the way that this step is about.';
  if (!exitCode && codes.some(({ repeat }) => repeat === 'once'))
    return 'The command succeeded, and here it is meant to fail.';
  const ofOutput = expectations.filter((expectation) => !isExitCode(expectation));
  return describeLines(ofOutput, lines) ?? 'It printed other lines than expected, or the same in another order.';
}

export async function describeMiss(exchange: Exchange, outcome: Outcome): Promise<Miss> {
  const lines = shownLines({ ...outcome, exitCode: 0 });
  return { reason: await findReason(exchange, outcome, lines), actual: lines.map(withoutEndMark).join('\n') };
}
