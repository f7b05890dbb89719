import { WHITESPACE_KEYS } from '../../diff/lines.ts';
import { CorruptHunk, formatPatchHunk, type PatchHunk, reverseHunk } from '../../diff/parse-hunk.ts';
import { FsError } from '../../fs/errors.ts';
import { basename, dirname, joinPath } from '../../fs/path.ts';
import { splitKeepingEnds } from '../../text/lines.ts';
import { type Fit, PatchedText } from '../patch/fuzz.ts';
import { readSections, type Section } from '../patch/read.ts';
import { quotedIfNeeded } from '../quote.ts';
import type { Tool } from '../tool.ts';
import { defineUtility } from '../utility.ts';

const OPTIONS = {
  strip: ['-p, --strip <n>', 'drop this many leading folders from the names in the patch'],
  input: ['-i, --input <file>', 'read the patch from this file'],
  output: ['-o, --output <file>', 'write the result to this file'],
  directory: ['-d, --directory <folder>', 'work in this folder'],
  reverse: ['-R, --reverse', 'undo the patch'],
  forward: ['-N, --forward', 'skip a patch that seems to be applied already'],
  batch: ['-t, --batch', 'undo a patch that seems to be applied already'],
  force: ['-f, --force', 'never suppose that a patch is applied already'],
  fuzz: ['-F, --fuzz <n>', 'let this many lines of context differ (2 by default)'],
  loose: ['-l, --ignore-whitespace', 'let context differ in whitespace'],
  backup: ['-b, --backup', 'keep each file as it was, with .orig after its name'],
  noBackup: ['--no-backup-if-mismatch', 'keep no .orig file even when the patch does not fit exactly'],
  removeEmpty: ['-E, --remove-empty-files', 'remove files that end up empty'],
  unified: ['-u, --unified', 'read a unified diff (recognised anyway)'],
  dryRun: ['--dry-run', 'only say what would happen'],
  silent: ['-s, --silent, --quiet', 'say nothing unless something fails'],
} as const;

type PatchTool = Tool<keyof typeof OPTIONS>;

const TROUBLE = 2;
const DEFAULT_FUZZ = 2;
const RULE = '-'.repeat(26);

function readCount(tool: PatchTool, key: 'strip' | 'fuzz'): number | undefined {
  const value = tool.options.value(key);
  if (value === undefined || /^\d+$/.test(value)) return value === undefined ? undefined : Number(value);
  throw tool.failure(`**** ${key === 'strip' ? 'strip count' : 'fuzz factor'} ${value} is not a number`);
}

function reversed(section: Section): Section {
  const { oldName, newName, creates, deletes, hunks } = section;
  return {
    ...section,
    oldName: newName,
    newName: oldName,
    creates: deletes,
    deletes: creates,
    hunks: hunks.map(reverseHunk),
  };
}

/** Real patch asks its questions on the terminal; here each gets its default answer, as it does without one. */
class FilePatcher {
  private readonly rejected: PatchHunk[] = [];
  private isInexact = false;

  constructor(
    private readonly tool: PatchTool,
    private section: Section,
  ) {}

  private path(name: string): string {
    return joinPath(this.tool.options.value('directory') ?? '', name);
  }

  private read(name: string): string | undefined {
    return this.tool.volume.findText(this.tool.path(this.path(name)));
  }

  private say(line: string): void {
    if (!this.tool.options.has('silent')) this.tool.print(`${line}\n`);
  }

  /** Without `-p` only the last part of a name counts. A name may not lead out of the folder. */
  private shorten(name: string | undefined): string | undefined {
    const strip = readCount(this.tool, 'strip');
    const short = name && (strip === undefined ? basename(name) : name.split(/\/+/).slice(strip).join('/'));
    return short && !/^\/|(^|\/)\.\.(\/|$)/.test(short) ? short : undefined;
  }

  run(): void {
    const { tool, section } = this;
    const names = [section.oldName, section.newName].flatMap((name) => this.shorten(name) ?? []);
    const existing = names.filter((name) => this.read(name) !== undefined).sort((a, b) => a.length - b.length);
    const source = tool.operands[0] ?? existing[0] ?? (section.creates ? names.at(-1) : undefined);
    if (source !== undefined) {
      if (section.creates && this.read(source)) this.skipOpposite(`create the file ${source},\nwhich already exists`);
      else this.patch(source, section.renames ? names.at(-1) : undefined);
    } else if (section.deletes && names[0]) this.skipOpposite(`delete the file ${names[0]},\nwhich does not exist`);
    else this.skipNameless();
  }

  private patch(source: string, newName: string | undefined): void {
    const { tool, section } = this;
    const original = this.read(source);
    const target = tool.options.value('output') ?? newName ?? source;
    const origin = target === source ? '' : ` (${section.renames ? 'renamed' : 'read'} from ${source})`;
    this.say(`${tool.options.has('dryRun') ? 'checking' : 'patching'} file ${quotedIfNeeded(target)}${origin}`);
    const text = this.applyHunks(splitKeepingEnds(original ?? ''));
    if (text !== undefined && !tool.options.has('dryRun')) this.save(source, target, original, text);
    if (text === undefined) this.reject(section.hunks, 'ignored', target);
    else if (this.rejected.length) this.reject(this.rejected, 'FAILED', target);
  }

  private skipNameless(): void {
    const { tool, section } = this;
    const { options } = tool;
    const hint = options.has('strip') ? 'used the wrong' : 'should have used the';
    this.say(`can't find file to patch at input line ${section.lineNumber}`);
    if (section.oldName ?? section.newName) this.say(`Perhaps you ${hint} -p or --strip option?`);
    const preamble = section.preamble.map((line) => `|${line}`).join('');
    if (preamble) tool.print(`The text leading up to this was:\n${RULE}\n${preamble}${RULE}\n`);
    if (options.last('batch', 'force')) tool.print('No file to patch.  Skipping patch.\n');
    else tool.print('File to patch: \nSkip this patch? [y] \nSkipping patch.\n');
    this.reject(section.hunks, 'ignored');
  }

  private skipOpposite(effect: string): void {
    this.declineReversal(
      `The next patch${this.tool.options.has('reverse') ? ', when reversed,' : ''} would ${effect}!`,
    );
    this.reject(this.section.hunks, 'ignored');
  }

  private declineReversal(finding: string): void {
    const { options } = this.tool;
    const questions = `${options.has('reverse') ? 'Ignore' : 'Assume'} -R? [n] \nApply anyway? [n] \n`;
    this.tool.print(`${finding}  ${options.has('forward') ? '' : questions}Skipping patch.\n`);
  }

  /** The least fuzz wins, and at each level the first hunk is tried backwards too. */
  private locate(text: PatchedText, hunk: PatchHunk, mayBeReversed: boolean): Fit | 'reversed' | undefined {
    const most = Math.min(readCount(this.tool, 'fuzz') ?? DEFAULT_FUZZ, hunk.lines.length);
    for (let fuzz = 0; fuzz <= most; fuzz++) {
      const fit = text.locate(hunk, fuzz);
      if (fit) return fit;
      if (mayBeReversed && text.locate(reverseHunk(hunk), fuzz)) return 'reversed';
    }
    return undefined;
  }

  /** Undefined when the patch is skipped. */
  private applyHunks(lines: readonly string[], mayBeReversed = !this.tool.options.has('force')): string | undefined {
    const { options } = this.tool;
    const text = new PatchedText(lines, options.has('loose') ? WHITESPACE_KEYS.change : (line) => line);
    for (const [i, hunk] of this.section.hunks.entries()) {
      const fit = this.locate(text, hunk, mayBeReversed && i === 0);
      this.isInexact ||= typeof fit !== 'object' || fit.fuzz > 0 || fit.offset !== 0;
      if (fit === 'reversed') return this.turnAround(lines);
      if (!fit) {
        this.say(`Hunk #${i + 1} FAILED at ${hunk.oldStart + text.growth}.`);
        this.rejected.push({ ...hunk, oldStart: hunk.oldStart + text.growth, newStart: hunk.newStart + text.growth });
        continue;
      }
      const fuzz = fit.fuzz ? ` with fuzz ${fit.fuzz}` : '';
      const offset = fit.offset ? ` (offset ${fit.offset} line${fit.offset === 1 ? '' : 's'})` : '';
      if (fuzz || offset) this.say(`Hunk #${i + 1} succeeded at ${fit.at + 1 + text.growth}${fuzz}${offset}.`);
      text.apply(hunk, fit);
    }
    return text.text;
  }

  private turnAround(lines: readonly string[]): string | undefined {
    const { options } = this.tool;
    const finding = `${options.has('reverse') ? 'Unreversed' : 'Reversed (or previously applied)'} patch detected!`;
    if (!options.has('batch') || options.has('forward')) return void this.declineReversal(finding);
    this.tool.print(`${finding}  ${options.has('reverse') ? 'Ignoring' : 'Assuming'} -R.\n`);
    this.section = reversed(this.section);
    return this.applyHunks(lines, false);
  }

  private save(source: string, target: string, original: string | undefined, text: string): void {
    const { tool, section } = this;
    const { options, volume } = tool;
    const [from, to] = [tool.path(this.path(source)), tool.path(this.path(target))];
    const mode = section.mode ?? volume.find(from)?.mode;
    const backsUp = options.has('backup') || (this.isInexact && !options.has('noBackup'));
    volume.makeDirectories(dirname(to));
    if (backsUp && !options.has('output')) tool.writeFile(`${to}.orig`, original ?? '');
    if (section.renames && from !== to) volume.removeTree(from);
    if (text === '' && (section.deletes || options.has('removeEmpty'))) {
      if (original !== undefined) volume.removeTree(to);
      return;
    }
    tool.writeFile(to, text);
    if (mode !== undefined) volume.chmod(to, mode);
  }

  private reject(hunks: readonly PatchHunk[], outcome: 'FAILED' | 'ignored', target?: string): void {
    const { tool, section } = this;
    const total = section.hunks.length;
    const file = target === undefined || tool.options.has('dryRun') ? undefined : `${target}.rej`;
    tool.exitCode = 1;
    if (total)
      tool.print(
        `${hunks.length} out of ${total} hunk${total === 1 ? '' : 's'} ${outcome}${file ? ` -- saving rejects to file ${quotedIfNeeded(file)}` : ''}\n`,
      );
    if (!file) return;
    const labels = [section.oldName, section.newName].map((name, i) => {
      const date = section.preamble
        .find((line) => /^(---|\+\+\+) /.test(line) && line.startsWith(`${name}\t`, 4))
        ?.replace(/^[^\t]*|\n/g, '');
      return `${i ? '+++' : '---'} ${this.shorten(name) ?? '/dev/null'}${date ?? ''}\n`;
    });
    const bodies = hunks.map(formatPatchHunk);
    tool.writeFile(this.path(file), [...labels, ...bodies].join(''));
  }
}

async function readPatch(tool: PatchTool): Promise<string[]> {
  const folder = tool.options.value('directory') ?? '';
  if (folder && !tool.volume.isDirectory(tool.path(folder)))
    throw tool.failure(`**** Can't change to directory ${folder} : No such file or directory`);
  const name = tool.options.value('input') ?? tool.operands[1] ?? '-';
  const input = tool.open(name === '-' ? name : joinPath(folder, name));
  if (input instanceof FsError) throw tool.failure(`**** Can't open patch file ${name} : ${input.message}`);
  return splitKeepingEnds(await input.readText());
}

const ADVICE = "patch: Try 'patch --help' for more information.";

export default defineUtility({
  summary: 'Apply the changes in a diff to files.',
  usage: '[OPTION]... [FILE [PATCH]]',
  options: OPTIONS,
  lacking: `-c --context -e --ed -n --normal -r --reject-file -D --ifdef --merge -Z --set-utc -T --set-time --quoting-style
    --backup-if-mismatch -V --version-control -B --prefix -Y --basename-prefix -z --suffix -g --get --verbose --posix
    --reject-format --binary --read-only --follow-symlinks`,
  troubleCode: TROUBLE,
  advise: () => ADVICE,
  async run(tool) {
    if (tool.operands.length > 2) throw tool.failure(`${tool.operands[2]}: extra operand\n${ADVICE}`);
    const lines = await readPatch(tool);
    if (lines.includes('***************\n'))
      throw tool.failure('**** context diffs are not available in this playground; use diff -u');
    let isGarbage = lines.length > 0;
    try {
      for (const section of readSections(lines)) {
        await tool.process.yieldTurn();
        isGarbage = false;
        new FilePatcher(tool, tool.options.has('reverse') ? reversed(section) : section).run();
      }
    } catch (error) {
      if (!(error instanceof CorruptHunk)) throw error;
      const line = lines[error.lineNumber - 1];
      throw tool.failure(
        `**** ${line ? `malformed patch at line ${error.lineNumber}: ${line}` : 'unexpected end of file in patch'}`,
      );
    }
    if (isGarbage) throw tool.failure('**** Only garbage was found in the patch input.');
  },
});
