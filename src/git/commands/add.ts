import type { ParsedOptions } from '../../shell/options.ts';
import { compareBytewise } from '../../text/bytes.ts';
import { findWorkNode, readWorkFile, type WorkFile } from '../changes/worktree/files.ts';
import { warnOfMissingFolder } from '../changes/worktree/missing-folder.ts';
import {
  checkReachable,
  listUnstaged,
  markIntentToAdd,
  reportSkipped,
  stagedVersion,
  stageFile,
  stageQuietly,
} from '../changes/worktree/stage.ts';
import { listUntracked } from '../changes/worktree/untracked.ts';
import { defineGitCommand } from '../repository/command.ts';
import { IgnoreRules } from '../repository/ignore.ts';
import type { Git } from '../repository/invocation.ts';
import type { Pathspec } from '../repository/pathspec.ts';
import { PATHSPEC_FILE_OPTIONS, readPathspec } from '../repository/pathspec-options.ts';
import type { Repository } from '../repository/repository.ts';
import { fatal } from '../store/failure.ts';
import { foldersAbove, type Index } from '../store/index/index.ts';
import { isRegularFile, Mode, sameVersion } from '../store/objects/format.ts';

const OPTIONS = {
  all: ['-A, --all', 'stage new, changed and deleted files in the whole work tree'],
  update: ['-u, --update', 'stage changes to tracked files only'],
  patch: ['-p, --patch', 'choose the changes to stage, hunk by hunk'],
  interactive: ['-i, --interactive', 'stage and unstage from a menu'],
  edit: ['-e, --edit', 'edit the diff, and stage what is left of it'],
  intent: ['-N, --intent-to-add', 'track a new file now and stage its content later'],
  force: ['-f, --force', 'also add ignored files'],
  dryRun: ['-n, --dry-run', 'only say what would be staged'],
  verbose: ['-v, --verbose', 'name each file as it is staged'],
  ignoreRemoval: ['--ignore-removal', 'do not stage deletions'],
  renormalize: ['--renormalize', 'stage tracked files again under the current line-ending rules'],
  chmod: ['--chmod <(+|-)x>', 'set or clear the executable bit in the index only'],
  ignoreErrors: ['--ignore-errors', 'go on when a file cannot be added'],
  ignoreMissing: ['--ignore-missing', 'with -n, check whether missing files would be ignored'],
  refresh: ['--refresh', "stage nothing; only refresh the index's record of the files, never stale here"],
  warnEmbedded: ['--warn-embedded-repo', 'warn when a nested repository is added (the default)'],
  ...PATHSPEC_FILE_OPTIONS,
} as const;
type Options = ParsedOptions<keyof typeof OPTIONS>;

function embeddedRepositoryHint(path: string): string {
  return `You've added another git repository inside your current repository.
Clones of the outer repository will not contain the contents of
the embedded repository and will not know how to obtain it.
If you meant to add a submodule, use:

\tgit submodule add <url> ${path}

If you added this path by mistake, you can remove it from the
index with:

\tgit rm --cached ${path}

See "git help submodule" for more information.`;
}

function validate(options: Options): void {
  const chmod = options.value('chmod');
  if (options.has('all') && options.has('update')) throw fatal("options '-A' and '-u' cannot be used together");
  if (options.has('ignoreMissing') && !options.has('dryRun')) {
    throw fatal("the option '--ignore-missing' requires '--dry-run'");
  }
  if (chmod !== undefined && !/^[+-]x$/.test(chmod)) throw fatal(`--chmod param '${chmod}' must be either -x or +x`);
}

/** The ignored files and folders that the pathspec names outright, or names something inside of. */
function namedIgnoredPaths(repo: Repository, index: Index, pathspec: Pathspec, evenMissing: boolean): string[] {
  const rules = new IgnoreRules(repo);
  const isIgnored = (path: string): boolean => {
    const node = findWorkNode(repo, path);
    return (!!node || evenMissing) && !index.has(path) && rules.isIgnored(path, node?.kind === 'directory');
  };
  const named = pathspec.items.flatMap(({ literalStart, excludes }) => {
    const candidates = excludes ? [] : [...foldersAbove(literalStart), literalStart];
    return candidates.find((candidate) => /[^/]$/.test(candidate) && isIgnored(candidate)) ?? [];
  });
  return [...new Set(named)].sort(compareBytewise);
}

function requireMatches(repo: Repository, pathspec: Pathspec, known: readonly string[]): void {
  const missing = pathspec.unmatched(known).find(({ path }) => !repo.volume.findLink(repo.workPath(path)));
  if (missing) throw fatal(`pathspec '${missing.original}' did not match any files`);
}

/** One run of `git add`, on an index that is stored at the end. */
class Addition {
  failed = false;
  private hintedEmbedded = false;

  constructor(
    private readonly git: Git,
    private readonly options: Options,
    private readonly index: Index,
  ) {}

  async addTracked(path: string): Promise<void> {
    const { options, index } = this;
    const keepsRemoved = options.has('ignoreRemoval') || options.flag('all') === false || options.has('renormalize');
    if ((await this.add(path)) || keepsRemoved) return;
    this.report('remove', path);
    index.remove(path);
  }

  /** A nested repository's name ends in a slash. */
  async addNew(name: string): Promise<void> {
    const { git, options } = this;
    const path = name.replace(/\/$/, '');
    if (!(await this.add(path, name))) {
      git.error(`'${name}' does not have a commit checked out`);
      if (!options.has('ignoreErrors')) throw fatal('adding files failed');
      this.failed = true;
    } else if (name !== path && options.flag('warnEmbedded') !== false) {
      git.warn(`adding embedded git repository: ${path}`);
      if (!this.hintedEmbedded) git.hint(embeddedRepositoryHint(path), 'addEmbeddedRepo');
      this.hintedEmbedded = true;
    }
  }

  refuseIgnored(paths: readonly string[]): void {
    this.git.tell(`The following paths are ignored by one of your .gitignore files:\n${paths.join('\n')}`);
    this.git.hint(
      'Use -f if you really want to add them.\nTurn this message off by running\n"git config advice.addIgnoredFile false"',
      'addIgnoredFile',
    );
    this.failed = true;
  }

  chmod(pathspec: Pathspec, change: string): void {
    for (const entry of this.index.entries()) {
      if (entry.stage || !pathspec.matches(entry.path)) continue;
      const mode = change === '+x' ? Mode.executable : Mode.file;
      if (isRegularFile(entry.mode)) this.index.set(entry.path, { mode, oid: entry.oid }, entry);
      else {
        this.git.error(`cannot chmod ${change} '${entry.path}'`);
        this.failed = true;
      }
    }
  }

  /** False when there is nothing at the path to add. */
  private async add(path: string, name: string = path): Promise<boolean> {
    const { git, options, index } = this;
    await git.process.yieldTurn();
    const file = await readWorkFile(
      git.repo,
      path,
      options.has('renormalize') ? undefined : stagedVersion(index, path),
    );
    if (!file) return false;
    const changes = !sameVersion(index.get(path), file);
    if (!options.has('dryRun')) await this.store(path, file);
    if (changes) this.report('add', name);
    return true;
  }

  private async store(path: string, file: WorkFile): Promise<void> {
    const { git, options, index } = this;
    if (options.has('renormalize')) await stageQuietly(git.repo, index, path, file);
    else if (!options.has('intent')) await stageFile(git, index, path, file);
    else if (!index.get(path)) await markIntentToAdd(git.repo, index, path, file.mode);
  }

  private report(verb: string, path: string): void {
    if (this.options.has('verbose') || this.options.has('dryRun')) this.git.print(`${verb} '${path}'`);
  }
}

async function addPaths(git: Git, options: Options, pathspec: Pathspec): Promise<number> {
  const { repo } = git;
  const index = await repo.readIndex();
  checkReachable(repo, index, pathspec);
  if (options.has('refresh')) {
    const [missing] = pathspec.unmatched(index.paths());
    if (missing) throw fatal(`pathspec '${missing.original}' did not match any files`);
    return 0;
  }
  const addsNew = !options.has('update') && !options.has('renormalize');
  const rules = new IgnoreRules(repo, { standard: !options.has('force') });
  if (addsNew) warnOfMissingFolder(git, pathspec, rules);
  const untracked = addsNew ? listUntracked(repo, index, { pathspec, rules }).untracked : [];
  const ignoreMissing = options.has('ignoreMissing');
  const ignored = addsNew && !options.has('force') ? namedIgnoredPaths(repo, index, pathspec, ignoreMissing) : [];
  if (!ignoreMissing) requireMatches(repo, pathspec, [...index.paths(), ...untracked]);

  const addition = new Addition(git, options, index);
  addition.failed = untracked.length === 0 && reportSkipped(git, index, pathspec);
  const tracked = options.has('renormalize')
    ? index.paths().filter((path) => index.get(path) && pathspec.matches(path))
    : await listUnstaged(repo, index, pathspec);
  for (const path of tracked) await addition.addTracked(path);
  if (ignored.length) addition.refuseIgnored(ignored);
  for (const name of untracked) await addition.addNew(name);
  const chmod = options.value('chmod');
  if (chmod !== undefined && !pathspec.isEmpty) addition.chmod(pathspec, chmod);
  if (!options.has('dryRun') && (tracked.length || untracked.length || chmod)) await repo.writeIndex(index);
  return Number(addition.failed);
}

async function addByHand(git: Git, options: Options, pathspec: Pathspec): Promise<number> {
  if (!options.last('patch', 'interactive'))
    return (await import('../operations/menus/edit-diff.ts')).stageEditedDiff(git, pathspec);
  if (options.has('dryRun')) throw fatal("options '--dry-run' and '--interactive/--patch' cannot be used together");
  if (options.has('patch'))
    return (await import('../operations/hunks/interactive.ts')).runPatchMode(git, 'add', pathspec);
  await (await import('../operations/menus/add.ts')).stageFromMenu(git, pathspec);
  return 0;
}

export default defineGitCommand({
  summary: 'Stage changes for the next commit',
  usage: ['git add [<options>] [--] <pathspec>...'],
  needs: 'work-tree',
  options: OPTIONS,
  operands: ['path'],
  lacking: '--sparse',
  async run(git, options) {
    const pathspec = await readPathspec(git, options);
    if (options.last('patch', 'interactive', 'edit')) return addByHand(git, options, pathspec);
    validate(options);
    git.repo.checkIndexUnlocked();
    const meansEverything = options.has('all') || options.has('update') || options.flag('ignoreRemoval') === false;
    if (!pathspec.isEmpty || meansEverything) return addPaths(git, options, pathspec);
    git.tell('Nothing specified, nothing added.');
    git.hint(
      `Maybe you wanted to say 'git add .'?\nTurn this message off by running\n"git config advice.addEmptyPathspec false"`,
      'addEmptyPathspec',
    );
    return 0;
  },
});
