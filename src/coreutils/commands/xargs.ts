import { Input } from '../../shell/streams.ts';
import { interpretEscapes } from '../../text/escapes.ts';
import { launchProblem } from '../launch.ts';
import { quotedIfNeeded } from '../quote.ts';
import { linesOf } from '../reading.ts';
import type { Tool } from '../tool.ts';
import { defineUtility } from '../utility.ts';

const OPTIONS = {
  zero: ['-0, --null', 'items end in NUL, and quotes are ordinary characters'],
  file: ['-a, --arg-file <file>', 'read the items from this file'],
  delimiter: ['-d, --delimiter <character>', 'items end in this character'],
  replace: ['-I <text>', 'run once for each line, putting it in place of this text'],
  replaceBraces: ['-i, --replace[=<text>]', 'like -I, with {} by default'],
  lines: ['-L <n>', 'use at most n lines for each run'],
  items: ['-n, --max-args <n>', 'use at most n items for each run'],
  parallel: ['-P, --max-procs <n>', 'run at most n at a time (here always one)'],
  skipEmpty: ['-r, --no-run-if-empty', 'do not run the command when there are no items'],
  trace: ['-t, --verbose', 'print each command before running it'],
} as const;

/** As GNU xargs, which starts another run at this length of command line. */
const MAX_COMMAND_LENGTH = 131_072;
const COMMAND_FAILED = 123;
const KILLED_BY_BROKEN_PIPE = 141;

type Xargs = Tool<keyof typeof OPTIONS>;

function splitItems(tool: Xargs, line: string, wholeLine: boolean): string[] {
  const items: string[] = [];
  let item: string | undefined;
  for (const [token] of line.trimStart().matchAll(/'[^']*'|"[^"]*"|\\.|[ \t]+|./gs)) {
    if (token === "'" || token === '"') {
      const kind = token === "'" ? 'single' : 'double';
      throw tool.failure(
        `unmatched ${kind} quote; by default quotes are special to xargs unless you use the -0 option`,
      );
    }
    if (wholeLine || !/^[ \t]/.test(token)) item = (item ?? '') + token.replace(/^['"](.*).$|^\\(.)/s, '$1$2');
    else {
      if (item !== undefined) items.push(item);
      item = undefined;
    }
  }
  return item === undefined ? items : [...items, item];
}

/** The items of each line that has any. */
async function* itemsByLine(tool: Xargs, wholeLines: boolean): AsyncGenerator<string[]> {
  const { options, process } = tool;
  const style = options.last('zero', 'delimiter');
  const delimiter =
    style === 'delimiter' ? interpretEscapes(options.value(style) ?? '', 'format').text : style ? '\0' : '\n';
  if (delimiter.length !== 1) {
    const rule = 'the delimiter must be either a single character or an escape sequence starting with \\.';
    throw tool.failure(`Invalid input delimiter specification ${delimiter}: ${rule}`);
  }
  for await (const lines of linesOf(process, tool.openOrFail(options.value('file') ?? '-'), delimiter)) {
    for (const line of lines) {
      const items = style ? [line] : splitItems(tool, line, wholeLines);
      if (items.length) yield items;
    }
  }
}

function limitOption(tool: Xargs, key: 'lines' | 'items', flag: string): number {
  const text = tool.options.value(key);
  if (text === undefined) return Number.POSITIVE_INFINITY;
  if (!/^-?\d+$/.test(text)) throw tool.misuse(`invalid number "${text}" for ${flag} option`);
  if (Number(text) < 1) throw tool.misuse(`value ${text} for ${flag} option should be >= 1`);
  return Number(text);
}

/** The items for each run. */
async function* batches(tool: Xargs): AsyncGenerator<string[]> {
  const [maxLines, maxItems] = [limitOption(tool, 'lines', '-L'), limitOption(tool, 'items', '-n')];
  let batch: string[] = [];
  let [lines, length] = [0, 0];
  let mustRun = !tool.options.has('skipEmpty');
  const take = (): string[] => {
    const full = batch;
    [batch, lines, length, mustRun] = [[], 0, 0, false];
    return full;
  };
  for await (const items of itemsByLine(tool, false)) {
    for (const item of items) {
      if (batch.length && length + item.length >= MAX_COMMAND_LENGTH) yield take();
      length += item.length + 1;
      if (batch.push(item) === maxItems) yield take();
    }
    if (++lines === maxLines) yield take();
  }
  if (batch.length || mustRun) yield batch;
}

async function launch(tool: Xargs, argv: readonly string[]): Promise<void> {
  const { process, options } = tool;
  const [program = ''] = argv;
  if (options.has('trace')) process.stderr.write(`${argv.map(quotedIfNeeded).join(' ')}\n`);
  const problem = launchProblem(tool, program);
  if (problem) throw tool.failure(`${program}: ${problem.reason}`, problem.exitCode);
  const exitCode = await process.spawn(argv, options.has('file') ? {} : { stdin: Input.of('') });
  if (exitCode === 255) throw tool.failure(`${program}: exited with status 255; aborting`, 124);
  if (exitCode === KILLED_BY_BROKEN_PIPE) throw tool.failure(`${program}: terminated by signal 13`, 125);
  if (exitCode) tool.exitCode = COMMAND_FAILED;
  await process.yieldTurn();
}

export default defineUtility({
  summary: 'Run a command with arguments read from standard input',
  usage: '[OPTION]... [COMMAND [ARG]...]',
  options: OPTIONS,
  lacking:
    '-E -e --eof -l --max-lines -o --open-tty -p --interactive --process-slot-var -s --max-chars --show-limits -x --exit',
  stopAtOperand: true,
  async run(tool) {
    const [program = 'echo', ...args] = tool.operands;
    const replacing = tool.options.last('replace', 'replaceBraces');
    if (!replacing) {
      for await (const items of batches(tool)) await launch(tool, [program, ...args, ...items]);
      return;
    }
    const marker = tool.options.value(replacing) ?? '{}';
    for await (const [line] of itemsByLine(tool, true))
      await launch(tool, [program, ...args.map((word) => word.split(marker).join(line))]);
  },
});
