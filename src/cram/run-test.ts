import type { Environment, Process } from '../shell/command.ts';
import { Capture, Input } from '../shell/streams.ts';
import { joinLines, splitLines } from '../text/lines.ts';
import { unifiedHunks } from './diff.ts';
import { type MatchResult, matchOutput } from './matcher.ts';
import { escapeLine, outputLines } from './notation.ts';
import { formatTest, parseTest, type TestFile } from './parse.ts';
import type { RegexProblem } from './regex.ts';

export interface TestSetting {
  /** The shell's path and options. */
  readonly shell: readonly string[];
  readonly indent: number;
  readonly cwd: string;
  readonly env: Environment;
}

export interface TestFailure {
  readonly hunks: readonly string[];
  /** The test with the output as it really was. */
  readonly actual: string;
  /** The same, keeping the patterns that matched. */
  readonly accepted: string;
  readonly badPatterns: readonly BadPattern[];
}

export interface BadPattern extends RegexProblem {
  readonly line: number;
}

export const SKIP_CODE = 80;

export function locateBadPatterns(test: TestFile, results: readonly MatchResult[]): BadPattern[] {
  return test.commands.flatMap(({ line, source, expected }, i) =>
    (results[i]?.badPatterns ?? []).flatMap((pattern) =>
      pattern.problem ? { ...pattern.problem, line: line + source.length + expected.indexOf(pattern.line) } : [],
    ),
  );
}

export function describeBadPattern(name: string, { line, message }: BadPattern): string {
  return `${name}:${line}: bad regular expression: ${message}\n`;
}

/** Runs the commands with their output going straight to the terminal. */
export async function debugTest(
  process: Process,
  text: string,
  { shell, indent, cwd, env }: TestSetting,
): Promise<void> {
  const stdin = Input.of(joinLines(parseTest(text, indent).commands.map(({ command }) => command)));
  await process.spawn([...shell, '-'], { stdin, cwd, env });
}

/** The lines that each command printed; undefined when the test skipped itself. */
async function runCommands(process: Process, test: TestFile, setting: TestSetting): Promise<string[][] | undefined> {
  const salt = `CRAM${process.host.random().toString(36).slice(2)}`;
  const script = test.commands.map(({ command }) => `${command}\necho ${salt} $?\n`).join('');
  const output = new Capture();
  const { shell, cwd, env } = setting;
  const exitCode = await process.spawn([...shell, '-'], {
    stdin: Input.of(script),
    stdout: output,
    stderr: output,
    cwd,
    env,
  });
  if (exitCode === SKIP_CODE) return undefined;
  const pieces = output.text().split(new RegExp(`${salt} (\\d+)\\n`));
  return test.commands.map((_, i) =>
    outputLines(pieces[2 * i] ?? '', Number(pieces[2 * i + 1] ?? 0)).map((line) => escapeLine(line)),
  );
}

export async function runTest(
  process: Process,
  text: string,
  setting: TestSetting,
): Promise<'passed' | 'skipped' | TestFailure> {
  const test = parseTest(text, setting.indent);
  const outputs = await runCommands(process, test, setting);
  if (!outputs) return 'skipped';
  const results = await Promise.all(test.commands.map(({ expected }, i) => matchOutput(expected, outputs[i] ?? [])));
  const accepted = formatTest(
    test,
    setting.indent,
    results.map(({ merged }) => merged),
  );
  if (joinLines(accepted) === joinLines(splitLines(text))) return 'passed';
  return {
    hunks: unifiedHunks(splitLines(text), accepted),
    actual: joinLines(formatTest(test, setting.indent, outputs)),
    accepted: joinLines(accepted),
    badPatterns: locateBadPatterns(test, results),
  };
}
