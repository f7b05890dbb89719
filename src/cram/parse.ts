import { splitLines } from '../text/lines.ts';

/** A command of a transcript with what stands under it. */
export interface TestCommand {
  /** Where its `$` line is, from 1. */
  readonly line: number;
  /** Its `$` and `>` lines as written. */
  readonly source: string[];
  /** What the shell is given. */
  command: string;
  /** Whether it is a statement of inline Python instead, written with `>>>` and `...`. */
  readonly python: boolean;
  /** The indented lines right under it, without the indent. */
  readonly expected: string[];
  /** All from the first unindented line up to the next command, as written. */
  readonly after: string[];
}

export interface TestFile {
  /** The lines before the first command, as written. */
  readonly preface: string[];
  readonly commands: TestCommand[];
}

export function parseTest(text: string, indent: number, { inlinePython = false } = {}): TestFile {
  const margin = ' '.repeat(indent);
  const test: TestFile = { preface: [], commands: [] };
  splitLines(text).forEach((line, i) => {
    const current = test.commands.at(-1);
    const python = inlinePython && line.startsWith(`${margin}>>> `);
    const prompt = margin + (python ? '>>> ' : '$ ');
    const continuation = margin + (current?.python ? '... ' : '> ');
    if (line.startsWith(prompt)) {
      const command = line.slice(prompt.length);
      test.commands.push({ line: i + 1, source: [line], command, python, expected: [], after: [] });
    } else if (!current) test.preface.push(line);
    else if (line.startsWith(continuation)) {
      current.source.push(line);
      current.command += `\n${line.slice(continuation.length)}`;
    } else if (line.startsWith(margin) && !current.after.length) current.expected.push(line.slice(indent));
    else current.after.push(line);
  });
  return test;
}

/** The test with other lines under each command. Indented lines that belong to no command are dropped, as in cram. */
export function formatTest(test: TestFile, indent: number, outputs: readonly (readonly string[])[]): string[] {
  const margin = ' '.repeat(indent);
  const prose = (lines: readonly string[]): string[] => lines.filter((line) => !line.startsWith(margin));
  const body = test.commands.flatMap(({ source, after }, i) => [
    ...source,
    ...(outputs[i] ?? []).map((line) => margin + line),
    ...prose(after),
  ]);
  return [...prose(test.preface), ...body];
}
