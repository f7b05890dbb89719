import { CommandFailure } from '../../shell/command.ts';
import { type GivenOption, ParsedOptions } from '../../shell/options.ts';
import { findWorkNode, readWorkFile } from '../changes/worktree/files.ts';
import { listStale } from '../changes/worktree/refresh.ts';
import { stagedVersion, stageFile } from '../changes/worktree/stage.ts';
import { defineGitCommand } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import { describeOutside, pathFromTop } from '../repository/pathspec.ts';
import { splitPathList } from '../repository/pathspec-options.ts';
import { failure, fatal } from '../store/failure.ts';
import { foldersAbove, type Index, type IndexFlags, isValidPath } from '../store/index/index.ts';
import { type FileVersion, isRegularFile, Mode } from '../store/objects/format.ts';

const OPTIONS = {
  add: ['--add', 'allow files that are not in the index yet'],
  remove: ['--remove', 'drop entries whose files are gone'],
  forceRemove: ['--force-remove', 'drop entries even if their files exist'],
  replace: ['--replace', 'let a file replace a folder, or the reverse'],
  cacheinfo: ['--cacheinfo <mode,object,path>', 'add an entry for a stored object, without a file'],
  chmod: ['--chmod <(+|-)x>', 'set or clear the executable bit'],
  assumeUnchanged: ['--assume-unchanged', 'stop looking for changes to these files'],
  skipWorktree: ['--skip-worktree', 'leave these files alone in the work tree'],
  infoOnly: ['--info-only', 'do not store the content'],
  unresolve: ['--unresolve', 'bring back the conflicts of these files'],
  refresh: ['--refresh, --really-refresh', 'name the files that differ from the index'],
  quiet: ['-q', 'let --refresh pass over changed files'],
  unmerged: ['--unmerged', 'let --refresh pass over conflicts'],
  ignoreMissing: ['--ignore-missing', 'let --refresh pass over missing files'],
  stdin: ['--stdin', 'read the paths from stdin'],
  nul: ['-z', 'paths on stdin end in NUL'],
  verbose: ['--verbose', 'say what is added and removed'],
} as const;
type Key = keyof typeof OPTIONS;

function canonicalMode(mode: number): number {
  const type = mode & 0o170000;
  if (type === Mode.symlink) return type;
  return type === Mode.gitlink || type === Mode.tree ? Mode.gitlink : mode & 0o100 ? Mode.executable : Mode.file;
}

/** Options apply to the paths that follow them, so the command line is carried out from left to right. */
class IndexUpdate {
  foundStale = false;
  private readonly given: GivenOption<Key>[] = [];
  private readonly options = new ParsedOptions(this.given, [], undefined);

  constructor(
    private readonly git: Git,
    private readonly index: Index,
  ) {}

  /** `--cacheinfo` may take two more words from `operands`. */
  async takeOption(option: GivenOption<Key>, operands: string[]): Promise<void> {
    const { key, value = '' } = option;
    this.given.push(option);
    if (key === 'chmod' && !/^[+-]x$/.test(value)) throw failure(`option 'chmod' expects "+x" or "-x"`, 129);
    if (key === 'refresh') await this.refresh();
    if (key !== 'cacheinfo') return;
    const [mode = '', oid = '', path] = /^(\d+),(\w+),(.*)/s.exec(value)?.slice(1) ?? [value, ...operands.splice(0, 2)];
    if (path === undefined) throw failure("option 'cacheinfo' expects <mode>,<sha1>,<path>", 129);
    const cannot = `git update-index: --cacheinfo cannot add ${path}`;
    if (!/^[0-7]+$/.test(mode) || !/^[0-9a-f]{40}$/i.test(oid)) throw fatal(cannot);
    const problem = isValidPath(path) ? this.objectionTo(path) : `Invalid path '${path}'`;
    if (problem) throw new CommandFailure(`error: ${problem}\nfatal: ${cannot}`, 128);
    this.index.set(path, { mode: canonicalMode(Number.parseInt(mode, 8)), oid: oid.toLowerCase() });
    this.report(`add '${path}'`);
  }

  async takePath(name: string): Promise<void> {
    const { git, index, options } = this;
    const path = pathFromTop(git.repo, name);
    if (path === undefined) throw fatal(describeOutside(git.repo, name));
    const mark = (['assumeUnchanged', 'skipWorktree'] as const).find((key) => options.flag(key) !== undefined);
    if (!isValidPath(path)) return git.tell(`Ignoring path ${path}`);
    if (options.has('unresolve')) return index.unresolve(path);
    if (mark) this.mark(path, { [mark]: options.has(mark) });
    else if (options.has('forceRemove')) {
      index.remove(path);
      this.report(`remove '${path}'`);
    } else {
      const problem = await this.readFromWorkTree(path);
      if (problem) throw new CommandFailure(`error: ${problem}\nfatal: Unable to process path ${path}`, 128);
      this.report(`add '${path}'`);
    }
    const chmod = options.value('chmod');
    if (chmod !== undefined) this.chmod(path, chmod);
  }

  private mark(path: string, flags: IndexFlags): void {
    const entry = this.index.get(path);
    if (!entry) throw fatal(`Unable to mark file ${path}`);
    this.index.set(path, entry, { ...entry, ...flags });
  }

  private chmod(path: string, change: string): void {
    const entry = this.index.get(path);
    if (!entry || !isRegularFile(entry.mode)) throw fatal(`git update-index: cannot chmod ${change} '${path}'`);
    const version: FileVersion = { oid: entry.oid, mode: change === '+x' ? Mode.executable : Mode.file };
    this.index.set(path, version, entry);
    this.report(`chmod ${change} '${path}'`);
  }

  /** Gives git's complaint, if it has one. */
  private async readFromWorkTree(path: string): Promise<string | undefined> {
    const { git, index, options } = this;
    const file = await readWorkFile(git.repo, path, stagedVersion(index, path));
    if (!file) {
      if (findWorkNode(git.repo, path) && !index.has(path)) {
        return `${path}: is a directory - add ${index.hasFolder(path) ? 'individual files' : 'files inside'} instead`;
      }
      if (!options.has('remove')) return `${path}: does not exist and --remove not passed`;
      index.remove(path);
      return undefined;
    }
    const problem = this.objectionTo(path);
    if (problem) return problem;
    if (options.has('infoOnly')) index.set(path, file);
    else await stageFile(git, index, path, file);
    return undefined;
  }

  private objectionTo(path: string): string | undefined {
    const { index, options } = this;
    if (index.has(path)) return undefined;
    const cannot = `${path}: cannot add to the index - missing --add option?`;
    if (!options.has('add')) return cannot;
    const clashes =
      !options.has('replace') && (index.hasFolder(path) || foldersAbove(path).some((above) => index.get(above)));
    return clashes ? `'${path}' appears as both a file and as a directory\nerror: ${cannot}` : undefined;
  }

  private async refresh(): Promise<void> {
    const { git, options } = this;
    for (const { path, letter } of await listStale(git.repo, this.index)) {
      const excused = letter === 'U' ? options.has('unmerged') : options.has('quiet');
      if (excused || (letter === 'D' && options.has('ignoreMissing'))) continue;
      git.print(`${path}: needs ${letter === 'U' ? 'merge' : 'update'}`);
      this.foundStale = true;
    }
  }

  private report(line: string): void {
    if (this.options.has('verbose')) this.git.print(line);
  }
}

export default defineGitCommand({
  summary: 'Change entries of the index directly',
  usage: ['git update-index [<options>] [--] [<file>...]'],
  needs: 'repository',
  options: OPTIONS,
  operands: ['path'],
  lacking: `--ignore-submodules --ignore-skip-worktree-entries --index-info -g --again --clear-resolve-undo
    --index-version --split-index --untracked-cache --test-untracked-cache --force-untracked-cache --force-write-index
    --fsmonitor --fsmonitor-valid`,
  async run(git, options) {
    git.repo.checkIndexUnlocked();
    const index = await git.repo.readIndex();
    const update = new IndexUpdate(git, index);
    const operands = [...options.operands];
    for (const option of options.given) {
      const before = option.position - (options.operands.length - operands.length);
      for (const name of operands.splice(0, before)) await update.takePath(name);
      await update.takeOption(option, operands);
    }
    const piped = options.has('stdin') ? splitPathList(await git.stdin.readText(), options.has('nul')) : [];
    for (const name of [...operands, ...piped]) await update.takePath(name);
    await git.repo.writeIndex(index);
    return Number(update.foundStale);
  },
});
