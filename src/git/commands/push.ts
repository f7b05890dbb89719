import type { ParsedOptions } from '../../shell/options.ts';
import { resolveRevision } from '../history/resolve.ts';
import { defineGitCommand } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import { parseRefspec, type Refspec } from '../repository/remotes/refspec.ts';
import { hasDefaultRemote, pushRemoteName, type Remote, readRemote } from '../repository/remotes/remotes.ts';
import { failure, fatal } from '../store/failure.ts';
import { ZERO_OID } from '../store/objects/format.ts';
import { verbosityOf } from '../transport/fetch-options.ts';
import { type Lease, pushTo } from '../transport/push.ts';
import { completeRefspec, defaultPush } from '../transport/push-default.ts';

const OPTIONS = {
  setUpstream: ['-u, --set-upstream', 'remember the destination, so that plain push and pull work'],
  force: ['-f, --force', "overwrite the remote's commits"],
  lease: ['--force-with-lease[=<ref>:<expect>]', 'overwrite only what you have already fetched'],
  forceIfIncludes: ['--force-if-includes', 'with a lease, also require that your branch once held that work'],
  delete: ['-d, --delete', 'delete the named refs on the remote'],
  all: ['--all', 'push every branch'],
  tags: ['--tags', 'push every tag'],
  followTags: ['--follow-tags', 'also push the annotated tags on what is pushed'],
  mirror: ['--mirror', "make all the remote's refs the same as yours"],
  prune: ['--prune', 'delete remote branches that you no longer have'],
  atomic: ['--atomic', 'update every ref or none'],
  dryRun: ['-n, --dry-run', 'show what would change'],
  noVerify: ['--no-verify', 'skip the pre-push hook'],
  repo: ['--repo <repository>', 'the remote to use when none is named'],
  porcelain: ['--porcelain', 'report in a form for scripts'],
  verbose: ['-v, --verbose', 'also list what is up to date'],
  quiet: ['-q, --quiet', 'print only errors'],
} as const;

type Options = ParsedOptions<keyof typeof OPTIONS>;

const NO_DESTINATION = `No configured push destination.
Either specify the URL from the command-line or configure a remote repository using

    git remote add <name> <url>

and then push using the remote name

    git push <name>
`;

function chooseRemote({ repo }: Git, named: string | undefined): Remote {
  const { config } = repo;
  const branch = repo.currentBranch();
  const name = pushRemoteName(config, branch);
  if (
    named === undefined &&
    name === 'origin' &&
    !hasDefaultRemote(config, branch) &&
    !config.get('remote.origin.url')
  ) {
    throw fatal(NO_DESTINATION);
  }
  return readRemote(config, named ?? name);
}

async function readLeases(git: Git, options: Options): Promise<Lease[]> {
  const leases: Lease[] = [];
  for (const { key, negated, value } of options.given) {
    if (key !== 'lease') continue;
    const [, ref, text] = /^([^:]+)(?::(.*))?$/s.exec(value ?? '') ?? [];
    const expected = text ? await resolveRevision(git, text) : text === '' ? ZERO_OID : undefined;
    if (text && !expected) throw failure(`cannot parse expected object name '${text}'`, 129);
    if (negated) leases.length = 0;
    else leases.push({ ref, expected });
  }
  return leases;
}

function readRefspecWords({ repo }: Git, remote: Remote, options: Options): string[] {
  const pending = options.operands.slice(1);
  const words = options.has('tags') ? ['refs/tags/*'] : [];
  for (let word = pending.shift(); word !== undefined; word = pending.shift()) {
    if (word === 'tag' && !pending.length) throw fatal('tag shorthand without <tag>');
    const name = word === 'tag' ? `refs/tags/${pending.shift()}` : word;
    if (options.has('delete') && /^$|:/.test(name)) throw fatal('--delete only accepts plain target ref names');
    words.push(options.has('delete') ? `:${name}` : completeRefspec(repo, remote, name));
  }
  return words;
}

function checkCombination(options: Options, mirror: boolean): void {
  const hasRefspecs = options.operands.length > 1;
  for (const flag of [...(options.has('all') ? ['--all'] : []), ...(mirror ? ['--mirror'] : [])]) {
    if (options.has('tags')) throw fatal(`options '${flag}' and '--tags' cannot be used together`);
    if (hasRefspecs) throw fatal(`${flag} can't be combined with refspecs`);
  }
  if (options.has('all') && mirror) throw fatal("options '--all' and '--mirror' cannot be used together");
}

function chooseRefspecs(
  git: Git,
  remote: Remote,
  options: Options,
  mirror: boolean,
): { refspecs: readonly Refspec[]; setsUpstream?: boolean } {
  const parse = (...words: string[]): Refspec[] => words.map((word) => parseRefspec(word, 'push'));
  const given = parse(...readRefspecWords(git, remote, options));
  checkCombination(options, mirror);
  if (given.length) return { refspecs: given };
  if (options.has('all')) return { refspecs: parse('refs/heads/*') };
  if (remote.push.length) return { refspecs: remote.push };
  if (mirror) return { refspecs: parse('refs/*') };
  const { refspec, setsUpstream } = defaultPush(git.repo, remote.name);
  return { refspecs: parse(refspec), setsUpstream };
}

export default defineGitCommand({
  summary: 'Send your commits to a remote',
  usage: ['git push [<options>] [<remote> [<refspec>...]]'],
  needs: 'repository',
  options: OPTIONS,
  lacking: '--recurse-submodules --thin --receive-pack --exec --progress --signed -o --push-option -4 --ipv4 -6 --ipv6',
  operands: ['remote', 'revision'],
  async run(git, options) {
    const { config } = git.repo;
    const leases = await readLeases(git, options);
    if (options.has('delete') && options.last('all', 'mirror', 'tags')) {
      throw fatal("options '--delete' and '--all/--mirror/--tags' cannot be used together");
    }
    if (options.has('delete') && options.operands.length < 2)
      throw fatal("--delete doesn't make sense without any refs");
    const remote = chooseRemote(git, options.operands[0] ?? options.value('repo'));
    const mirror = options.has('mirror') || config.getBoolean(`remote.${remote.name}.mirror`) === true;
    const { refspecs, setsUpstream = false } = chooseRefspecs(git, remote, options, mirror);
    let code = 0;
    for (const url of remote.pushUrls) {
      const succeeded = await pushTo(git, remote, url, {
        refspecs,
        leases,
        followTags: options.flag('followTags') ?? config.getBoolean('push.followTags') ?? false,
        forceIfIncludes: options.flag('forceIfIncludes') ?? config.getBoolean('push.useForceIfIncludes') ?? false,
        prune: mirror || options.has('prune'),
        force: mirror || options.has('force'),
        setUpstream: setsUpstream || options.has('setUpstream'),
        dryRun: options.has('dryRun'),
        atomic: options.has('atomic'),
        runsHook: !options.has('noVerify'),
        porcelain: options.has('porcelain'),
        verbosity: verbosityOf(options),
      });
      if (!succeeded) code = 1;
    }
    return code;
  },
});
