import { compareBytewise } from '../../text/bytes.ts';
import { compilePosixRegex, RegexSyntaxError } from '../../text/posix-regex.ts';
import { defineGitCommand, UsageError } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import { checkRemoteName, readRemote, remoteNames } from '../repository/remotes/remotes.ts';
import { failure, fatal } from '../store/failure.ts';
import { prettyRefName } from '../store/refs/names.ts';
import { connect, guessHeadBranch } from '../transport/connection.ts';
import { refsLeftDangling, staleRefs } from '../transport/fetch-plan.ts';
import { removeRemote, renameRemote } from '../transport/rename.ts';
import { showRemote } from '../transport/show.ts';

// Exit codes from git's manual.
const NO_SUCH_REMOTE = 2;
const REMOTE_EXISTS = 3;

function expectOperands(
  { operands }: { operands: readonly string[] },
  fewest: number,
  most = fewest,
): readonly string[] {
  if (operands.length < fewest || operands.length > most) throw new UsageError();
  return operands;
}

/** Git's subcommands differ over the colon. */
function checkExists(git: Git, name: string, colon: '' | ':' = ''): void {
  if (!remoteNames(git.config).includes(name)) throw failure(`No such remote${colon} '${name}'`, NO_SUCH_REMOTE);
}

function checkAvailable(git: Git, name: string): void {
  if (remoteNames(git.config).includes(name)) throw failure(`remote ${name} already exists.`, REMOTE_EXISTS);
  checkRemoteName(name);
}

function followBranches({ repo }: Git, remote: string, branches: readonly string[], mirrors: boolean): void {
  for (const branch of branches) {
    const refspec = mirrors
      ? `+refs/${branch}:refs/${branch}`
      : `+refs/heads/${branch}:refs/remotes/${remote}/${branch}`;
    repo.localConfig.add(`remote.${remote}.fetch`, refspec);
  }
}

function listRemotes(git: Git, verbose: boolean): void {
  for (const name of remoteNames(git.config).sort(compareBytewise)) {
    const { url, pushUrls } = readRemote(git.config, name);
    if (!verbose) git.print(name);
    else if (git.config.get(`remote.${name}.url`) === undefined) git.print(`${name}\t`);
    else
      git.print(
        [`${url} (fetch)`, ...pushUrls.map((one) => `${one} (push)`)].map((line) => `${name}\t${line}`).join('\n'),
      );
  }
}

const add = defineGitCommand({
  summary: 'Give a name to another repository',
  usage: ['git remote add [<options>] <name> <url>'],
  needs: 'repository',
  options: {
    fetch: ['-f, --fetch', 'fetch from it at once'],
    track: ['-t, --track <branch>', 'follow only this branch'],
    master: ['-m, --master <branch>', 'its default branch'],
    tags: ['--tags', 'always fetch every tag (see --no-tags)'],
    mirror: ['--mirror[=<direction>]', 'mirror every ref on fetch or on push'],
  },
  operands: ['path'],
  async run(git, options) {
    const { localConfig, refs } = git.repo;
    const mirror = options.has('mirror') ? (options.value('mirror') ?? 'both') : undefined;
    if (mirror === 'both')
      git.warn('--mirror is dangerous and deprecated; please\n\t use --mirror=fetch or --mirror=push instead');
    else if (mirror && mirror !== 'fetch' && mirror !== 'push')
      throw failure(`unknown mirror argument: ${mirror}`, 129);
    const [name = '', url = ''] = expectOperands(options, 2);
    const master = options.value('master');
    if (mirror && master) throw fatal('specifying a master branch makes no sense with --mirror');
    if (mirror === 'push' && options.has('track'))
      throw fatal('specifying branches to track makes sense only with fetch mirrors');
    checkAvailable(git, name);
    localConfig.set(`remote.${name}.url`, url);
    if (mirror !== 'push')
      followBranches(git, name, options.has('track') ? options.values('track') : ['*'], Boolean(mirror));
    if (mirror && mirror !== 'fetch') localConfig.set(`remote.${name}.mirror`, 'true');
    if (options.flag('tags') !== undefined)
      localConfig.set(`remote.${name}.tagOpt`, options.has('tags') ? '--tags' : '--no-tags');
    if (options.has('fetch')) {
      git.print(`Updating ${name}`);
      if (await git.runGit(['fetch', name])) throw failure(`Could not fetch ${name}`);
    }
    if (master) refs.setSymbolic(`refs/remotes/${name}/HEAD`, `refs/remotes/${name}/${master}`, 'remote add');
  },
});

const rename = defineGitCommand({
  summary: 'Rename a remote and its remote-tracking branches',
  usage: ['git remote rename <old> <new>'],
  needs: 'repository',
  options: {},
  lacking: '--progress',
  operands: ['remote'],
  async run(git, options) {
    const [from = '', to = ''] = expectOperands(options, 2);
    checkExists(git, from, ':');
    checkAvailable(git, to);
    renameRemote(git, from, to);
  },
});

const remove = defineGitCommand({
  summary: 'Forget a remote and its remote-tracking branches',
  usage: ['git remote remove <name>'],
  needs: 'repository',
  options: {},
  operands: ['remote'],
  async run(git, options) {
    const [name = ''] = expectOperands(options, 1);
    checkExists(git, name, ':');
    removeRemote(git, name);
  },
});

const setHead = defineGitCommand({
  summary: "Choose the branch that the remote's bare name stands for",
  usage: ['git remote set-head <name> (-a | -d | <branch>)'],
  needs: 'repository',
  options: { auto: ['-a, --auto', 'ask the remote'], delete: ['-d, --delete', 'choose none'] },
  operands: ['remote', 'branch'],
  async run(git, options) {
    const { refs } = git.repo;
    const [name = '', named] = expectOperands(options, options.given.length ? 1 : 2);
    if (options.has('auto') && options.has('delete')) throw new UsageError();
    const folder = `refs/remotes/${name}`;
    if (options.has('delete')) return refs.delete(`${folder}/HEAD`);
    const branch = named ?? prettyRefName(guessHeadBranch(connect(git, readRemote(git.config, name).url))?.name ?? '');
    if (!branch) throw failure('Cannot determine remote HEAD');
    if (!refs.resolve(`${folder}/${branch}`)) throw failure(`Not a valid ref: ${folder}/${branch}`);
    refs.setSymbolic(`${folder}/HEAD`, `${folder}/${branch}`, 'remote set-head');
    if (options.has('auto')) git.print(`${name}/HEAD set to ${branch}`);
  },
});

const setBranches = defineGitCommand({
  summary: "Choose which of the remote's branches to fetch",
  usage: ['git remote set-branches [--add] <name> <branch>...'],
  needs: 'repository',
  options: { add: ['--add', 'keep those already chosen'] },
  operands: ['remote', 'branch'],
  async run(git, options) {
    const [name, ...branches] = options.operands;
    if (name === undefined) throw new UsageError('error: no remote specified');
    checkExists(git, name);
    if (!options.has('add')) git.repo.localConfig.unset(`remote.${name}.fetch`);
    followBranches(git, name, branches, git.config.getBoolean(`remote.${name}.mirror`) === true);
  },
});

const getUrl = defineGitCommand({
  summary: 'Print where a remote is',
  usage: ['git remote get-url [--push] [--all] <name>'],
  needs: 'repository',
  options: { push: ['--push', 'where pushes go'], all: ['--all', 'every URL, not only the first'] },
  operands: ['remote'],
  async run(git, options) {
    const [name = ''] = expectOperands(options, 1);
    checkExists(git, name);
    const urls = readRemote(git.config, name)[options.has('push') ? 'pushUrls' : 'urls'];
    for (const url of options.has('all') ? urls : urls.slice(0, 1)) git.print(url);
  },
});

function urlMatcher(pattern: string): (url: string | null) => boolean {
  try {
    const regex = compilePosixRegex(pattern, { syntax: 'extended' });
    return (url) => regex.test(url ?? '');
  } catch (error) {
    throw error instanceof RegexSyntaxError ? fatal(`Invalid old URL pattern: ${pattern}`) : error;
  }
}

const setUrl = defineGitCommand({
  summary: 'Change where a remote is',
  usage: [
    'git remote set-url [--push] <name> <newurl> [<oldurl>]',
    'git remote set-url (--add | --delete) <name> <url>',
  ],
  needs: 'repository',
  options: {
    push: ['--push', 'change where pushes go'],
    add: ['--add', 'add a URL beside the others'],
    delete: ['--delete', 'remove the URLs that match'],
  },
  operands: ['remote', 'path'],
  async run(git, options) {
    const { localConfig, config } = git.repo;
    const deletes = options.has('delete');
    if (deletes && options.has('add')) throw fatal("--add --delete doesn't make sense");
    const [name = '', url = '', old] = expectOperands(options, 2, deletes || options.has('add') ? 2 : 3);
    checkExists(git, name);
    const key = `remote.${name}.${options.has('push') ? 'pushurl' : 'url'}`;
    const urls = config.getAll(key);
    if (options.has('add')) return localConfig.add(key, url);
    const pattern = deletes ? url : old;
    const matches = urlMatcher(pattern ?? '');
    if (pattern === undefined && urls.length > 1) {
      git.warn(`${key} has multiple values`);
      throw fatal(`could not set '${key}' to '${url}'`);
    }
    if (!deletes && pattern !== undefined && !urls.some(matches)) throw fatal(`No such URL found: ${pattern}`);
    if (deletes && !options.has('push') && urls.every(matches)) throw fatal('Will not delete all non-push URLs');
    if (!deletes) localConfig.set(key, url, matches);
    else if (!localConfig.unset(key, matches)) throw fatal(`could not unset '${key}'`);
  },
});

const show = defineGitCommand({
  summary: 'Describe a remote and how your branches relate to it',
  usage: ['git remote show [-n] <name>...'],
  needs: 'repository',
  options: { offline: ['-n', 'do not contact the remote'] },
  operands: ['remote'],
  async run(git, options) {
    if (!options.operands.length) listRemotes(git, false);
    for (const name of options.operands) await showRemote(git, readRemote(git.config, name), !options.has('offline'));
  },
});

const prune = defineGitCommand({
  summary: 'Delete the remote-tracking branches that a remote no longer has',
  usage: ['git remote prune [-n] <name>...'],
  needs: 'repository',
  options: { dryRun: ['-n, --dry-run', 'show what would be deleted'] },
  operands: ['remote'],
  async run(git, options) {
    const { repo } = git;
    const dryRun = options.has('dryRun');
    for (const name of expectOperands(options, 1, Number.POSITIVE_INFINITY)) {
      const remote = readRemote(repo.config, name);
      const stale = staleRefs(repo, remote.fetch, connect(git, remote.url).refs.list());
      const dangling = refsLeftDangling(repo, stale);
      if (stale.length) git.print(`Pruning ${name}\nURL: ${remote.url}`);
      for (const ref of stale) {
        if (!dryRun) repo.refs.delete(ref);
        git.print(` * [${dryRun ? 'would prune' : 'pruned'}] ${ref.replace(/^refs\/remotes\//, '')}`);
      }
      for (const ref of dangling) git.print(` ${ref} ${dryRun ? 'will' : 'has'} become dangling!`);
    }
  },
});

const update = defineGitCommand({
  summary: 'Fetch from every remote, or from those named',
  usage: ['git remote update [-p] [<group> | <remote>]...'],
  needs: 'repository',
  options: { prune: ['-p, --prune', 'also delete remote-tracking branches that are gone'] },
  operands: ['remote'],
  run(git, { given, operands }) {
    const everything = git.config.get('remotes.default') === undefined ? '--all' : 'default';
    const flags = given.slice(-1).map(({ negated }) => (negated ? '--no-prune' : '--prune'));
    return git.runGit(['fetch', ...flags, '--multiple', ...(operands.length ? operands : [everything])]);
  },
});

const SUBCOMMANDS = {
  add,
  rename,
  remove,
  rm: remove,
  show,
  prune,
  update,
  'get-url': getUrl,
  'set-url': setUrl,
  'set-head': setHead,
  'set-branches': setBranches,
};

export default defineGitCommand({
  summary: 'List, add or remove the repositories that you share work with',
  usage: ['git remote [-v | --verbose]'],
  needs: 'repository',
  options: { verbose: ['-v, --verbose', 'show where each remote is'] },
  stopAtOperand: true,
  subcommands: SUBCOMMANDS,
  async run(git, options) {
    const { operands } = options;
    const [word] = operands;
    if (word === undefined || (word === 'show' && operands.length === 1)) listRemotes(git, options.has('verbose'));
    else if (Object.hasOwn(SUBCOMMANDS, word)) return git.runGit(['remote', ...operands]);
    else throw new UsageError(`error: unknown subcommand: \`${word}'`);
    return 0;
  },
});
