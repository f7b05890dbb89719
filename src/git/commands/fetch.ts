import { CommandFailure } from '../../shell/command.ts';
import { defineGitCommand } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import { parseRefspec, type Refspec } from '../repository/remotes/refspec.ts';
import { defaultRemoteName, hasDefaultRemote, readRemote, remoteNames } from '../repository/remotes/remotes.ts';
import { fatal } from '../store/failure.ts';
import { type FetchOptions, fetchFrom } from '../transport/fetch.ts';
import { FETCH_OPTIONS, LACKING_FETCH_FLAGS, parseDepth, verbosityOf } from '../transport/fetch-options.ts';

function readRefspecs(words: readonly string[]): Refspec[] {
  const pending = [...words];
  const refspecs: Refspec[] = [];
  for (let word = pending.shift(); word !== undefined; word = pending.shift()) {
    const tag = word === 'tag' ? pending.shift() : undefined;
    if (word === 'tag' && tag === undefined) throw fatal('you need to specify a tag name');
    refspecs.push(parseRefspec(tag === undefined ? word : `refs/tags/${tag}:refs/tags/${tag}`, 'fetch'));
  }
  return refspecs;
}

const groupMembers = ({ config }: Git, group: string): string[] =>
  config.getAll(`remotes.${group}`).flatMap((names) => names.split(/\s+/).filter(Boolean));

function namedRemotes(git: Git, name: string): string[] {
  const members = groupMembers(git, name);
  if (members.length) return members;
  if (remoteNames(git.config).includes(name)) return [name];
  throw fatal(`no such remote or remote group: ${name}`);
}

function everyRemote({ config }: Git): string[] {
  const isSkipped = (name: string): boolean =>
    ['skipFetchAll', 'skipDefaultUpdate'].some((key) => config.getBoolean(`remote.${name}.${key}`));
  return remoteNames(config).filter((name) => !isSkipped(name));
}

/** Git starts itself again for each of several remotes, and the reflog shows with what words. */
function describeRestart(
  remote: string,
  { prune, pruneTags, force, updateHeadOk, tags, verbosity }: FetchOptions,
): string {
  const flags = [
    prune !== undefined && (prune ? '--prune' : '--no-prune'),
    pruneTags && '--prune-tags',
    updateHeadOk && '--update-head-ok',
    force && '--force',
    tags !== undefined && (tags ? '--tags' : '--no-tags'),
    verbosity && (verbosity > 0 ? '-v' : '-q'),
  ];
  return ['fetch --append --no-auto-gc --no-write-commit-graph', ...flags.filter(Boolean), remote].join(' ');
}

/** One remote's failure does not stop the others. */
async function fetchFromEach(git: Git, names: readonly string[], options: FetchOptions): Promise<number> {
  let code = 0;
  for (const name of new Set(names)) {
    if (options.verbosity >= 0) git.print(`Fetching ${name}`);
    const action = git.env.get('GIT_REFLOG_ACTION') ?? describeRestart(name, options);
    try {
      if (await fetchFrom(git, readRemote(git.config, name), [], { ...options, action })) continue;
    } catch (error) {
      if (!(error instanceof CommandFailure)) throw error;
      git.tell(error.message);
    }
    git.error(`could not fetch ${name}`);
    code = 1;
  }
  return code;
}

export default defineGitCommand({
  summary: "Copy a remote's new commits, without touching your branches",
  usage: ['git fetch [<options>] [<remote> [<refspec>...]]', 'git fetch (--all | --multiple <remote>...)'],
  needs: 'repository',
  options: {
    ...FETCH_OPTIONS,
    multiple: ['-m, --multiple', 'take every operand as a remote'],
    noTags: ['-n', 'fetch no tags (also --no-tags)'],
    pruneTags: ['-P, --prune-tags', 'with --prune, delete tags that the remote no longer has'],
    updateHeadOk: ['-u, --update-head-ok', 'allow the checked-out branch to be updated'],
    writeFetchHead: ['--write-fetch-head', 'list what was fetched in FETCH_HEAD, which is the default'],
  },
  lacking: `${LACKING_FETCH_FLAGS} --atomic --prefetch --refetch --negotiate-only --filter --auto-maintenance --auto-gc
    --write-commit-graph --stdin`,
  operands: ['remote', 'revision'],
  async run(git, options, args) {
    const { repo } = git;
    const [first, ...words] = options.operands;
    if (options.has('all') && first !== undefined) {
      throw fatal(`fetch --all does not ${words.length ? 'make sense with refspecs' : 'take a repository argument'}`);
    }
    if (options.has('unshallow') && !repo.objects.shallowCommits().size) {
      throw fatal('--unshallow on a complete repository does not make sense');
    }
    const settings: FetchOptions = {
      depth: parseDepth(options.value('depth')),
      deepen: options.has('unshallow') ? Infinity : parseDepth(options.value('deepen')),
      prune: options.flag('prune'),
      pruneTags: options.flag('pruneTags'),
      tags: options.last('tags', 'noTags') === 'noTags' ? false : options.flag('tags'),
      force: options.has('force'),
      dryRun: options.has('dryRun'),
      updateHeadOk: options.has('updateHeadOk'),
      setUpstream: options.has('setUpstream'),
      writeFetchHead: options.flag('writeFetchHead') ?? true,
      verbosity: verbosityOf(options),
      action: git.env.get('GIT_REFLOG_ACTION') ?? ['fetch', ...args].join(' '),
    };
    if (settings.writeFetchHead && !settings.dryRun && !options.has('append')) repo.writeState('FETCH_HEAD', '');
    const fetchOne = async (name: string): Promise<number> =>
      (await fetchFrom(git, readRemote(repo.config, name), readRefspecs(words), settings)) ? 0 : 1;

    if (options.has('all')) {
      const names = everyRemote(git);
      return names[0] && names.length === 1 ? fetchOne(names[0]) : fetchFromEach(git, names, settings);
    }
    if (first === undefined) {
      const branch = repo.currentBranch();
      return hasDefaultRemote(repo.config, branch) ? fetchOne(defaultRemoteName(repo.config, branch)) : 0;
    }
    if (options.has('multiple'))
      return fetchFromEach(
        git,
        options.operands.flatMap((name) => namedRemotes(git, name)),
        settings,
      );
    const group = groupMembers(git, first);
    if (group.length < 2) return fetchOne(first);
    if (words.length) throw fatal('fetching a group and specifying refspecs does not make sense');
    return fetchFromEach(git, group, settings);
  },
});
