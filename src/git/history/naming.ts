// Names such as `tags/v1~2^2` for commits, as `name-rev` and `describe --contains` give them.
import type { Git } from '../repository/invocation.ts';
import type { Oid } from '../store/objects/format.ts';
import { wildmatch } from '../store/wildmatch.ts';

export interface NamingRules {
  readonly tagsOnly?: boolean;
  /** `v1` rather than `tags/v1`. */
  readonly shortNames?: boolean;
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
}

interface Route {
  /** Up to the last merge that was left by a parent other than the first. */
  readonly start: string;
  /** First-parent steps since then. */
  readonly steps: number;
  readonly cost: number;
  readonly fromTag: boolean;
  readonly date: number;
}

/** A `^2` or a `~` in a name is worse than any number of first-parent steps. */
const SUFFIX_COST = 65_535;

function spell({ start, steps }: Route): string {
  return steps ? `${start.replace(/\^0$/, '')}~${steps}` : start;
}

/** Tags beat other refs, and the oldest tag wins; otherwise the simplest name does. */
function isBetter(route: Route, rival: Route): boolean {
  const costOf = ({ cost, steps }: Route): number => cost + (steps ? SUFFIX_COST : 0);
  const [byCost, byDate] = [costOf(route) - costOf(rival), route.date - rival.date];
  if (route.fromTag !== rival.fromTag) return route.fromTag;
  return (route.fromTag ? byDate || byCost : byCost || byDate) < 0;
}

/** How many leading folders of the ref must be dropped for a pattern to match; -1 if none does. */
function matchDepth(ref: string, patterns: readonly string[]): number {
  const tails = ref.split('/').map((_, i, parts) => parts.slice(i).join('/'));
  return Math.max(-1, ...patterns.map((pattern) => tails.findIndex((tail) => wildmatch(pattern, tail))));
}

async function findTips({ repo }: Git, rules: NamingRules): Promise<{ oid: Oid; name: string; route: Route }[]> {
  const { tagsOnly, shortNames, include = [], exclude = [] } = rules;
  const { objects, refs } = repo;
  const tips = [];
  for (const { name: ref, oid } of refs.list(tagsOnly ? 'refs/tags/' : 'refs/')) {
    const depth = matchDepth(ref, include);
    if (matchDepth(ref, exclude) >= 0 || (include.length && depth < 0)) continue;
    const name = shortNames || depth > 0 ? refs.shorten(ref) : ref.replace(/^refs\/(heads\/)?/, '');
    const { type } = await objects.read(oid);
    const tagger = type === 'tag' ? (await objects.readTag(oid)).tagger : undefined;
    const date = (type === 'commit' ? (await objects.readCommit(oid)).committer : tagger)?.seconds ?? 0;
    const start = type === 'tag' ? `${name}^0` : name;
    tips.push({ oid, name, route: { start, steps: 0, cost: 0, fromTag: ref.startsWith('refs/tags/'), date } });
  }
  return tips.sort(({ route: a }, { route: b }) => Number(b.fromTag) - Number(a.fromTag) || a.date - b.date);
}

/** A name for every commit that the refs reach, and for each other object that one points at. */
export async function nameObjects(git: Git, rules: NamingRules): Promise<Map<Oid, string>> {
  const { objects } = git.repo;
  const tips = await findTips(git, rules);
  const routes = new Map<Oid, Route>();
  const offer = (oid: Oid, route: Route): boolean => {
    const rival = routes.get(oid);
    const isTaken = !rival || isBetter(route, rival);
    if (isTaken) routes.set(oid, route);
    return isTaken;
  };
  for (const tip of tips) {
    const first = await objects.peel(tip.oid, 'commit');
    const pending = first && offer(first, tip.route) ? [first] : [];
    for (let oid = pending.pop(); oid; oid = pending.pop()) {
      await git.process.yieldTurn();
      const route = routes.get(oid) as Route;
      const viaParent = (i: number): Route =>
        i === 0
          ? { ...route, steps: route.steps + 1, cost: route.cost + 1 }
          : {
              ...route,
              start: `${spell(route).replace(/\^0$/, '')}^${i + 1}`,
              steps: 0,
              cost: route.cost + SUFFIX_COST,
            };
      const { parents } = await objects.readCommit(oid);
      pending.push(...parents.filter((parent, i) => offer(parent, viaParent(i))).reverse());
    }
  }
  const names = new Map(tips.map(({ oid, name }) => [oid, name]));
  for (const [oid, route] of routes) names.set(oid, spell(route));
  return names;
}
