import type { Process } from '../../shell/command.ts';
import { joinLines, splitLines } from '../../text/lines.ts';
import { unifiedHunks } from '../diff.ts';
import { formatTest, parseTest } from '../parse.ts';
import { type BadPattern, locateBadPatterns, SKIP_CODE } from '../run-test.ts';
import { BadDirective, readCaseNames, restoreLine, selectLines } from './directives.ts';
import type { TestPlace } from './environment.ts';
import { describeUnmet, Features, UnknownFeature } from './features.ts';
import { matchCommand } from './output.ts';
import { runScript } from './script.ts';

export interface Change {
  readonly hunks: readonly string[];
  /** The test with the output as it really was, keeping the patterns that matched. */
  readonly actual: string;
  readonly badPatterns: readonly BadPattern[];
}

export type Verdict =
  | { readonly kind: 'passed' }
  | { readonly kind: 'skipped'; readonly reason: string }
  | { readonly kind: 'failed'; readonly reason: string; readonly change?: Change };

export interface Trial {
  readonly text: string;
  readonly cases: readonly string[];
  readonly place: TestPlace;
  /** Only run the commands, showing their output. */
  readonly debug: boolean;
}

export const OUTPUT_CHANGED = 'output changed';
const INDENT = 2;

async function runAndCompare(process: Process, { text, cases, place, debug }: Trial): Promise<Verdict> {
  const written = splitLines(text);
  const features = new Features(readCaseNames(written).flat(), cases);
  const { lines, unmet } = selectLines(written, features);
  if (unmet[0]) return { kind: 'skipped', reason: describeUnmet(unmet[0]) };
  const test = parseTest(joinLines(lines), INDENT, { inlinePython: true });
  const { outputs, exitCode } = await runScript(process, test.commands, place, debug ? process.stdout : undefined);
  if (exitCode === SKIP_CODE) {
    const printed = outputs.map((output) => output.text).join('');
    return { kind: 'skipped', reason: [...printed.matchAll(/^skipped: (.*)/gm)].at(-1)?.[1] ?? 'skipped' };
  }
  const crash = exitCode ? [`returned error code ${exitCode}`] : [];
  const results = await Promise.all(
    outputs.map((output, i) => matchCommand(test.commands[i]?.expected ?? [], output, features)),
  );
  const merged = results.map((result) => result.merged);
  const actual = formatTest(test, INDENT, merged).map(restoreLine);
  const hunks = debug ? [] : unifiedHunks(written, actual, { shortRanges: true });
  if (!hunks.length) return crash[0] ? { kind: 'failed', reason: crash[0] } : { kind: 'passed' };
  const change = { hunks, actual: joinLines(actual), badPatterns: locateBadPatterns(test, results) };
  return { kind: 'failed', reason: [OUTPUT_CHANGED, ...crash].join(' and '), change };
}

export async function judge(process: Process, trial: Trial): Promise<Verdict> {
  try {
    return await runAndCompare(process, trial);
  } catch (error) {
    if (error instanceof BadDirective || error instanceof UnknownFeature)
      return { kind: 'failed', reason: error.message };
    throw error;
  }
}
