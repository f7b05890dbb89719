import type { ParsedOptions } from '../../shell/options.ts';
import { resolveCommit } from '../history/resolve.ts';
import { listCommits } from '../history/walk.ts';
import { colorChoiceOf, LISTING_OPTIONS } from '../print/refs/listing.ts';
import { COLUMN_COLORS, paint, parseColor, wantsColor } from '../repository/color.ts';
import { defineGitCommand } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import { subjectOf } from '../repository/message/message.ts';
import { fatal } from '../store/failure.ts';
import type { Commit, Oid } from '../store/objects/format.ts';
import { prettyRefName } from '../store/refs/names.ts';
import type { Ref } from '../store/refs/store.ts';
import { wildmatch } from '../store/wildmatch.ts';

const OPTIONS = {
  all: ['-a, --all', 'local and remote-tracking branches'],
  remotes: ['-r, --remotes', 'remote-tracking branches'],
  current: ['--current', 'the current branch too'],
  more: ['--more[=<n>]', 'go this many commits past the one that all share'],
  list: ['--list', 'only the tips'],
  topics: ['--topics', 'only commits that the first branch lacks'],
  sparse: ['--sparse', 'also merges that only one branch has'],
  ids: ['--sha1-name', 'name commits by id'],
  noName: ['--no-name', 'do not name commits'],
  topoOrder: ['--topo-order', 'keep lines of work together, which is the default'],
  dateOrder: ['--date-order', 'newest first'],
  color: LISTING_OPTIONS.color,
} as const;

type Options = ParsedOptions<keyof typeof OPTIONS>;

/** Git's own limit. */
const MAX_TIPS = 26;

async function chooseTips(git: Git, options: Options): Promise<Ref[]> {
  const { repo } = git;
  const under = (folder: string): Ref[] =>
    repo.refs.list(folder).map(({ name, oid }) => ({ name: prettyRefName(name), oid }));
  const tips: Ref[] = [];
  for (const name of options.operands) {
    const oid = await resolveCommit(git, name);
    if (oid) tips.push({ name, oid });
    else if (/[*?[]/.test(name)) tips.push(...under('refs/heads/').filter((ref) => wildmatch(name, ref.name)));
    else throw fatal(`bad sha1 reference ${name}`);
  }
  const scope = options.last('all', 'remotes');
  if (scope === 'all' || (!scope && options.operands.length <= Number(options.has('topics'))))
    tips.push(...under('refs/heads/'));
  if (scope) tips.push(...under('refs/remotes/'));
  const current = options.has('current')
    ? under('refs/heads/').filter(({ name }) => name === repo.currentBranch())
    : [];
  const distinct = [...new Map([...tips, ...current].map((tip) => [tip.name, tip])).values()];
  for (const { name } of distinct.slice(MAX_TIPS))
    git.warn(`ignoring ${name}; cannot handle more than ${MAX_TIPS} refs`);
  return distinct.slice(0, MAX_TIPS);
}

/** For each commit, one bit for each tip that reaches it. Children come before their parents in `commits`. */
function markReach(tips: readonly Ref[], commits: readonly Commit[]): Map<Oid, number> {
  const reach = new Map<Oid, number>();
  const add = (oid: Oid, bits: number): unknown => reach.set(oid, (reach.get(oid) ?? 0) | bits);
  for (const [i, { oid }] of tips.entries()) add(oid, 1 << i);
  for (const { oid, parents } of commits) for (const parent of parents) add(parent, reach.get(oid) ?? 0);
  return reach;
}

/** Names such as `main~2` and `topic^2`: first parents are followed as far as they go before any other is named. */
function nameCommits(tips: readonly Ref[], commits: readonly Commit[]): (oid: Oid) => string {
  const byId = new Map(commits.map((commit) => [commit.oid, commit]));
  const names = new Map(tips.toReversed().map(({ oid, name }) => [oid, { base: name, steps: 0 }]));
  const spell = (oid: Oid): string => {
    const { base = '', steps = 0 } = names.get(oid) ?? {};
    return base + (steps > 1 ? `~${steps}` : '^'.repeat(steps));
  };
  const nameFirstParents = (oid: Oid): void => {
    let name = names.get(oid);
    for (let next = byId.get(oid)?.parents[0]; name && next && !names.has(next); next = byId.get(next)?.parents[0]) {
      name = { ...name, steps: name.steps + 1 };
      names.set(next, name);
    }
  };
  for (const { oid } of commits) nameFirstParents(oid);
  for (const { oid, parents } of commits) {
    for (const [i, parent] of parents.entries()) {
      if (names.has(parent)) continue;
      names.set(parent, { base: `${spell(oid)}^${i + 1}`, steps: 0 });
      nameFirstParents(parent);
    }
  }
  return spell;
}

type Marker = (column: number, mark: string) => string;

async function printCommits(
  git: Git,
  tips: readonly Ref[],
  currentColumn: number,
  marker: Marker,
  options: Options,
): Promise<void> {
  const { repo } = git;
  const order = options.last('topoOrder', 'dateOrder') === 'dateOrder' ? 'date' : 'topo';
  const include = tips.map(({ oid }) => oid).reverse();
  const commits = await listCommits(repo, { include, order, pause: () => git.process.yieldTurn() });
  const reach = markReach(tips, commits);
  const nameOf = options.has('ids') ? (oid: Oid): string => repo.abbreviate(oid) : nameCommits(tips, commits);
  let spare = options.has('more') ? Number(options.value('more') ?? 1) : 0;
  let pastShared = false;
  for (const commit of commits) {
    const bits = reach.get(commit.oid) ?? 0;
    const isShared = bits === 2 ** tips.length - 1;
    const isMerge = commit.parents.length > 1;
    const isPrivateMerge = isMerge && (bits & (bits - 1)) === 0 && !include.includes(commit.oid);
    pastShared ||= isShared;
    if (
      tips.length > 1 &&
      ((options.has('topics') && !isShared && bits & 1) || (isPrivateMerge && !options.has('sparse')))
    )
      continue;
    const marks = tips.map((_, i) =>
      bits & (1 << i) ? marker(i, isMerge ? '-' : i === currentColumn ? '*' : '+') : ' ',
    );
    const name = options.has('noName') ? '' : `[${nameOf(commit.oid)}] `;
    git.print(`${tips.length > 1 ? `${marks.join('')} ` : ''}${name}${subjectOf(commit)}`);
    if (pastShared && --spare < 0) return;
  }
}

export default defineGitCommand({
  summary: 'Show which branches have which commits',
  usage: ['git show-branch [-a | -r] [--more=<n> | --list] [<options>] [<branch>...]'],
  needs: 'repository',
  options: OPTIONS,
  lacking: '--merge-base --independent -g --reflog',
  operands: ['revision'],
  async run(git, options) {
    const { repo } = git;
    const tips = await chooseTips(git, options);
    if (!tips.length) return git.tell('No revs to be shown.');
    const colored = wantsColor(git, 'showbranch', colorChoiceOf(options));
    const marker: Marker = (column, mark) =>
      paint((colored && parseColor(COLUMN_COLORS[column % COLUMN_COLORS.length] ?? '')) || '', mark);
    const currentColumn = tips.findIndex(({ name }) => name === (repo.currentBranch() ?? 'HEAD'));
    for (const [i, { name, oid }] of tips.length > 1 || options.has('list') ? tips.entries() : []) {
      const isCurrent = i === currentColumn;
      const lead = options.has('list') ? (isCurrent ? '*' : ' ') : ' '.repeat(i) + marker(i, isCurrent ? '*' : '!');
      git.print(`${lead} [${name}] ${subjectOf(await repo.objects.readCommit(oid))}`);
    }
    if (options.has('list')) return;
    if (tips.length > 1) git.print('-'.repeat(tips.length));
    await printCommits(git, tips, currentColumn, marker, options);
  },
});
