import { formatPermissions, type ModeChange, parseMode } from '../files/mode.ts';
import { descend, type Entry } from '../files/walk.ts';
import { curlyQuoted, quoted, quotedBeforeColon } from '../quote.ts';
import type { Tool } from '../tool.ts';
import { defineUtility } from '../utility.ts';

const OPTIONS = {
  changes: ['-c, --changes', 'name each file whose mode changes'],
  quiet: ['-f, --silent, --quiet', 'say nothing about names that do not exist'],
  recursive: ['-R, --recursive', 'change everything in folders too'],
  verbose: ['-v, --verbose', 'name every file'],
  reference: ['--reference <file>', 'use the mode of this file'],
} as const;

type Chmod = Tool<keyof typeof OPTIONS>;

/** A mode such as `-x` looks like an option, so it moves behind `--` with the other operands. */
function protectMode(args: readonly string[]): readonly string[] {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const before = args.slice(0, end);
  const mode = before.find((word) => /^-[rwxXstugoa]/.test(word));
  if (!mode) return args;
  const rest = before.filter((word) => word !== mode);
  const isFlag = (word: string): boolean => word.startsWith('-');
  return [...rest.filter(isFlag), '--', mode, ...rest.filter((word) => !isFlag(word)), ...args.slice(end + 1)];
}

function describe(mode: number): string {
  return `${mode.toString(8).padStart(4, '0')} (${formatPermissions(mode)})`;
}

function change(tool: Chmod, { name, node }: Entry, newMode: ModeChange, modeText: string): void {
  const old = node.mode;
  const isFolder = node.kind === 'directory';
  const mode = newMode(old, isFolder);
  if (!tool.succeeds(`changing permissions of ${quoted(name)}`, () => tool.volume.chmod(tool.path(name), mode))) return;
  const report = tool.options.last('changes', 'verbose');
  if (mode !== old && report)
    tool.print(`mode of ${quoted(name)} changed from ${describe(old)} to ${describe(mode)}\n`);
  else if (report === 'verbose') tool.print(`mode of ${quoted(name)} retained as ${describe(mode)}\n`);
  const expected = modeText.startsWith('-') ? (parseMode(modeText, 0)?.(old, isFolder) ?? mode) : mode;
  if (mode & ~expected) {
    tool.complain(
      `${quotedBeforeColon(name)}: new permissions are ${formatPermissions(mode)}, not ${formatPermissions(expected)}`,
    );
  }
}

export default defineUtility({
  summary: 'Change the permissions of files',
  usage: '[OPTION]... MODE FILE...',
  options: OPTIONS,
  lacking: '--preserve-root --no-preserve-root',
  prepare: protectMode,
  async run(tool) {
    const { volume, options, process } = tool;
    const reference = options.value('reference');
    const model =
      reference &&
      tool.attempt(`failed to get attributes of ${quoted(reference)}`, () => volume.stat(tool.path(reference)));
    if (tool.exitCode) return;
    const [modeText = '', ...names] = model
      ? [model.mode.toString(8), ...tool.expectOperands(1)]
      : tool.expectOperands(2);
    const newMode = parseMode(modeText, process.umask);
    if (!newMode) throw tool.misuse(`invalid mode: ${curlyQuoted(modeText)}`);
    for (const name of names) {
      const path = tool.path(name);
      if (options.has('quiet') && !volume.find(path)) tool.exitCode = 1;
      else if (volume.findLink(path) && !volume.find(path))
        tool.complain(`cannot operate on dangling symlink ${quoted(name)}`);
      else {
        const node = tool.attempt(`cannot access ${quoted(name)}`, () => volume.stat(path));
        for (const entry of node ? descend({ name, node }, () => options.has('recursive')) : []) {
          if (entry.node.kind !== 'symlink') change(tool, entry, newMode, modeText);
          await process.yieldTurn();
        }
      }
    }
  },
});
