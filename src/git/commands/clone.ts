import { attempt, FsError } from '../../fs/errors.ts';
import type { ParsedOptions } from '../../shell/options.ts';
import { cloneInto } from '../operations/clone.ts';
import { defineGitCommand, UsageError } from '../repository/command.ts';
import { defaultBranchName, layOutRepository } from '../repository/create-repository.ts';
import { Git } from '../repository/invocation.ts';
import { checkRemoteName, readRemote } from '../repository/remotes/remotes.ts';
import { describeBadKey } from '../store/config/parse.ts';
import { failure, fatal } from '../store/failure.ts';
import {
  connectToFetch,
  findRepository,
  isBundlePath,
  isNetworkUrl,
  refuseNetworkUrl,
} from '../transport/connection.ts';
import { parseDepth } from '../transport/fetch-options.ts';

const OPTIONS = {
  branch: ['-b, --branch <name>', 'start on this branch or tag'],
  origin: ['-o, --origin <name>', 'call the remote this instead of origin'],
  bare: ['--bare', 'make a repository without a work tree, to push to'],
  mirror: ['--mirror', 'make a bare copy of every ref'],
  noCheckout: ['-n, --no-checkout', 'leave the work tree empty'],
  singleBranch: ['--single-branch', 'follow only one branch'],
  tags: ['--tags', 'copy tags, which is the default (see --no-tags)'],
  config: ['-c, --config <key=value>', 'a setting for the new repository'],
  template: ['--template <directory>', 'copy hooks and other files from this folder into .git'],
  depth: ['--depth <n>', 'with a file:// URL, copy only this many commits of one branch'],
  submodules: ['--recurse-submodules, --recursive', 'also clone and check out the submodules'],
  local: ['-l, --local', 'copy every object of a folder, which is the default'],
  hardlinks: ['--no-hardlinks', 'share no files with the original, which is always so here'],
  verbose: ['-v, --verbose', 'undo --quiet'],
  quiet: ['-q, --quiet', 'print only errors and warnings'],
} as const;

type Options = ParsedOptions<keyof typeof OPTIONS>;

function guessFolderName(source: string, bare: boolean): string {
  const name = source.replace(/\/*(\/\.git)?\/*$/, '').replace(/^.*[/:]|\.(git|bundle)$/g, '');
  if (!name) throw fatal('No directory name could be guessed.\nPlease specify a directory on the command line');
  return bare ? `${name}.git` : name;
}

/** Makes the empty repository, and gives git as if it ran there. */
function createClone(git: Git, folder: string, bare: boolean, options: Options): Git {
  const { volume } = git;
  const problem = attempt(() => volume.makeDirectories(git.resolvePath(folder)));
  if (problem instanceof FsError)
    throw fatal(`could not create leading directories of '${folder}': ${problem.message}`);
  const path = volume.realPath(git.resolvePath(folder));
  const layout = { bare, branch: defaultBranchName(git, true), template: options.value('template') };
  layOutRepository(git, bare ? path : `${path}/.git`, layout);
  const env = new Map([...git.env].filter(([name]) => !/^GIT_(DIR|WORK_TREE|INDEX_FILE)$/.test(name)));
  const clone = new Git(git.process, path, env);
  for (const setting of options.values('config')) {
    const [, key = '', value = 'true'] = /^([^=]*)(?:=(.*))?$/s.exec(setting) ?? [];
    const flaw = describeBadKey(key);
    if (flaw) throw failure(`${flaw}\nfatal: unable to write parameters to config file`, 128);
    clone.repo.localConfig.add(key, value);
  }
  return clone;
}

export default defineGitCommand({
  summary: 'Copy a repository into a new folder',
  usage: ['git clone [<options>] [--] <repo> [<dir>]'],
  needs: 'nothing',
  options: OPTIONS,
  lacking: `--progress --reject-shallow -s --shared -j --jobs --reference
    --reference-if-able --dissociate -u --upload-pack --shallow-since --shallow-exclude --shallow-submodules
    --separate-git-dir --server-option -4 --ipv4 -6 --ipv6 --filter --also-filter-submodules --remote-submodules
    --sparse --bundle-uri`,
  operands: ['path'],
  async run(git, options) {
    const { volume } = git;
    const [source, named, extra] = options.operands;
    if (extra !== undefined) throw new UsageError('fatal: Too many arguments.\n');
    if (source === undefined) throw new UsageError('fatal: You must specify a repository to clone.\n');
    const isBundle = isBundlePath(git, source);
    const isPath = isBundle || findRepository(git, git.cwd, source) !== undefined;
    if (!isPath && !source.includes(':')) throw fatal(`repository '${source}' does not exist`);
    const url = isPath ? git.resolvePath(source) : source;
    const address = readRemote(git.config, url).url;
    if (isNetworkUrl(address)) throw refuseNetworkUrl(address);
    const local = !isBundle && !address.startsWith('file://') && options.flag('local') !== false;
    const depth = parseDepth(options.value('depth'));
    const bare = options.has('bare') || options.has('mirror');
    const folder = named?.replace(/(?<=[^/])\/+$/, '') ?? guessFolderName(source, bare);
    const occupant = volume.find(git.resolvePath(folder));
    if (occupant && (occupant.kind !== 'directory' || occupant.entries.size)) {
      throw fatal(`destination path '${folder}' already exists and is not an empty directory.`);
    }
    const quiet = options.last('quiet', 'verbose') === 'quiet';
    if (!quiet) git.tell(`Cloning into ${bare ? 'bare repository ' : ''}'${folder}'...`);
    const remote = options.value('origin') ?? git.config.get('clone.defaultRemoteName') ?? 'origin';
    checkRemoteName(remote);
    if (depth && local) git.warn('--depth is ignored in local clones; use file:// instead.');
    const before = volume.snapshot();
    try {
      const clone = createClone(git, folder, bare, options);
      return await cloneInto(clone, await connectToFetch(isBundle ? clone : git, address, quiet), {
        isBundle,
        depth: local ? undefined : depth,
        submodules: options.has('submodules'),
        url,
        remote,
        local,
        quiet,
        branch: options.value('branch'),
        mirror: options.has('mirror'),
        singleBranch: options.flag('singleBranch') ?? options.has('depth'),
        tags: options.flag('tags') ?? true,
        checkout: !options.has('noCheckout'),
      });
    } catch (error) {
      // Git leaves nothing of a clone that fails.
      volume.restore(before);
      throw error;
    }
  },
});
