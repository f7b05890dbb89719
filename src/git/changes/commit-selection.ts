import type { ParsedOptions } from '../../shell/options.ts';
import { splitLines } from '../../text/lines.ts';
import { negate, parseRevisionWord, type Revision, splitRevisionsAndPaths, walkTipsOf } from '../history/arguments.ts';
import { refsByObject } from '../history/decorations.ts';
import { commitFilter, type FilterPatterns, readPatterns } from '../history/filter.ts';
import { RefSets } from '../history/ref-sets.ts';
import type { WalkOptions } from '../history/walk.ts';
import { Bisection } from '../repository/bisect-state.ts';
import { approximateSeconds } from '../repository/dates/approximate.ts';
import type { Git } from '../repository/invocation.ts';
import { Mailmap } from '../repository/mailmap.ts';
import { Pathspec, parsePathspec } from '../repository/pathspec.ts';
import type { Repository } from '../repository/repository.ts';
import { listWorkTrees } from '../repository/work-trees.ts';
import { failure, fatal } from '../store/failure.ts';
import type { Commit, Oid } from '../store/objects/format.ts';
import { prettyRefName } from '../store/refs/names.ts';
import { diffTrees } from './diff/changes.ts';

/** What a command line with `WALK_OPTIONS` asks for. */
export interface Selection {
  readonly revisions: readonly Revision[];
  /** False when the command line names no revision at all. */
  readonly isNamed: boolean;
  readonly pathspec: Pathspec;
  readonly patterns: FilterPatterns;
  readonly walk: WalkOptions;
}

export interface SelectionRules {
  /** Where to start when nothing is named. */
  readonly startsAtHead?: boolean;
  /** As `git show`: no history unless a range or a count is given. */
  readonly staysPut?: boolean;
  readonly useMailmap?: boolean;
  /** Options that may come after a path. */
  readonly freeOptions?: readonly string[];
}

type Differs = NonNullable<WalkOptions['differs']>;

export function differsOnPaths(repo: Repository, pathspec: Pathspec): Differs {
  return async (parent, commit) => (await diffTrees(repo, parent?.tree, commit.tree, pathspec)).length > 0;
}

async function differsByDecoration(repo: Repository, pathspec: Pathspec, options: ParsedOptions): Promise<Differs> {
  const names = await refsByObject(repo, {
    include: options.values('decorateRefs'),
    exclude: options.values('decorateRefsExclude'),
  });
  const onPaths = differsOnPaths(repo, pathspec);
  return async (parent, commit) => {
    if (!parent) return onPaths(parent, commit);
    return names.has(commit.oid) || (!pathspec.isEmpty && onPaths(parent, commit));
  };
}

/** The revisions that an option other than a set of refs stands for. */
async function revisionsOfOption(git: Git, key: string): Promise<Revision[] | undefined> {
  const { repo } = git;
  const unnamed = (oid: Oid, excluded = false): Revision => ({ oid, name: '', excluded });
  if (key === 'reflogs') {
    const entries = repo.refs.loggedRefs().flatMap((ref) => repo.refs.readLog(ref));
    return entries.flatMap(({ from, to }) =>
      [from, to].filter((oid) => repo.objects.has(oid)).map((oid) => unnamed(oid)),
    );
  }
  if (key === 'bisect') {
    const { bad, good } = new Bisection(repo);
    return [...(bad ? [unnamed(bad)] : []), ...good.map((oid) => unnamed(oid, true))];
  }
  if (key === 'merge') {
    if (!repo.head()) throw fatal('--merge without HEAD?');
    if (!repo.refs.resolve('MERGE_HEAD')) throw fatal('--merge without MERGE_HEAD?');
    return parseRevisionWord(git, 'HEAD...MERGE_HEAD');
  }
  if (key !== 'stdin') return undefined;
  const operands = splitLines(await git.stdin.readText()).filter(Boolean);
  return (await splitRevisionsAndPaths(git, { operands, separator: operands.length })).revisions;
}

/** This work tree's HEAD, and then those of the others. */
function everyHead(repo: Repository): Revision[] {
  const heads = [repo, ...listWorkTrees(repo).map((tree) => tree.repo)].flatMap((each) => each.head() ?? []);
  return [...new Set(heads)].map((oid) => ({ oid, name: 'HEAD', excluded: false }));
}

/** Operands and options such as `--all` and `--not`, in the order typed. Undefined when none names a revision. */
async function gatherRevisions(
  git: Git,
  options: ParsedOptions,
  byOperand: Revision[][],
): Promise<Revision[] | undefined> {
  const refSets = new RefSets(git.repo);
  const groups: Revision[][] = [];
  const add = (revisions: Revision[] | undefined): void => {
    if (revisions) groups.push(refSets.negated ? negate(revisions) : revisions);
  };
  let taken = 0;
  for (const { key, value, position } of options.given) {
    for (; taken < position; taken++) add(byOperand[taken]);
    add(refSets.take(key, value) ?? (await revisionsOfOption(git, key)));
    if (key === 'all') add(everyHead(git.repo));
  }
  for (; taken < byOperand.length; taken++) add(byOperand[taken]);
  return groups.length ? groups.flat() : undefined;
}

function headRevision({ repo }: Git): Revision {
  const oid = repo.head();
  if (oid) return { oid, name: 'HEAD', excluded: false };
  throw fatal(`your current branch '${prettyRefName(repo.refs.follow('HEAD'))}' does not have any commits yet`);
}

const CLASHES: readonly (readonly [string, string, string])[] = [
  ['cherryMark', 'cherryPick', "'--cherry-pick' and '--cherry-mark'"],
  ['left', 'right', "'--right-only' and '--left-only'"],
  ['parents', 'children', "'--parents' and '--children'"],
  ['graph', 'children', "'--parents' and '--children'"],
  ['reverse', 'graph', "'--reverse' and '--graph'"],
  ['noWalk', 'graph', "'--no-walk' and '--graph'"],
  ['reverse', 'walkReflogs', "'--reverse' and '--walk-reflogs'"],
];

function checkClashes(options: ParsedOptions): void {
  const limits = ['graph', 'topo', 'date-order', 'author-date-order', 'ancestryPath', 'simplifyMerges', 'byDecoration'];
  if (options.has('walkReflogs') && options.last(...limits)) {
    throw fatal('cannot combine --walk-reflogs with history-limiting options');
  }
  const clash = CLASHES.find(([one, other]) => options.has(one) && options.has(other));
  if (clash) throw fatal(`options ${clash[2]} cannot be used together`);
  if (options.has('grepReflog') && !options.has('walkReflogs')) {
    throw fatal("the option '--grep-reflog' requires '--walk-reflogs'");
  }
}

/** Counts, dates and numbers of parents. As in C, a count that is not a number is 0. */
function readLimits(git: Git, options: ParsedOptions): Partial<WalkOptions> {
  const read = (key: string, parse: (text: string) => number): number | undefined => {
    const text = options.value(key);
    const number = text === undefined ? -1 : parse(text);
    return number < 0 ? undefined : number;
  };
  const count = (key: string): number | undefined => read(key, (text) => Number.parseInt(text, 10) || 0);
  const date = (key: string): number | undefined => read(key, (text) => approximateSeconds(text, git));
  return {
    maxCount: count('maxCount'),
    skip: count('skip'),
    since: date('since'),
    until: date('until'),
    minParents: options.last('merges', 'minParents') === 'merges' ? 2 : count('minParents'),
    maxParents:
      (options.last('noMerges', 'cherry', 'maxParents') ?? 'maxParents') === 'maxParents' ? count('maxParents') : 1,
  };
}

function readShape(git: Git, options: ParsedOptions): Partial<WalkOptions> {
  const simplifyMerges = options.has('simplifyMerges') || options.has('byDecoration');
  const ORDERS = { topo: 'topo', 'date-order': 'date', 'author-date-order': 'author-date' } as const;
  const named = options.last('topo', 'date-order', 'author-date-order');
  const cherry = options.last('cherry', 'cherryMark', 'cherryPick');
  const patchIdOf = async (commit: Commit): Promise<string> =>
    (await (await import('./diff/patch-id.ts')).patchId(git.repo, commit)) ?? commit.oid;
  return {
    order: named ? ORDERS[named] : options.has('graph') ? 'topo' : undefined,
    reverse: options.count('reverse') % 2 === 1,
    firstParent: options.has('firstParent'),
    fullHistory: simplifyMerges || options.has('fullHistory') || options.has('ancestryPath'),
    simplifyMerges,
    sparse: options.last('sparse', 'dense') === 'sparse',
    rewriteParents: simplifyMerges || options.last('graph', 'parents', 'children') !== undefined,
    cherry: cherry && { omit: cherry === 'cherryPick', patchIdOf },
    side: options.has('cherry') ? 'right' : options.last('left', 'right'),
    boundary: options.has('boundary'),
    pause: () => git.process.yieldTurn(),
  };
}

function readNoWalk(options: ParsedOptions, staysPut = false): WalkOptions['noWalk'] {
  const last = options.last('noWalk', 'doWalk', 'maxCount');
  if (last !== 'noWalk') return staysPut && !last ? 'unsorted' : undefined;
  const order = options.value('noWalk') ?? 'sorted';
  if (order !== 'sorted' && order !== 'unsorted') throw failure('invalid argument to --no-walk', 128);
  return order;
}

/** With `--follow`, or `log.follow` and one path, history is not simplified: the diff decides what shows. */
export function followsRenames(git: Git, options: ParsedOptions, { items }: Pathspec): boolean {
  if (options.has('follow') && items.length !== 1) throw fatal('--follow requires exactly one pathspec');
  return options.flag('follow') ?? (items.length === 1 && git.config.getBoolean('log.follow') === true);
}

export async function readSelection(git: Git, options: ParsedOptions, rules: SelectionRules = {}): Promise<Selection> {
  const { repo } = git;
  const given = options.given.filter(({ key }) => !rules.freeOptions?.includes(key));
  const { byOperand, paths } = await splitRevisionsAndPaths(git, { ...options, given });
  const named = await gatherRevisions(git, options, byOperand);
  const revisions = named ?? (rules.startsAtHead ? [headRevision(git)] : []);
  checkClashes(options);
  let pathspec = parsePathspec(repo, paths);
  if (options.has('merge')) {
    pathspec = Pathspec.of((await repo.readIndex()).unmergedPaths().filter((path) => pathspec.matches(path)));
  }
  const tips = await walkTipsOf(git, revisions);
  if (options.has('ancestryPath') && tips.exclude.length === 0) {
    throw fatal('--ancestry-path given but there are no bottom commits');
  }
  const patterns = readPatterns(git, options);
  const mailmap = rules.useMailmap ? new Mailmap(repo) : undefined;
  const onPaths = pathspec.isEmpty ? undefined : differsOnPaths(repo, pathspec);
  const walk: WalkOptions = {
    ...tips,
    ...readLimits(git, options),
    ...readShape(git, options),
    noWalk: tips.exclude.length ? undefined : readNoWalk(options, rules.staysPut),
    matches: commitFilter(patterns, options, (person) => mailmap?.correct(person) ?? person),
    differs: options.has('byDecoration') ? await differsByDecoration(repo, pathspec, options) : onPaths,
    ancestryPath: options.has('ancestryPath') ? tips.exclude : undefined,
  };
  return { revisions, isNamed: named !== undefined, pathspec, patterns, walk };
}
