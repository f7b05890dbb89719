import { splitLines } from '../text/lines.ts';

/** A command of a transcript with what stands under it. */
export interface TestCommand {
  /** Where its `$` line is, from 1. */
  readonly line: number;
  /** Its `$` and `>` lines as written. */
  readonly source: string[];
  /** What the shell is given. */
  command: string;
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

export function parseTest(text: string, indent: number): TestFile {
  const margin = ' '.repeat(indent);
  const test: TestFile = { preface: [], commands: [] };
  splitLines(text).forEach((line, i) => {
    const current = test.commands.at(-1);
    const rest = line.slice(indent + 2);
    if (line.startsWith(`${margin}$ `)) {
      test.commands.push({ line: i + 1, source: [line], command: rest, expected: [], after: [] });
    } else if (!current) test.preface.push(line);
    else if (line.startsWith(`${margin}> `)) {
      current.source.push(line);
      current.command += `\n${rest}`;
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
