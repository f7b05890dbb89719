// Turns the lines typed in a sandbox into a lesson, by playing them again and noting what each changes.

import type { Snapshot } from '../fs/nodes.ts';
import type { Outcome, World } from '../playground/playground.ts';
import type { Host } from '../shell/command.ts';
import type { ShellState } from '../shell/shell.ts';
import { singleQuote } from '../text/escapes.ts';
import { printsAsExpected, shownLines } from './matching.ts';
import { awaiting, FIXED_DATES, fenced, globBetween, loosen, nameCommand, prompted, spellOutput } from './notation.ts';
import { playgroundRunner, type Runner } from './runner.ts';

const MAX_COMMANDS_IN_STEP = 5;
/** Longer output is cut short with `...`. */
const MAX_EXPECTED_LINES = 20;
/** The second playing is this much later, so that every part of a date differs. */
const LATER_MILLISECONDS = 400 * 86_400_000 + 3_661_000;

const HISTORY = 'git log --format=%s';
const here = (command: string): string => `cd "$LEARNER_PWD" && ${command}`;
/** By label: what a step may be checked on, if it changes it. */
const PROBES: readonly (readonly [string, string])[] = [
  ['You are in the right folder', 'echo "$LEARNER_PWD"'],
  ['The right files are there', here('ls -A')],
  ['The right changes are staged and unstaged', here('git status --short --branch')],
  ['The history has the right commits', here(HISTORY)],
  ['The right branches and tags exist', here("git for-each-ref --format='%(refname:short)'")],
];

/** A value from each of the two playings. What differs between them is left open in the lesson. */
type Twice<T> = readonly [T, T];

interface Played {
  readonly command: string;
  readonly outcomes: Twice<Outcome>;
  readonly changedFiles: boolean;
}

interface DraftStep {
  title: string | undefined;
  readonly played: Played[];
  /** What the probes print before and after it. */
  readonly before: Twice<Outcome[]>;
  after: Twice<Outcome[]>;
}

/** Keeps the words that both lines start and end with. */
function commonGlob(first: string, second: string): string {
  const [words, others] = [first.split(/( +)/), second.split(/( +)/)];
  const room = Math.min(words.length, others.length);
  let [head, tail] = [0, 0];
  while (head < room && words[head] === others[head]) head++;
  while (head + tail < room && words.at(-1 - tail) === others.at(-1 - tail)) tail++;
  return globBetween([words.slice(0, head).join(''), words.slice(words.length - tail).join('')]);
}

function expectedExit(outcomes: Twice<Outcome>): string[] {
  const [first, second] = outcomes.map(({ exitCode }) => exitCode);
  if (first !== second) return ['...', '[*] (glob) (?)'];
  return first ? [`[${first}]`] : [];
}

function expectedLines(outcomes: Twice<Outcome>): string[] {
  const [first = [], second = []] = outcomes.map(({ output }) => shownLines({ output, exitCode: 0 }));
  const kept = first.length === second.length ? first.slice(0, MAX_EXPECTED_LINES) : [];
  const lines = kept.map((line, i) =>
    line === second[i] ? loosen(spellOutput(line)) : loosen(commonGlob(line, second[i] ?? '')),
  );
  // Before an exit code, blank lines count.
  const endsBlank = outcomes[0].output.split('\n').at(-2)?.trim() === '';
  const isOpen = endsBlank || kept.length < Math.max(first.length, second.length);
  return [...lines, ...(isOpen ? ['...'] : []), ...expectedExit(outcomes)];
}

async function stateChecks({ before, after }: DraftStep): Promise<string[]> {
  const checks: string[] = [];
  for (const [i, [label, command]] of PROBES.entries()) {
    const outcomes = [after[0][i], after[1][i]] as Twice<Outcome>;
    const expected = expectedLines(outcomes);
    const heldBefore = await printsAsExpected({ line: 0, command, expected }, before[0][i] as Outcome);
    // A new repository has no refs, which is nothing to check.
    const isNews = expected.length > 0 || before[0][i]?.exitCode === 0;
    if (outcomes.every(({ exitCode }) => exitCode === 0) && isNews && !heldBefore)
      checks.push(fenced(`cram check "${label}"`, [prompted(command), ...expected]));
  }
  return checks;
}

function outputChecks(played: readonly Played[]): string[] {
  const byLabel = new Map(played.map((line) => [nameCommand(line.command).replace(/["\\]/g, "'"), line]));
  return [...byLabel].map(([label, { command, outcomes }]) =>
    fenced(`cram output "You ran ${label}"`, [prompted(awaiting(command)), ...expectedLines(outcomes)]),
  );
}

async function writeStep(step: DraftStep, index: number): Promise<string[]> {
  const { played } = step;
  const state = await stateChecks(step);
  const looks = played.filter(({ changedFiles, outcomes }) => !changedFiles && outcomes[0].output.trim());
  const commands = played.map(({ command }) => command);
  return [
    `## ${step.title ?? `Step ${index + 1}`}`,
    'Say here what to do, and why.',
    fenced('sh', commands),
    ...state,
    ...outputChecks(state.length || looks.length ? looks : played.slice(-1)),
    fenced(
      'cram solution',
      played.flatMap(({ command, outcomes }) => [prompted(command), ...expectedExit(outcomes)]),
    ),
  ];
}

/** The same lines played in two worlds, at different times. */
class DoublePlayback {
  private readonly runners: Twice<Runner<Snapshot, ShellState>>;
  private worlds!: Twice<World>;

  constructor(host: Host) {
    const later = { ...host, now: () => host.now() + LATER_MILLISECONDS };
    this.runners = [playgroundRunner(host), playgroundRunner(later)];
  }

  async start(): Promise<void> {
    this.worlds = await this.twice((runner) => runner.fresh());
    await this.play(FIXED_DATES);
  }

  async play(command: string): Promise<Played> {
    const before = this.worlds;
    const [first, second] = await this.twice((runner, i) => runner.run(before[i], [command]));
    this.worlds = [first.world, second.world];
    const outcomes = [first.outcomes[0], second.outcomes[0]] as Twice<Outcome>;
    return { command, outcomes, changedFiles: first.world.files.root !== before[0].files.root };
  }

  /** As checks are, in a shell that knows nothing of the learner's. */
  probe(): Promise<Twice<Outcome[]>> {
    return this.twice(async (runner, i) => {
      const { files, shell } = this.worlds[i];
      const commands = [`LEARNER_PWD=${singleQuote(shell.cwd)}`, ...PROBES.map(([, command]) => command)];
      return (await runner.probe({ files, shell: (await runner.fresh()).shell }, commands)).slice(1);
    });
  }

  private async twice<T>(task: (runner: Runner<Snapshot, ShellState>, i: 0 | 1) => Promise<T>): Promise<Twice<T>> {
    return [await task(this.runners[0], 0), await task(this.runners[1], 1)];
  }
}

function madeHistory({ before, after }: DraftStep): boolean {
  const at = PROBES.findIndex(([, command]) => command.endsWith(HISTORY));
  return after[0][at]?.exitCode === 0 && after[0][at]?.output !== before[0][at]?.output;
}

async function playSteps(lines: readonly string[], host: Host): Promise<DraftStep[]> {
  const playing = new DoublePlayback(host);
  await playing.start();
  const steps: DraftStep[] = [];
  let probed = await playing.probe();
  let title: string | undefined;
  for (const line of lines) {
    if (/^\s*#.*$/.test(line)) {
      title = line.replace(/^[\s#]+/, '').trim() || undefined;
      continue;
    }
    let step = steps.at(-1);
    const isFull = step && !step.title && (step.played.length >= MAX_COMMANDS_IN_STEP || madeHistory(step));
    if (!step || title || isFull) {
      step = { title, played: [], before: probed, after: probed };
      steps.push(step);
    }
    title = undefined;
    step.played.push(await playing.play(line.trim()));
    probed = await playing.probe();
    step.after = probed;
  }
  return steps;
}

/**
 * A lesson that passes its own checks, or undefined if no line is a command. A line `# Title` starts a step; without
 * one, a step ends where the history changes.
 */
export async function draftLesson(lines: readonly string[], host: Host): Promise<string | undefined> {
  const steps = await playSteps(lines, host);
  if (!steps.length) return undefined;
  const parts = [
    '---\ntitle: My lesson\nsummary: Say in one sentence what it teaches.\nminutes: 5\n---',
    fenced('cram setup', [prompted(FIXED_DATES)]),
  ];
  for (const [index, step] of steps.entries()) parts.push(...(await writeStep(step, index)));
  return `${parts.join('\n\n')}\n`;
}
