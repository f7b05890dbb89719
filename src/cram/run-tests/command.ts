import type { Tool } from '../../coreutils/tool.ts';
import { defineUtility } from '../../coreutils/utility.ts';
import { dirname } from '../../fs/path.ts';
import { compareBytewise } from '../../text/bytes.ts';
import { joinLines } from '../../text/lines.ts';
import { describeBadPattern } from '../run-test.ts';
import { decodeTest, makeScratchFolder, spellOutHelp } from '../suite.ts';
import { findRuns, type TestRun } from './discovery.ts';
import { preparePlace } from './environment.ts';
import { type Change, judge, OUTPUT_CHANGED, type Verdict } from './judge.ts';

const OPTIONS = {
  interactive: ['-i, --interactive', 'offer to write the real output into a failed test'],
  first: ['-f, --first', 'stop at the first failure'],
  retest: ['-r, --retest', 'run only the tests that failed last time'],
  keywords: ['-k, --keywords <words>', 'run only the tests whose name or text holds all these words'],
  nodiff: ['-n, --nodiff', 'leave out the diffs'],
  debug: ['-d, --debug', 'only run the commands, showing their output'],
  list: ['--list-tests', 'name the tests instead of running them'],
  keep: ['--keep-tmpdir', 'keep the folders that the tests ran in'],
  jobs: ['-j, --jobs <n>', 'run at most this many at once; the playground runs one'],
  local: ['-l, --local', 'use the hg that is already here, as the playground always does'],
} as const;

const LACKING = `--allow-slow-tests --blacklist --changed --test-list --whitelist --bisect-repo --known-good-rev --loop
  --random --order-by-runtime -p --port --profile-runner -R --restart --runs-per-test --shell --showchannels --slowtimeout
  -t --timeout --tmpdir -v --verbose --chg --chg-debug --rhg --pyoxidized --compiler --extra-config-opt --ipv6 --pure
  --rust --no-rust --with-chg --with-rhg --with-hg -C --annotate --color -c --cover --exceptions -H --htmlcov --json
  --outputdir -S --noskips --time --view --xunit`;

type Runner = Tool<keyof typeof OPTIONS>;

class Suite {
  private readonly verdicts: (Verdict & { readonly name: string })[] = [];
  /** Tests that lack a keyword count both as run and as skipped, and get no line of their own. */
  private ignored = 0;

  constructor(
    private readonly tool: Runner,
    private readonly scratch: string,
  ) {}

  async runAll(runs: readonly TestRun[]): Promise<number> {
    const { tool } = this;
    tool.print(`running ${runs.length} tests using ${Math.min(runs.length, 1)} parallel processes \n`);
    for (const run of runs) {
      const verdict = await this.runOne(run);
      if (!verdict) continue;
      this.verdicts.push({ ...verdict, name: run.name });
      if (verdict.kind !== 'failed') tool.print(verdict.kind === 'passed' ? '.' : 's');
      else if (tool.options.has('first')) break;
      else
        tool.print(verdict.change && !tool.options.has('nodiff') ? `\nERROR: ${run.name} ${OUTPUT_CHANGED}\n!` : '!');
    }
    const [skipped, failed] = [this.linesFor('skipped', 'Skipped'), this.linesFor('failed', 'Failed')];
    const ran = this.verdicts.length - skipped.length + this.ignored;
    const totals = `# Ran ${ran} tests, ${skipped.length + this.ignored} skipped, ${failed.length} failed.`;
    tool.print(joinLines(['', ...skipped, ...failed, totals]));
    return failed.length ? 1 : 0;
  }

  private linesFor(kind: 'skipped' | 'failed', label: string): string[] {
    return this.verdicts
      .toSorted((a, b) => compareBytewise(a.name, b.name))
      .flatMap((verdict) => (verdict.kind === kind ? `${label} ${verdict.name}: ${verdict.reason}` : []));
  }

  private async runOne(run: TestRun): Promise<Verdict | undefined> {
    const { process, options, volume } = this.tool;
    const text = this.read(run);
    if (text === undefined) return { kind: 'skipped', reason: "Doesn't exist" };
    const searched = `${run.name}\n${text}`.toLowerCase();
    const keywords = options.value('keywords')?.toLowerCase().split(/\s+/) ?? [];
    if (!keywords.every((word) => searched.includes(word))) {
      this.ignored++;
      return undefined;
    }
    const place = preparePlace(process, run, `${this.scratch}/child${this.verdicts.length + 1}`);
    if (volume.isFile(run.errPath)) volume.unlink(run.errPath);
    const verdict = await judge(process, { text, cases: run.cases, place, debug: options.has('debug') });
    if (options.has('keep')) this.tool.print(`\nKeeping testtmp dir: ${place.testTmp}\n`);
    else if (volume.find(dirname(place.testTmp))) volume.removeTree(dirname(place.testTmp));
    if (verdict.kind !== 'failed' || !verdict.change) return verdict;
    this.showChange(run, verdict.change);
    if (!options.has('interactive') || !(await this.askToAccept(run, text))) return verdict;
    volume.writeFile(run.path, verdict.change.actual);
    volume.unlink(run.errPath);
    return { kind: 'passed' };
  }

  private read({ path, size }: TestRun): string | undefined {
    const { volume } = this.tool;
    return size !== undefined && volume.isFile(path) ? decodeTest(volume.readFile(path)) : undefined;
  }

  private showChange({ name, path, errPath }: TestRun, { actual, hunks, badPatterns }: Change): void {
    const { tool } = this;
    tool.volume.writeFile(errPath, actual);
    if (tool.options.has('nodiff')) return;
    tool.print(`\n--- ${path}\n+++ ${errPath}\n${joinLines(hunks)}`);
    for (const pattern of badPatterns) tool.process.stderr.write(describeBadPattern(name, pattern));
  }

  private async askToAccept(run: TestRun, text: string): Promise<boolean> {
    const { tool } = this;
    if (this.read(run) !== text) {
      tool.print('Reference output has changed (run again to prompt changes)\n');
      return false;
    }
    tool.print('Accept this change? [y/N] ');
    return /^y(es)?$/i.test((await tool.process.stdin.readLine())?.trim() ?? '');
  }
}

function checkOptions(tool: Runner): void {
  const { options } = tool;
  const jobs = options.value('jobs') ?? '1';
  if (!/^[1-9]\d*$/.test(jobs)) throw tool.misuse(`--jobs takes a positive number, not '${jobs}'`);
  if (options.has('interactive') && options.has('debug'))
    throw tool.misuse('-i/--interactive and -d/--debug are incompatible');
}

export default defineUtility({
  summary: "Run .t tests in Mercurial's dialect",
  usage: '[OPTION]... [TEST]...',
  details: 'A TEST is a file, FILE#CASE, or a folder of test-*.t files. By default it is the current folder.',
  options: OPTIONS,
  lacking: LACKING,
  prepare: spellOutHelp,
  troubleCode: 2,
  async run(tool) {
    const { process, options, volume } = tool;
    checkOptions(tool);
    const runs = findRuns(process, tool.operands).filter((run) => !options.has('retest') || volume.isFile(run.errPath));
    const other = runs.find(({ path, size }) => size !== undefined && !/\.t$/i.test(path));
    if (other) throw tool.misuse(`${other.name} is not a test: its name has to end in .t`);
    if (options.has('list')) {
      tool.print(joinLines(runs.map(({ name }) => name).sort(compareBytewise)));
      return 0;
    }
    const scratch = makeScratchFolder(process, 'hgtests.');
    try {
      return await new Suite(tool, scratch).runAll(runs);
    } finally {
      if (!options.has('keep') && volume.find(scratch)) volume.removeTree(scratch);
    }
  },
});
