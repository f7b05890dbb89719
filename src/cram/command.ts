import { basename, dirname } from '../fs/path.ts';
import { type Command, CommandFailure, type Environment, type Process } from '../shell/command.ts';
import { describeOptions } from '../shell/options.ts';
import { joinLines } from '../text/lines.ts';
import { debugTest, describeBadPattern, runTest, type TestFailure, type TestSetting } from './run-test.ts';
import { CRAM_OPTIONS, type CramOptions, readCramOptions, splitWords, USAGE } from './settings.ts';
import { decodeTest, findTests, makeScratchFolder, PLAIN_LOCALE, type TestPath } from './suite.ts';

/** Set to name bad regular expressions even without a terminal, where the output is otherwise exactly real cram's. */
export const EXPLAIN_VARIABLE = 'CRAM_EXPLAIN';

const STANDARD_ENVIRONMENT = { ...PLAIN_LOCALE, CDPATH: '', GREP_OPTIONS: '' };
const MARKS = { passed: '.', failed: '!', skipped: 's', empty: 's' } as const;
type Verdict = keyof typeof MARKS;

class CramRun {
  private readonly verdicts: Verdict[] = [];

  constructor(
    private readonly process: Process,
    private readonly options: CramOptions,
    private readonly shell: string,
    private readonly scratch: string,
  ) {}

  async runAll(tests: readonly TestPath[]): Promise<number> {
    const { process, options } = this;
    process.volume.makeDirectory(`${this.scratch}/tmp`);
    for (const test of tests) {
      const text = decodeTest(process.volume.readFile(test.absolute));
      if (options.has('debug')) await debugTest(process, text, this.settingFor(test));
      else await this.judge(test, text);
    }
    if (options.has('debug')) return 0;
    const failed = this.verdicts.filter((verdict) => verdict === 'failed').length;
    const skipped = this.verdicts.filter((verdict) => MARKS[verdict] === 's').length;
    const lineBreak = options.has('verbose') ? '' : '\n';
    process.stdout.write(`${lineBreak}# Ran ${tests.length} tests, ${skipped} skipped, ${failed} failed.\n`);
    return failed ? 1 : 0;
  }

  private settingFor({ absolute }: TestPath): TestSetting {
    const { process, options, scratch, shell } = this;
    let cwd = `${scratch}/${basename(absolute)}`;
    for (let n = 2; process.volume.find(cwd); n++) cwd = `${scratch}/${basename(absolute)}-${n}`;
    process.volume.makeDirectory(cwd);
    const tmp = `${scratch}/tmp`;
    const variables = {
      ...(options.has('preserve-env') ? {} : STANDARD_ENVIRONMENT),
      ...{ CRAMTMP: scratch, TMPDIR: tmp, TEMP: tmp, TMP: tmp },
      ...{ TESTDIR: dirname(absolute), TESTFILE: basename(absolute), TESTSHELL: shell },
    };
    const env: Environment = new Map([...process.env, ...Object.entries(variables)]);
    const indent = Number(options.value('indent') ?? 2);
    return { shell: [shell, ...splitWords(options.value('shell-opts') ?? '')], indent, cwd, env };
  }

  private async judge(test: TestPath, text: string): Promise<void> {
    const { process, options } = this;
    const verbose = options.has('verbose');
    if (verbose) process.stdout.write(`${test.name}: `);
    const result = text === '' ? 'empty' : await runTest(process, text, this.settingFor(test));
    const verdict = typeof result === 'string' ? result : 'failed';
    this.verdicts.push(verdict);
    process.stdout.write(verbose ? `${verdict}\n` : MARKS[verdict]);
    if (typeof result !== 'string') await this.reportFailure(test, result);
    else if (result === 'passed' && process.volume.isFile(`${test.absolute}.err`))
      process.volume.unlink(`${test.absolute}.err`);
  }

  private async reportFailure({ name, absolute }: TestPath, failure: TestFailure): Promise<void> {
    const { process, options } = this;
    const { stdout, stderr, volume } = process;
    volume.writeFile(`${absolute}.err`, failure.actual);
    if (options.has('quiet')) return;
    stdout.write(`${options.has('verbose') ? '' : '\n'}--- ${name}\n+++ ${name}.err\n${joinLines(failure.hunks)}`);
    for (const pattern of failure.badPatterns) {
      if (!pattern.lacking && !stderr.isTerminal && !process.env.has(EXPLAIN_VARIABLE)) continue;
      stderr.write(describeBadPattern(name, pattern));
    }
    if (!options.has('interactive') || !(await this.askToAccept())) return;
    volume.writeFile(absolute, failure.accepted);
    volume.unlink(`${absolute}.err`);
    stdout.write(`patching file ${name}\n${options.has('verbose') ? `${name}: merged output\n` : ''}`);
  }

  private async askToAccept(): Promise<boolean> {
    const { stdin, stdout } = this.process;
    const preset = this.options.last('yes', 'no');
    for (;;) {
      stdout.write(`Accept this change? [yN] ${preset ? `${preset[0]}\n` : ''}`);
      const answer = preset?.[0] ?? ((await stdin.readLine()) ?? '').trim().toLowerCase();
      if (/^[yn]?$/.test(answer)) return answer === 'y';
    }
  }
}

function describeSelf(options: CramOptions): string | undefined {
  if (options.has('help')) return `${USAGE}\n\nOptions:\n${describeOptions(CRAM_OPTIONS)}`;
  return options.has('version') ? 'Cram CLI testing framework (version 0.7)\n' : undefined;
}

const cram: Command = {
  summary: 'Run transcript tests',
  usage: '[OPTIONS] TESTS...',
  options: CRAM_OPTIONS,
  async run(process) {
    const options = readCramOptions(process);
    const description = describeSelf(options);
    if (description) {
      process.stdout.write(description);
      return 0;
    }
    const shellName = options.value('shell') ?? '/bin/sh';
    const shell = process.which(shellName);
    if (!shell) throw new CommandFailure(`shell not found: ${shellName}`, 2);
    if (!options.operands.length) {
      process.stdout.write(`${USAGE}\n`);
      return 2;
    }
    const tests = findTests(process, options.operands);
    if (!tests.length) throw new CommandFailure('no tests found', 2);
    const scratch = makeScratchFolder(process, 'cramtests-');
    try {
      return await new CramRun(process, options, shell, scratch).runAll(tests);
    } finally {
      if (options.has('keep-tmpdir')) process.stdout.write(`# Kept temporary directory: ${scratch}\n`);
      else process.volume.removeTree(scratch);
    }
  },
};

export default cram;
