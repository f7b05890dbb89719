import { groupHunks } from '../../diff/hunks.ts';
import { type Edit, isBinary, isBlankLine, WHITESPACE_KEYS } from '../../diff/lines.ts';
import { FsError } from '../../fs/errors.ts';
import { basename, joinPath } from '../../fs/path.ts';
import { compareBytewise, decode, equalBytes, NO_BYTES } from '../../text/bytes.ts';
import { splitKeepingEnds } from '../../text/lines.ts';
import { strftime } from '../../text/strftime.ts';
import { compileWildcard } from '../../text/wildcard.ts';
import { localTime } from '../../text/zone.ts';
import { sideBySide } from '../diff/columns.ts';
import { findEdits } from '../diff/edits.ts';
import { COLORED, contextHunk, normalHunk, PLAIN, type Texts, unifiedHunk } from '../diff/styles.ts';
import { quotedIfNeeded } from '../quote.ts';
import type { Tool } from '../tool.ts';
import { defineUtility } from '../utility.ts';

const OPTIONS = {
  normal: ['--normal', 'show changes with < and > (the default)'],
  unified: ['-u', 'show changes with - and +, amid 3 lines of context'],
  unifiedLines: ['-U <n>', 'the same, amid <n> lines'],
  unifiedLong: ['--unified[=<n>]', 'the same as -u or -U'],
  context: ['-c', 'show the old and the new lines apart, amid 3 lines of context'],
  contextLines: ['-C <n>', 'the same, amid <n> lines'],
  contextLong: ['--context[=<n>]', 'the same as -c or -C'],
  columns: ['-y, --side-by-side', 'show the files in two columns'],
  width: ['-W, --width <n>', 'fit the columns into <n> characters (130 by default)'],
  hideCommon: ['--suppress-common-lines', 'leave equal lines out of the columns'],
  brief: ['-q, --brief', 'only say whether the files differ'],
  reportSame: ['-s, --report-identical-files', 'say so when they do not'],
  recursive: ['-r, --recursive', 'compare folders all the way down'],
  newFile: ['-N, --new-file', 'treat a missing file as empty'],
  exclude: ['-x, --exclude <pattern>', 'pass over the names that match'],
  ignoreCase: ['-i, --ignore-case', 'ignore the case of letters'],
  allSpace: ['-w, --ignore-all-space', 'ignore all whitespace'],
  spaceChange: ['-b, --ignore-space-change', 'ignore changes in the amount of whitespace'],
  trailingSpace: ['-Z, --ignore-trailing-space', 'ignore whitespace at the ends of lines'],
  blankLines: ['-B, --ignore-blank-lines', 'ignore added and removed blank lines'],
  stripCr: ['--strip-trailing-cr', 'drop a carriage return at the end of each line'],
  text: ['-a, --text', 'treat every file as text'],
  label: ['-L, --label <label>', 'use this for the next file name in the header'],
  color: ['--color[=<when>]', 'use colour: never, always or auto'],
} as const;

type DiffTool = Tool<keyof typeof OPTIONS>;
type Pair<T> = readonly [T, T];

const TROUBLE = 2;
const ADVICE = "diff: Try 'diff --help' for more information.";
const DEFAULT_CONTEXT = 3;
const DEFAULT_WIDTH = 130;

class Comparer {
  differs = false;
  private readonly style: 'normal' | 'unified' | 'context' | 'columns';
  private readonly context: number;
  private readonly width: number;
  private readonly paint: Texts['paint'];

  constructor(private readonly tool: DiffTool) {
    const { options, process } = tool;
    const styles = ['normal', 'unified', 'context', 'columns'] as const;
    const [style = 'normal', rival] = styles.filter((name) => options.given.some(({ key }) => key.startsWith(name)));
    if (rival) throw tool.failure(`conflicting output style options\n${ADVICE}`);
    this.style = style;
    const lines = options.given.findLast(({ key, value }) => key.startsWith(style) && value !== undefined)?.value;
    const hasContext = style === 'unified' || style === 'context';
    this.context = hasContext ? this.readNumber(lines, 'context length', DEFAULT_CONTEXT) : 0;
    this.width = this.readNumber(options.value('width'), 'width', DEFAULT_WIDTH);
    const when = options.has('color') ? (options.value('color') ?? 'auto') : 'never';
    if (!/^(never|always|auto)$/.test(when)) throw this.invalid('color', when);
    this.paint = when === 'always' || (when === 'auto' && process.stdout.isTerminal) ? COLORED : PLAIN;
  }

  private invalid(what: string, value: string): Error {
    return this.tool.failure(`invalid ${what} '${value}'\n${ADVICE}`);
  }

  private readNumber(value: string | undefined, what: string, usual: number): number {
    if (value !== undefined && !/^\d{1,6}$/.test(value)) throw this.invalid(what, value);
    return value === undefined ? usual : Number(value);
  }

  private isFolder(name: string): boolean {
    return this.tool.volume.isDirectory(this.tool.path(name));
  }

  /** A file against a folder means the file of the same name in it. */
  compareOperands([from, to]: Pair<string>): Promise<void> {
    if (this.isFolder(from) && this.isFolder(to)) return this.compareFolders([from, to]);
    if (this.isFolder(from)) return this.compareFiles([joinPath(from, basename(to)), to], false);
    return this.compareFiles([from, this.isFolder(to) ? joinPath(to, basename(from)) : to], false);
  }

  private async compareFolders(folders: Pair<string>): Promise<void> {
    const { tool } = this;
    const { options } = tool;
    const excluded = options.values('exclude').map((pattern) => compileWildcard(pattern));
    const [olds, news] = folders.map(
      (folder) => new Set(this.isFolder(folder) ? tool.volume.list(tool.path(folder)) : []),
    );
    for (const name of [...new Set([...(olds ?? []), ...(news ?? [])])].sort(compareBytewise)) {
      if (excluded.some((wildcard) => wildcard.matches(name))) continue;
      await tool.process.yieldTurn();
      const pair = [joinPath(folders[0], name), joinPath(folders[1], name)] as const;
      const isShared = olds?.has(name) && news?.has(name);
      const folderCount = pair.filter((path) => this.isFolder(path)).length;
      if (!isShared && !options.has('newFile')) this.report(`Only in ${folders[olds?.has(name) ? 0 : 1]}: ${name}`);
      else if (folderCount === 0) await this.compareFiles(pair, true);
      else if (folderCount === 1 && isShared) {
        const [from, to] = pair.map((path) => `${path} is a ${this.describeKind(path)}`);
        this.report(`File ${from} while file ${to}`);
      } else if (options.has('recursive')) await this.compareFolders(pair);
      else tool.print(`Common subdirectories: ${pair.join(' and ')}\n`);
    }
  }

  private describeKind(name: string): string {
    const node = this.tool.volume.find(this.tool.path(name));
    return node?.kind === 'directory'
      ? 'directory'
      : node?.kind === 'file' && node.data.length === 0
        ? 'regular empty file'
        : 'regular file';
  }

  private report(difference: string): void {
    this.differs = true;
    this.tool.print(`${difference}\n`);
  }

  private async compareFiles(names: Pair<string>, inFolder: boolean): Promise<void> {
    const { tool } = this;
    const { options } = tool;
    const inputs = names.map((name) => tool.open(name));
    const missing = inputs.flatMap((input, i) => (input instanceof FsError ? `${names[i]}: ${input.message}` : []));
    if (missing.length > Number(options.has('newFile'))) {
      for (const complaint of missing) tool.complain(complaint);
      return;
    }
    const [oldData = NO_BYTES, newData = NO_BYTES] = await Promise.all(
      inputs.map((input) => (input instanceof FsError ? NO_BYTES : input.readAll())),
    );
    const both = names.map((name, i) => options.values('label')[i] ?? name).join(' and ');
    const binary = !options.has('text') && (isBinary(oldData) || isBinary(newData));
    const { output, differs } = binary
      ? { output: '', differs: !equalBytes(oldData, newData) }
      : this.compareTexts(oldData, newData);
    if (differs && (binary || options.has('brief')))
      return this.report(`${options.has('brief') ? 'Files' : 'Binary files'} ${both} differ`);
    this.differs ||= differs;
    if (output && !options.has('brief'))
      tool.print((inFolder ? this.commandLine(names) : '') + this.header(names) + output);
    if (!differs && options.has('reportSame')) tool.print(`Files ${both} are identical\n`);
  }

  private compareTexts(oldData: Uint8Array, newData: Uint8Array): { output: string; differs: boolean } {
    const { options } = this.tool;
    const linesOf = (data: Uint8Array): string[] =>
      splitKeepingEnds(options.has('stripCr') ? decode(data).replaceAll('\r\n', '\n') : decode(data));
    const texts = { before: linesOf(oldData), after: linesOf(newData), paint: this.paint };
    const ignored = (
      [
        ['allSpace', 'all'],
        ['spaceChange', 'change'],
        ['trailingSpace', 'at-eol'],
      ] as const
    ).find(([key]) => options.has(key))?.[1];
    const keyOf = (line: string): string => {
      const key = ignored ? WHITESPACE_KEYS[ignored](line) : line;
      return options.has('ignoreCase') ? key.replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase()) : key;
    };
    const isBlank = (line: string): boolean => (ignored ? isBlankLine(line) : line === '\n');
    const isIgnorable = (edit: Edit): boolean =>
      options.has('blankLines') &&
      texts.before.slice(edit.oldStart, edit.oldEnd).every(isBlank) &&
      texts.after.slice(edit.newStart, edit.newEnd).every(isBlank);
    const edits = findEdits(texts.before, texts.after, this.context, keyOf);
    const hunks = groupHunks(edits, texts.before.length, { context: this.context, isIgnorable });
    const differs = hunks.length > 0;
    if (this.style === 'columns')
      return { output: sideBySide(texts, edits, this.width, !options.has('hideCommon')), differs };
    const write = { normal: normalHunk, unified: unifiedHunk, context: contextHunk }[this.style];
    return { output: hunks.map((hunk) => write(texts, hunk)).join(''), differs };
  }

  private commandLine(names: Pair<string>): string {
    const { process, operands } = this.tool;
    const flags = process.args.filter((arg) => !operands.includes(arg)).map(quotedIfNeeded);
    return `${['diff', ...flags, ...names.map(quoteName)].join(' ')}\n`;
  }

  private header(names: Pair<string>): string {
    const { tool, style } = this;
    if (style !== 'unified' && style !== 'context') return '';
    const marks = style === 'unified' ? ['---', '+++'] : ['***', '---'];
    const lines = names.map((name, i) => {
      const mtime = name === '-' ? tool.process.host.now() : (tool.volume.find(tool.path(name))?.mtime ?? 0);
      const date = strftime('%F %T.%N %z', localTime(mtime, tool.process.env));
      return `${this.paint('header', `${marks[i]} ${tool.options.values('label')[i] ?? `${quoteName(name)}\t${date}`}`)}\n`;
    });
    return lines.join('');
  }
}

function quoteName(name: string): string {
  return /[\s"\\]/.test(name) ? JSON.stringify(name) : name;
}

export default defineUtility({
  summary: 'Show the lines in which two files, or the files in two folders, differ.',
  usage: '[OPTION]... FILE1 FILE2',
  options: OPTIONS,
  lacking: `-d --minimal -e --ed -n --rcs --left-column -p --show-c-function -F --show-function-line -t --expand-tabs -T --initial-tab
    --tabsize --suppress-blank-empty -l --paginate --no-dereference -P --unidirectional-new-file --ignore-file-name-case
    -X --exclude-from -S --starting-file --from-file --to-file -E --ignore-tab-expansion -I --ignore-matching-lines -D
    --ifdef --line-format --old-line-format --new-line-format --unchanged-line-format --old-group-format
    --new-group-format --changed-group-format --unchanged-group-format --horizon-lines --speed-large-files --palette`,
  troubleCode: TROUBLE,
  advise: () => ADVICE,
  async run(tool) {
    const comparer = new Comparer(tool);
    const [from, to, extra] = tool.operands;
    if (extra !== undefined) throw tool.failure(`extra operand '${extra}'\n${ADVICE}`);
    if (from === undefined || to === undefined)
      throw tool.failure(`missing operand after '${tool.process.args.at(-1) ?? 'diff'}'\n${ADVICE}`);
    await comparer.compareOperands([from, to]);
    return tool.exitCode || Number(comparer.differs);
  },
});
