import { attempt, FsError } from '../../fs/errors.ts';
import { basename, joinPath } from '../../fs/path.ts';
import { Capture } from '../../shell/streams.ts';
import { addWorkTree } from '../operations/work-trees/add-tree.ts';
import {
  absoluteTreePath,
  claimTreePath,
  findWorkTree,
  forgetWorkTree,
  linkWorkTree,
  lockReasonOf,
  pruneReasonOf,
} from '../operations/work-trees/linked-trees.ts';
import { defineGitCommand, UsageError } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import { listWorkTrees, type WorkTree } from '../repository/work-trees.ts';
import { failure, fatal } from '../store/failure.ts';
import { ZERO_OID } from '../store/objects/format.ts';

const prunable = ({ repo, id }: WorkTree): string | undefined => id && pruneReasonOf(repo, id);

function porcelainLines(tree: WorkTree): string[] {
  const { repo } = tree;
  const branch = repo.refs.symbolicTarget('HEAD');
  const lock = lockReasonOf(tree);
  return [
    `worktree ${tree.path}`,
    ...(tree.isBare ? ['bare'] : [`HEAD ${repo.head() ?? ZERO_OID}`, branch ? `branch ${branch}` : 'detached']),
    ...(lock === undefined ? [] : [`locked ${lock}`.trim()]),
    ...(prunable(tree) ? [`prunable ${prunable(tree)}`] : []),
    '',
  ];
}

function describeTree(tree: WorkTree, verbose: boolean): string {
  const { repo } = tree;
  const branch = repo.refs.symbolicTarget('HEAD');
  const head = `${repo.abbreviate(repo.head() ?? ZERO_OID)} ${branch ? `[${repo.refs.shorten(branch)}]` : '(detached HEAD)'}`;
  const note = (word: string, reason: string | undefined): string =>
    reason === undefined ? '' : verbose && reason ? `\n\t${word}: ${reason}` : ` ${word}`;
  return (tree.isBare ? '(bare)' : head) + note('locked', lockReasonOf(tree)) + note('prunable', prunable(tree));
}

const list = defineGitCommand({
  summary: 'List the work trees',
  usage: ['git worktree list [-v | --porcelain]'],
  needs: 'repository',
  options: {
    verbose: ['-v, --verbose', 'say why each is locked or prunable'],
    porcelain: ['--porcelain', 'list in a form for scripts'],
    nul: ['-z', 'with --porcelain, end each line with NUL'],
  },
  lacking: '--expire',
  async run(git, options) {
    const [verbose, porcelain] = [options.has('verbose'), options.has('porcelain')];
    if (options.operands.length) throw new UsageError();
    if (verbose && porcelain) throw fatal("options '--verbose' and '--porcelain' cannot be used together");
    if (options.has('nul') && !porcelain) throw fatal("the option '-z' requires '--porcelain'");
    const trees = listWorkTrees(git.repo);
    const width = Math.max(...trees.map(({ path }) => path.length));
    for (const tree of trees) {
      const lines = porcelain ? porcelainLines(tree) : [`${tree.path.padEnd(width)}  ${describeTree(tree, verbose)}`];
      for (const line of lines) git.stdout.write(line + (options.has('nul') ? '\0' : '\n'));
    }
  },
});

function findLockable(git: Git, [name, extra]: readonly string[]): WorkTree {
  if (name === undefined || extra !== undefined) throw new UsageError();
  const tree = findWorkTree(git, name);
  if (tree.id === undefined) throw fatal('The main working tree cannot be locked or unlocked');
  return tree;
}

const lock = defineGitCommand({
  summary: 'Protect a work tree from being moved, removed or pruned',
  usage: ['git worktree lock [--reason <text>] <worktree>'],
  needs: 'repository',
  options: { reason: ['--reason <text>', 'why it is locked'] },
  operands: ['path'],
  async run(git, options) {
    const tree = findLockable(git, options.operands);
    const old = lockReasonOf(tree);
    if (old !== undefined) throw fatal(`'${options.operands[0]}' is already locked${old && `, reason: ${old}`}`);
    tree.repo.writeState('locked', options.has('reason') ? `${options.value('reason')}\n` : '');
  },
});

const unlock = defineGitCommand({
  summary: 'Undo a lock',
  usage: ['git worktree unlock <worktree>'],
  needs: 'repository',
  options: {},
  operands: ['path'],
  async run(git, { operands }) {
    const tree = findLockable(git, operands);
    if (lockReasonOf(tree) === undefined) throw fatal(`'${operands[0]}' is not locked`);
    tree.repo.removeState('locked');
  },
});

/** A linked work tree that is not locked, or for which `--force` was given twice. */
function findChangeable(git: Git, name: string, force: number, verb: 'move' | 'remove'): WorkTree & { id: string } {
  const tree = findWorkTree(git, name);
  if (tree.id === undefined) throw fatal(`'${name}' is a main working tree`);
  const reason = force < 2 ? lockReasonOf(tree) : undefined;
  if (reason !== undefined) {
    const cure = `use '${verb} -f -f' to override or unlock first`;
    throw fatal(`cannot ${verb} a locked working tree${reason ? `, lock reason: ${reason}` : ';'}\n${cure}`);
  }
  if (!git.volume.find(`${tree.path}/.git`) && (verb === 'move' || git.volume.find(tree.path))) {
    throw fatal(`validation failed, cannot ${verb} working tree: '${tree.path}/.git' does not exist`);
  }
  return { ...tree, id: tree.id };
}

const move = defineGitCommand({
  summary: 'Move a work tree to another folder',
  usage: ['git worktree move [-f] <worktree> <new-path>'],
  needs: 'repository',
  options: { force: ['-f, --force', 'twice: even if it is locked'] },
  operands: ['path'],
  async run(git, options) {
    const [name = '', typed, extra] = options.operands;
    if (typed === undefined || extra !== undefined) throw new UsageError();
    const tree = findChangeable(git, name, options.count('force'), 'move');
    const target = git.volume.isDirectory(git.resolvePath(typed)) ? joinPath(typed, basename(tree.path)) : typed;
    const path = claimTreePath(git, target, options.count('force'), 'move');
    const problem = attempt(() => git.volume.rename(tree.path, path));
    if (problem instanceof FsError) throw fatal(`failed to move '${tree.path}' to '${target}': ${problem.message}`);
    linkWorkTree(git.repo, tree.repo.gitDir, path);
  },
});

const remove = defineGitCommand({
  summary: 'Delete a work tree, keeping its branch',
  usage: ['git worktree remove [-f] <worktree>'],
  needs: 'repository',
  options: { force: ['-f, --force', 'even if it has changes; twice: even if it is locked'] },
  operands: ['path'],
  async run(git, options) {
    const [name, extra] = options.operands;
    if (name === undefined || extra !== undefined) throw new UsageError();
    const { path, id, repo } = findChangeable(git, name, options.count('force'), 'remove');
    if (!options.has('force') && git.volume.find(path)) {
      const stdout = new Capture();
      const variables = { GIT_DIR: repo.gitDir, GIT_WORK_TREE: path };
      if (await git.runGit(['status', '--porcelain'], { cwd: path, stdout, variables })) {
        throw fatal(`failed to run 'git status' on '${name}'`);
      }
      if (stdout.bytes().length)
        throw fatal(`'${name}' contains modified or untracked files, use --force to delete it`);
    }
    git.volume.removeTree(path);
    forgetWorkTree(git.repo, id);
  },
});

const prune = defineGitCommand({
  summary: 'Forget the work trees whose folders were deleted',
  usage: ['git worktree prune [-n] [-v]'],
  needs: 'repository',
  options: { dryRun: ['-n, --dry-run', 'show what would be forgotten'], verbose: ['-v, --verbose', 'name each one'] },
  lacking: '--expire',
  async run(git, options) {
    const { repo, volume } = git;
    const folder = `${repo.commonDir}/worktrees`;
    if (options.operands.length) throw new UsageError();
    for (const id of volume.isDirectory(folder) ? volume.list(folder) : []) {
      const reason = pruneReasonOf(repo, id);
      if (reason && options.last('dryRun', 'verbose')) git.tell(`Removing worktrees/${id}: ${reason}`);
      if (reason && !options.has('dryRun')) forgetWorkTree(repo, id);
    }
  },
});

const linkedGitDir = ({ volume }: Git, path: string): string | undefined =>
  /^gitdir: (.+)/.exec(volume.findText(`${path}/.git`) ?? '')?.[1];

const repair = defineGitCommand({
  summary: 'Reconnect work trees after they or the repository were moved by hand',
  usage: ['git worktree repair [<path>...]'],
  needs: 'repository',
  options: {},
  operands: ['path'],
  async run(git, { operands }) {
    const { repo, volume } = git;
    for (const typed of operands.length ? operands : [repo.workTree ?? '.']) {
      const path = absoluteTreePath(git, typed);
      if (volume.isDirectory(`${path}/.git`) || path === repo.commonDir) continue;
      const gitDir = `${repo.commonDir}/worktrees/${basename(linkedGitDir(git, path) ?? '.git')}`;
      if (!volume.isDirectory(gitDir)) throw failure(`not a valid path: ${typed}`);
      if (volume.findText(`${gitDir}/gitdir`)?.trim() === `${path}/.git`) continue;
      git.tell(`repair: gitdir incorrect: ${gitDir}/gitdir`);
      linkWorkTree(repo, gitDir, path);
    }
    for (const { id, path, repo: linked } of listWorkTrees(repo)) {
      if (id === undefined || !volume.isDirectory(path) || linkedGitDir(git, path) === linked.gitDir) continue;
      git.tell(`repair: .git file broken: ${path}`);
      linkWorkTree(repo, linked.gitDir, path);
    }
  },
});

export default defineGitCommand({
  summary: 'Work on several branches at once, each in its own folder',
  usage: [],
  needs: 'repository',
  options: {},
  stopAtOperand: true,
  subcommands: { add: addWorkTree, list, lock, move, prune, remove, repair, unlock },
  async run(_git, { operands: [word] }) {
    throw new UsageError(word === undefined ? 'error: need a subcommand' : `error: unknown subcommand: \`${word}'`);
  },
});
