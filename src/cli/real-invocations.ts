// Finds the commands within a line that real bash runs. A DEBUG trap writes a mark into the output before each one, and
// git's trace says what its aliases and global options came to. Commands in scripts, functions and subshells go unseen,
// and each stage of a pipeline is given what the whole pipeline printed.

import type { LineOutcome } from '../lesson/runner.ts';
import type { Outcome } from '../playground/playground.ts';
import type { Invocation } from '../shell/invocations.ts';
import { singleQuote } from '../text/escapes.ts';

/**
 * The exit codes of the pipeline that has just ended, git's whole trace so far, and the command that is about to start.
 * The trace is never emptied, since a pipeline's first stage is already writing to it when the second is marked.
 */
const WRITE_MARK = 'printf "\\036%s\\037%s\\037%s\\036" "${PIPESTATUS[*]}" "$(< "$_trace")" "$BASH_COMMAND" >&9';
const MARK = /\x1e([\d ]*\x1f[^\x1e]*)\x1e/;
const KEEP_STATUS = '_status=$?';
const GIT_TRACE = / trace: built-in: (git .*)/;

/** Bash that runs the line with marks, and ends with its exit code. */
export function traceLine(line: string, traceFile: string): string {
  return [
    `_trace=${singleQuote(traceFile)}; : > "$_trace"; export GIT_TRACE=$_trace; exec 9>&1`,
    `trap ${singleQuote(WRITE_MARK)} DEBUG`,
    line,
    `${KEEP_STATUS}; trap - DEBUG; unset GIT_TRACE; (exit $_status)`,
  ].join('\n');
}

export function readTracedLine({ output, exitCode }: Outcome): LineOutcome {
  const pieces = output.split(MARK);
  const started: { typed: string; traceBefore: number }[] = [];
  const invocations: Invocation[] = [];
  for (let at = 1; at < pieces.length; at += 2) {
    const [statuses = '', trace = '', next = ''] = pieces[at]?.split('\x1f') ?? [];
    const codes = statuses.split(' ').map(Number);
    const stages = started.slice(-codes.length);
    const resolved = GIT_TRACE.exec(trace.slice(stages[0]?.traceBefore))?.[1]?.replaceAll("'", '');
    for (const [i, { typed }] of stages.entries()) {
      const forms = (resolved && /\bgit\b/.test(typed) ? [typed, resolved] : [typed]).map((form) => form.split(' '));
      invocations.push({ forms, typed, exitCode: codes[i] ?? 0, output: () => pieces[at - 1] ?? '' });
    }
    if (next === KEEP_STATUS) break;
    started.push({ typed: next, traceBefore: trace.length });
  }
  return { output: pieces.filter((_, at) => at % 2 === 0).join(''), exitCode, invocations };
}
