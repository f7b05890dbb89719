import type { ParsedOptions } from '../../shell/options.ts';
import { reportUnclean } from '../changes/diff/local-changes.ts';
import { reportUnresolved } from '../changes/worktree/unresolved.ts';
import { switchWorkTree } from '../changes/worktree/update.ts';
import { forkPoint, isAncestor } from '../history/ancestry.ts';
import { defineGitCommand } from '../repository/command.ts';
import { Git } from '../repository/invocation.ts';
import { parseRefspec } from '../repository/remotes/refspec.ts';
import { upstreamOf } from '../repository/remotes/upstream.ts';
import type { Repository } from '../repository/repository.ts';
import { parseBoolean } from '../store/config/config.ts';
import { failure, fatal } from '../store/failure.ts';
import type { Oid } from '../store/objects/format.ts';
import { flattenTree } from '../store/objects/trees.ts';
import { branchRef } from '../store/refs/names.ts';
import { FETCH_OPTIONS, LACKING_FETCH_FLAGS } from '../transport/fetch-options.ts';
import { DIVERGED_ADVICE, nothingToMerge } from '../transport/pull-advice.ts';

/** Handed on to `git merge` or `git rebase`. */
const JOIN_OPTIONS = {
  stat: ['--stat, --summary', 'end with a count of changed lines'],
  noStat: ['-n', 'do not end with a count of changed lines'],
  autostash: ['--autostash', 'put local changes aside first, and bring them back after'],
  signoff: ['--signoff', 'add a Signed-off-by line'],
  strategy: ['-s, --strategy <strategy>', 'how to merge'],
  strategyOption: ['-X, --strategy-option <option>', 'such as ours or theirs, to settle conflicts'],
} as const;

const MERGE_OPTIONS = {
  commit: ['--commit', 'commit the merge (see --no-commit)'],
  edit: ['--edit', 'edit the message of the merge (see --no-edit)'],
  squash: ['--squash', 'stage the changes without recording a merge'],
  log: ['--log[=<n>]', 'list the merged commits in the message'],
  cleanup: ['--cleanup <mode>', 'how to tidy the message'],
  verify: ['--verify', 'run the hooks of a merge (see --no-verify)'],
  unrelated: ['--allow-unrelated-histories', 'merge even without a common ancestor'],
} as const;

const OPTIONS = {
  rebase: ['-r, --rebase[=<mode>]', 'replay your commits on top instead of merging (see --no-rebase)'],
  ff: ['--ff', 'fast-forward if possible, else merge (see --no-ff)'],
  ffOnly: ['--ff-only', 'give up unless it is a fast-forward'],
  ...JOIN_OPTIONS,
  ...MERGE_OPTIONS,
  ...FETCH_OPTIONS,
} as const;

type Options = ParsedOptions<keyof typeof OPTIONS>;

/** The flags for `git rebase`; false to merge; undefined when nobody has chosen. */
function chooseRebase({ repo }: Git, options: Options): string[] | false | undefined {
  if (options.flag('rebase') === false) return false;
  const key = [`branch.${repo.currentBranch()}.rebase`, 'pull.rebase'].find(
    (name) => repo.config.get(name) !== undefined,
  );
  const mode = options.has('rebase') ? (options.value('rebase') ?? 'true') : key && repo.config.get(key);
  if (mode === undefined) return undefined;
  if (/^(m|merges)$/.test(mode)) return ['--rebase-merges'];
  if (/^(i|interactive)$/.test(mode)) return ['--interactive'];
  const rebases = parseBoolean(mode);
  if (rebases !== undefined) return rebases && [];
  if (options.has('rebase')) throw failure(`invalid value for '--rebase': '${mode}'`, 129);
  throw fatal(`invalid value for '${key}': '${mode}'`);
}

function chooseFastForward({ config }: Git, options: Options): string | undefined {
  const given = options.given.findLast(({ key }) => key === 'ff' || key === 'ffOnly')?.flag;
  const setting = config.get('pull.ff');
  if (given || setting === undefined) return given;
  // Asking for a rebase, or for none, on the command line overrides `pull.ff=only`.
  if (setting === 'only') return options.flag('rebase') === undefined ? '--ff-only' : '--ff';
  const allows = parseBoolean(setting);
  if (allows === undefined) throw fatal(`invalid value for 'pull.ff': '${setting}'`);
  return allows ? '--ff' : '--no-ff';
}

/** The given options that belong to these tables, spelled out again. */
function handOn(options: Options, ...tables: object[]): string[] {
  return options.given
    .filter(({ key }) => tables.some((table) => key in table))
    .map(({ flag, value }) => (value === undefined ? flag : `${flag}${flag.startsWith('--') ? '=' : ''}${value}`));
}

async function checkReady(git: Git, options: Options, rebases: boolean): Promise<void> {
  const { repo } = git;
  const index = await repo.readIndex();
  if (index.unmergedPaths().length) {
    reportUnresolved(git, 'Pulling');
    throw fatal('Exiting because of an unresolved conflict.');
  }
  if (repo.hasState('MERGE_HEAD')) {
    git.error('You have not concluded your merge (MERGE_HEAD exists).');
    git.hint('Please, commit your changes before merging.', 'resolveConflict');
    throw fatal('Exiting because of unfinished merge.');
  }
  if (!rebases) return;
  if (!repo.head() && index.paths().length) throw fatal('Updating an unborn branch with changes added to the index.');
  if (options.flag('autostash') ?? repo.config.getBoolean('rebase.autoStash')) return;
  if (await reportUnclean(git, 'pull with rebase')) throw failure('please commit or stash them.', 128);
}

/** Where the branch left what it pulls from. It must be found before the fetch, which may rewrite that history. */
async function findFork(repo: Repository, [remote, refspec]: readonly string[]): Promise<Oid | undefined> {
  const head = repo.head();
  const branch = repo.currentBranch();
  if (!head || branch === undefined) return undefined;
  const name = refspec && parseRefspec(refspec, 'fetch').source.replace(/^(refs\/)?heads\//, '');
  const named = name && (remote === '.' ? branchRef(name) : `refs/remotes/${remote}/${name}`);
  const isOwnRemote = remote === undefined || remote === repo.config.get(`branch.${branch}.remote`);
  const ref = named ?? (isOwnRemote ? upstreamOf(repo, branch).ref : undefined);
  return ref && repo.refs.resolve(ref) ? forkPoint(repo, ref, head) : undefined;
}

async function moveFiles(repo: Repository, from: Oid | undefined, to: Oid): Promise<void> {
  const filesOf = async (oid: Oid | undefined): ReturnType<typeof flattenTree> =>
    flattenTree(repo.objects, oid && (await repo.objects.peel(oid, 'tree')));
  await switchWorkTree(repo, await filesOf(from), await filesOf(to), { action: 'merge' });
}

/** Merges or rebases onto what was fetched. */
async function reconcile(
  git: Git,
  options: Options,
  head: Oid,
  fetched: readonly Oid[],
  fork: Oid | undefined,
): Promise<number> {
  const { repo } = git;
  const rebase = chooseRebase(git, options);
  const fastForward = chooseFastForward(git, options);
  const [tip = head, second] = fetched;
  if (second && rebase) throw fatal('Cannot rebase onto multiple branches.');
  if (second && fastForward === '--ff-only') throw fatal('Cannot fast-forward to multiple branches.');
  const isBehind = !second && (await isAncestor(repo, head, tip));
  const diverged = !isBehind && (await Promise.all(fetched.map((oid) => isAncestor(repo, oid, head)))).includes(false);
  if (diverged && fastForward === '--ff-only') throw fatal('Not possible to fast-forward, aborting.');
  if (diverged && !fastForward && rebase === undefined) {
    git.hint(DIVERGED_ADVICE);
    throw fatal('Need to specify how to reconcile divergent branches.');
  }
  const shared = handOn(options, JOIN_OPTIONS, { quiet: 0, verbose: 0 });
  if (rebase && !isBehind && fastForward !== '--ff-only') {
    const upstream = fork && !(await isAncestor(repo, fork, tip)) ? fork : tip;
    return git.runGit(['rebase', ...shared, ...rebase, '--onto', tip, upstream]);
  }
  const stashes = rebase && options.flag('autostash') === undefined && repo.config.getBoolean('rebase.autoStash');
  const how = [rebase ? '--ff-only' : fastForward, stashes && '--autostash'].flatMap((flag) => flag || []);
  return git.runGit(['merge', ...shared, ...handOn(options, MERGE_OPTIONS), ...how, 'FETCH_HEAD']);
}

async function pull(git: Git, options: Options): Promise<number> {
  const { repo } = git;
  const rebases = Boolean(chooseRebase(git, options));
  await checkReady(git, options, rebases);
  const before = repo.head();
  const fork = rebases ? await findFork(repo, options.operands) : undefined;
  if (await git.runGit(['fetch', '--update-head-ok', ...handOn(options, FETCH_OPTIONS), ...options.operands])) return 1;
  if (options.has('dryRun')) return 0;
  const head = repo.head();
  if (before && head && head !== before) {
    git.warn(`fetch updated the current branch head.\nfast-forwarding your working tree from\ncommit ${before}.`);
    await moveFiles(repo, before, head);
  }
  const listed = repo.readState('FETCH_HEAD')?.match(/^[0-9a-f]{40}(?=\t\t)/gm) ?? [];
  const fetched = await Promise.all(listed.map(async (oid) => (await repo.objects.peel(oid, 'commit')) ?? oid));
  const [tip, second] = fetched;
  if (!tip) throw nothingToMerge(repo, options.operands, rebases);
  if (before && head) return reconcile(git, options, head, fetched, fork);
  if (second) throw fatal('Cannot merge multiple branches into empty head.');
  await moveFiles(repo, undefined, tip);
  repo.refs.update('HEAD', tip, 'initial pull');
  return 0;
}

export default defineGitCommand({
  summary: "Fetch a remote's new commits and bring them into your branch",
  usage: ['git pull [--rebase | --no-rebase | --ff-only] [<options>] [<remote> [<branch>...]]'],
  needs: 'work-tree',
  options: OPTIONS,
  lacking: `${LACKING_FETCH_FLAGS} --verify-signatures -S --gpg-sign`,
  operands: ['remote', 'revision'],
  run(git, options, args) {
    const action = git.env.get('GIT_REFLOG_ACTION') ?? ['pull', ...args].join(' ');
    return pull(new Git(git.process, git.cwd, new Map(git.env).set('GIT_REFLOG_ACTION', action)), options);
  },
});
