import type { ParsedOptions } from '../../../shell/options.ts';
import { displayWidth, padToWidth } from '../../../text/width.ts';
import { compareWithUpstream, summarizeComparison } from '../../history/upstream-comparison.ts';
import { loadPalette, wantsColor } from '../../repository/color.ts';
import type { Git } from '../../repository/invocation.ts';
import { subjectOf } from '../../repository/message/message.ts';
import { readOperations } from '../../repository/operation.ts';
import type { Repository } from '../../repository/repository.ts';
import { listWorkTrees } from '../../repository/work-trees.ts';
import { fatal } from '../../store/failure.ts';
import { prettyRefName } from '../../store/refs/names.ts';
import { wildmatch } from '../../store/wildmatch.ts';
import { printInColumns } from '../columns.ts';
import { describeDetachedHead } from '../status/detached.ts';
import type { ListedRef } from './atoms.ts';
import { compileRefFormat, type RefFormat } from './format.ts';
import { colorChoiceOf, LISTING_OPTIONS, selectRefs } from './listing.ts';

export const BRANCH_LIST_OPTIONS = {
  list: ['-l, --list', 'list branches, or those that match a pattern'],
  all: ['-a, --all', 'list remote-tracking branches too'],
  remotes: ['-r, --remotes', 'list or delete remote-tracking branches'],
  verbose: ['-v, --verbose', 'show each tip; twice, each upstream too'],
  abbrev: ['--abbrev[=<n>]', 'show this many digits of each id'],
  column: ['--column[=<style>]', 'list in columns'],
  ...LISTING_OPTIONS,
} as const;

type Options<Key extends string> = ParsedOptions<Key | keyof typeof BRANCH_LIST_OPTIONS>;

const COLORS = {
  plain: 'normal',
  local: 'normal',
  remote: 'red',
  current: 'green',
  upstream: 'blue',
  worktree: 'cyan',
};

async function labelDetachedHead(repo: Repository): Promise<string> {
  const { rebase, bisect } = readOperations(repo);
  const shorten = (text: string): string => (/^[0-9a-f]{40}$/.test(text) ? repo.abbreviate(text) : text);
  if (rebase?.branch) return `(no branch, rebasing ${rebase.branch})`;
  const detached = await describeDetachedHead(repo);
  if (rebase) return `(no branch, rebasing detached HEAD ${detached?.split(' ').at(-1) ?? '(null)'})`;
  if (bisect) return `(no branch, bisect started on ${shorten(bisect.start)})`;
  return `(${detached ?? 'no branch'})`;
}

async function gatherBranches<Key extends string>({ repo }: Git, options: Options<Key>): Promise<ListedRef[]> {
  const scope = options.last('all', 'remotes');
  const head = repo.currentBranch() === undefined && scope !== 'remotes' ? repo.head() : undefined;
  const refs: ListedRef[] = [
    ...(head ? [{ name: 'HEAD', oid: head, label: await labelDetachedHead(repo) }] : []),
    ...(scope === 'remotes' ? [] : repo.refs.list('refs/heads/')),
    ...(scope ? repo.refs.list('refs/remotes/') : []),
  ];
  const ignoreCase = options.has('ignoreCase');
  const matches = ({ name }: ListedRef): boolean =>
    options.operands.some((pattern) => wildmatch(pattern, prettyRefName(name), { ignoreCase }));
  return options.operands.length ? refs.filter(matches) : refs;
}

function usualFormat<Key extends string>(
  git: Git,
  refs: readonly ListedRef[],
  options: Options<Key>,
  colored: boolean,
): RefFormat {
  const { repo } = git;
  const palette = loadPalette(git, 'branch', COLORS, colored);
  const verbosity = options.count('verbose');
  const remotePrefix = options.last('all', 'remotes') === 'all' ? 'remotes/' : '';
  const isRemote = (ref: ListedRef): boolean => ref.name.startsWith('refs/remotes/');
  const nameOf = (ref: ListedRef): string => ref.label ?? (isRemote(ref) ? remotePrefix : '') + prettyRefName(ref.name);
  const width = verbosity ? refs.reduce((widest, ref) => Math.max(widest, displayWidth(nameOf(ref))), 0) : 0;
  const others = listWorkTrees(repo).filter((tree) => !tree.isCurrent && !tree.isBare);
  const digits = options.flag('abbrev') === false ? 40 : Number(options.value('abbrev') ?? Number.NaN);

  const describeTracking = async (branch: string): Promise<string> => {
    const comparison = await compareWithUpstream(repo, branch);
    if (!comparison) return '';
    const upstream = verbosity > 1 && palette.upstream + comparison.upstream + palette.reset;
    const text = [upstream, summarizeComparison(comparison)].filter(Boolean).join(': ');
    return text && `[${text}] `;
  };

  return async (ref) => {
    const isCurrent = repo.refs.follow('HEAD') === ref.name;
    const elsewhere = isCurrent ? undefined : others.find((tree) => tree.repo.refs.symbolicTarget('HEAD') === ref.name);
    const color = palette[isCurrent ? 'current' : elsewhere ? 'worktree' : isRemote(ref) ? 'remote' : 'local'];
    const start = `${isCurrent ? '*' : elsewhere ? '+' : ' '} ${color}${padToWidth(nameOf(ref), width)}${palette.reset}`;
    if (repo.refs.symbolicTarget(ref.name)) return `${start} -> ${repo.refs.shorten(repo.refs.follow(ref.name))}`;
    if (!verbosity) return start;
    const id = repo.abbreviate(ref.oid, Number.isNaN(digits) ? undefined : Math.max(4, digits || 40));
    const place = elsewhere && verbosity > 1 ? `(${palette.worktree}${elsewhere.path}${palette.reset}) ` : '';
    const tracking = ref.name.startsWith('refs/heads/') ? await describeTracking(prettyRefName(ref.name)) : '';
    return `${start} ${id} ${place}${tracking}${subjectOf(await repo.objects.readCommit(ref.oid))}`;
  };
}

export async function listBranches<Key extends string>(git: Git, options: Options<Key>): Promise<void> {
  if (options.has('verbose') && options.has('column')) {
    throw fatal("options '--column' and '--verbose' cannot be used together");
  }
  const selected = await selectRefs(git, await gatherBranches(git, options), options, 'branch.sort');
  const refs = selected.toSorted((a, b) => Number(b.name === 'HEAD') - Number(a.name === 'HEAD'));
  const colored = wantsColor(git, 'branch', colorChoiceOf(options));
  const own = options.value('format');
  const format = own === undefined ? usualFormat(git, refs, options, colored) : compileRefFormat(git, own, colored);
  const lines = await Promise.all(refs.map(format));
  if (options.has('verbose')) for (const line of lines) git.print(line);
  else printInColumns(git, lines, 'branch', options);
}
