import { basename } from '../../../fs/path.ts';
import type { ParsedOptions } from '../../../shell/options.ts';
import { resolveCommit } from '../../history/resolve.ts';
import { defineGitCommand, UsageError } from '../../repository/command.ts';
import { runHook } from '../../repository/hooks.ts';
import type { Git } from '../../repository/invocation.ts';
import { Repository } from '../../repository/repository.ts';
import { workTreeUsing } from '../../repository/work-trees.ts';
import { fatal } from '../../store/failure.ts';
import { type Oid, ZERO_OID } from '../../store/objects/format.ts';
import { branchRef } from '../../store/refs/names.ts';
import { readBranchName } from '../branch/create.ts';
import { remoteBranchesNamed } from '../checkout/target.ts';
import { claimTreePath, registerWorkTree } from './linked-trees.ts';

const OPTIONS = {
  create: ['-b <branch>', 'make this branch and check it out there'],
  reset: ['-B <branch>', 'the same, moving the branch if it exists'],
  detach: ['-d, --detach', 'check out a commit without a branch'],
  force: ['-f, --force', 'even if the branch is checked out elsewhere'],
  checkout: ['--checkout', 'write the files (see --no-checkout)'],
  track: ['--track', 'make the start point the upstream of the new branch'],
  guessRemote: ['--guess-remote', 'start from a remote branch named as the folder'],
  lock: ['--lock', 'protect it from being pruned'],
  reason: ['--reason <text>', 'why it is locked'],
  quiet: ['-q, --quiet', 'print only errors'],
} as const;

type Options = ParsedOptions<keyof typeof OPTIONS>;

interface Start {
  /** A branch or any other revision. */
  readonly revision: string;
  /** The branch to make there, if any. */
  readonly created?: string;
}

function uniqueRemoteBranch({ repo }: Git, name: string): string | undefined {
  const [only, rival] = remoteBranchesNamed(repo, name);
  return rival ? undefined : only;
}

async function chooseStart(git: Git, options: Options): Promise<Start> {
  const [path = '', typed] = options.operands;
  const revision = typed === '-' ? '@{-1}' : (typed ?? 'HEAD');
  const created = options.value('create') ?? options.value('reset');
  if (created !== undefined || options.has('detach')) return { revision, created };
  if (typed === undefined) {
    const name = basename(path);
    if (git.repo.refs.resolve(branchRef(name))) return { revision: name };
    const guesses = options.flag('guessRemote') ?? git.config.getBoolean('worktree.guessRemote');
    return { revision: (guesses && uniqueRemoteBranch(git, name)) || revision, created: name };
  }
  const remote = (await resolveCommit(git, revision, { quiet: true })) ? undefined : uniqueRemoteBranch(git, revision);
  return remote ? { revision: remote, created: revision } : { revision };
}

function checkNotInUse({ repo }: Git, branch: string, options: Options): void {
  const user = !options.has('force') && repo.refs.resolve(branchRef(branch)) && workTreeUsing(repo, branch);
  if (user) throw fatal(`'${branch}' is already checked out at '${user.path}'`);
}

async function requireCommit(git: Git, revision: string): Promise<Oid> {
  const oid = await resolveCommit(git, revision);
  if (!oid) throw fatal(`invalid reference: ${revision}`);
  return oid;
}

/** The local branch that the new work tree is on; undefined when it is detached. */
function branchOf(git: Git, { revision, created }: Start, options: Options): string | undefined {
  const name = readBranchName(git, revision);
  return created ?? (!options.has('detach') && git.repo.refs.resolve(branchRef(name)) ? name : undefined);
}

async function describeStart(git: Git, start: Start, options: Options): Promise<string> {
  const { repo } = git;
  const branch = branchOf(git, start, options);
  if (branch === undefined) return `detached HEAD ${repo.abbreviate(await requireCommit(git, start.revision))}`;
  if (start.created === undefined) return `checking out '${branch}'`;
  const old = options.has('reset') && repo.refs.resolve(branchRef(branch));
  return old ? `resetting branch '${branch}'; was at ${repo.abbreviate(old)}` : `new branch '${branch}'`;
}

async function makeBranch(git: Git, { revision, created }: Start, options: Options): Promise<number> {
  const track = options.given.findLast(({ key }) => key === 'track')?.flag;
  if (created === undefined && track) throw fatal('--[no-]track can only be used if a new branch is created');
  const flags = [options.has('reset') && '--force', options.has('quiet') && '--quiet', track].flatMap(
    (flag) => flag || [],
  );
  return created === undefined ? 0 : git.runGit(['branch', ...flags, created, revision]);
}

async function populate(git: Git, start: Start, options: Options): Promise<number> {
  const [typed = ''] = options.operands;
  const path = claimTreePath(git, typed, options.count('force'), 'add');
  const branch = branchOf(git, start, options);
  if (branch !== undefined) checkNotInUse(git, branch, options);
  const oid = await requireCommit(git, branch === undefined ? start.revision : branchRef(branch));
  const gitDir = registerWorkTree(git.repo, path);
  const repo = new Repository(
    { volume: git.volume, host: git.host, env: git.env, cwd: path },
    { gitDir, workTree: path },
  );
  if (branch === undefined) repo.refs.update('HEAD', oid, '');
  else repo.refs.setSymbolic('HEAD', branchRef(branch), '');
  if (options.has('lock')) repo.writeState('locked', `${options.value('reason') ?? 'added with --lock'}\n`);
  if (options.flag('checkout') === false) return 0;
  const there = { cwd: path, variables: { GIT_DIR: undefined, GIT_WORK_TREE: undefined } };
  const code = await git.runGit(['reset', '--hard', ...(options.has('quiet') ? ['--quiet'] : [])], there);
  return code || runHook(git, 'post-checkout', [ZERO_OID, oid, '1'], { ...there, repo });
}

export const addWorkTree = defineGitCommand({
  summary: 'Check out another branch in a folder of its own',
  usage: ['git worktree add [-f] [--detach] [-b <new-branch>] <path> [<commit-ish>]'],
  needs: 'repository',
  options: OPTIONS,
  operands: ['path', 'revision'],
  async run(git, options) {
    if ((['create', 'reset', 'detach'] as const).filter((key) => options.has(key)).length > 1) {
      throw fatal("options '-b', '-B', and '--detach' cannot be used together");
    }
    if (options.has('reason') && !options.has('lock')) throw fatal("the option '--reason' requires '--lock'");
    if (options.operands.length < 1 || options.operands.length > 2) throw new UsageError();
    const start = await chooseStart(git, options);
    if (options.has('reset')) checkNotInUse(git, start.created ?? '', options);
    if (!options.has('quiet')) git.tell(`Preparing worktree (${await describeStart(git, start, options)})`);
    return (await makeBranch(git, start, options)) ? 255 : populate(git, start, options);
  },
});
