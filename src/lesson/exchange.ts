import type { TestCommand } from '../cram/parse.ts';
import { LessonError } from './errors.ts';
import type { Exchange } from './lesson.ts';

/** Lessons cannot rely on invisible characters, so blanks at the end of a line or an output count for nothing. */
export function withoutTrailingBlanks(lines: readonly string[]): string[] {
  return lines.slice(0, lines.findLastIndex((line) => line !== '') + 1);
}

/** Blanks inside a here-document may be meant, unless its `$` line shows that every line was padded. */
function withoutPadding(command: string): string {
  const lines = command.split('\n');
  const padded = lines[0] !== lines[0]?.trimEnd();
  const isBare = (line: string, at: number): boolean =>
    padded || at === lines.length - 1 || line.trimEnd().endsWith('\\');
  return lines.map((line, at) => (isBare(line, at) ? line.trimEnd() : line)).join('\n');
}

/** `lines` are what the command was parsed from, and `offset` lines of the file come before them. */
export function toExchange(parsed: TestCommand, lines: readonly string[], offset: number): Exchange {
  const { line, source, command, expected } = parsed;
  if (source.some((text, at) => lines[line - 1 + at] !== text)) {
    throw new LessonError(
      offset + line,
      'this command has output that starts with "> ", which reads as more of the command; write it as \\x3e TEXT (esc)',
    );
  }
  return {
    line: offset + line,
    command: withoutPadding(command),
    expected: withoutTrailingBlanks(expected.map((text) => text.trimEnd())),
  };
}
