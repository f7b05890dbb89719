// Names such as `tags/v1~2^2` for commits, as `name-rev` and `describe --contains` give them.
import type { Git } from '../repository/invocation.ts';
import type { Oid } from '../store/objects/format.ts';
import { wildmatch } from '../store/wildmatch.ts';
import { listCommits } from './walk.ts';

export interface NamingRules {
  readonly tagsOnly?: boolean;
  /** `v1` rather than `tags/v1`. */
  readonly shortNames?: boolean;
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
}

/** A ref that names can start from. */
interface Origin {
  readonly name: string;
  readonly oid: Oid;
  readonly commit: Oid | undefined;
  readonly isTag: boolean;
  /** The tagger's, or else the committer's. */
  readonly date: number;
  /** Its place among the refs, which are in the order of their names. */
  readonly place: number;
}

/** `~down^parent`: so many first parents, and then another parent of a merge. */
interface Turn {
  readonly down: number;
  readonly parent: number;
}

/** An origin, its turns, and a last `~down`. */
interface Name {
  readonly origin: Origin;
  readonly turns: readonly Turn[];
  readonly down: number;
  /** The sum of every `~`. */
  readonly totalDown: number;
}

function formatName({ origin, turns, down }: Name): string {
  const tilde = (count: number): string => (count ? `~${count}` : '');
  const suffix = turns.map((turn) => `${tilde(turn.down)}^${turn.parent}`).join('') + tilde(down);
  return origin.name + (suffix || (origin.oid === origin.commit ? '' : '^0'));
}

/** Parents are numbered from 1. */
function nameOfParent({ origin, turns, down, totalDown }: Name, parent: number): Name {
  return parent === 1
    ? { origin, turns, down: down + 1, totalDown: totalDown + 1 }
    : { origin, turns: [...turns, { down, parent }], down: 0, totalDown };
}

/** What makes one name of a commit better than another, most important first. Less is better. */
function demerits({ origin, turns, down, totalDown }: Name): number[] {
  const { isTag, date, place } = origin;
  const length = [turns.length + Math.sign(down), totalDown];
  const earlierParents = [...turns.flatMap((turn) => [-turn.down, turn.parent]), -down, 0];
  return [...(isTag ? [0, date, ...length] : [1, ...length, date]), place, ...earlierParents];
}

function betterOf(name: Name, rival: Name | undefined): Name {
  if (!rival) return name;
  const theirs = demerits(rival);
  const differences = demerits(name).map((demerit, i) => demerit - (theirs[i] ?? 0));
  return (differences.find(Boolean) ?? 0) < 0 ? name : rival;
}

/** How many leading folders of the ref must be dropped for a pattern to match; -1 if none does. */
function matchDepth(ref: string, patterns: readonly string[]): number {
  const tails = ref.split('/').map((_, i, parts) => parts.slice(i).join('/'));
  return Math.max(-1, ...patterns.map((pattern) => tails.findIndex((tail) => wildmatch(pattern, tail))));
}

async function listOrigins({ repo }: Git, rules: NamingRules): Promise<Origin[]> {
  const { tagsOnly, shortNames, include = [], exclude = [] } = rules;
  const { objects, refs } = repo;
  const origins: Origin[] = [];
  for (const { name: ref, oid } of refs.list(tagsOnly ? 'refs/tags/' : 'refs/')) {
    const depth = include.length ? matchDepth(ref, include) : 0;
    if (depth < 0 || matchDepth(ref, exclude) >= 0) continue;
    const commit = await objects.peel(oid, 'commit');
    const tagger = commit && commit !== oid ? (await objects.readTag(oid)).tagger : undefined;
    const signature = commit === oid ? (await objects.readCommit(oid)).committer : tagger;
    origins.push({
      name: shortNames || depth > 0 ? refs.shorten(ref) : ref.replace(/^refs\/(heads\/)?/, ''),
      oid,
      commit,
      isTag: ref.startsWith('refs/tags/'),
      date: signature?.seconds ?? 0,
      place: origins.length,
    });
  }
  return origins;
}

/** A name for every commit that the refs reach, and for each other object that one points at. */
export async function nameObjects(git: Git, rules: NamingRules): Promise<Map<Oid, string>> {
  const names = new Map<Oid, string>();
  const best = new Map<Oid, Name>();
  const offer = (oid: Oid, name: Name): void => {
    best.set(oid, betterOf(name, best.get(oid)));
  };
  for (const origin of await listOrigins(git, rules)) {
    if (origin.commit) offer(origin.commit, { origin, turns: [], down: 0, totalDown: 0 });
    if (origin.commit !== origin.oid && !names.has(origin.oid)) names.set(origin.oid, origin.name);
  }
  // Children come first, so a commit has had all its offers by the time it makes its own.
  const walk = { include: [...best.keys()], order: 'topo', pause: () => git.process.yieldTurn() } as const;
  for (const { oid, parents } of await listCommits(git.repo, walk)) {
    const name = best.get(oid);
    if (!name) continue;
    names.set(oid, formatName(name));
    for (const [i, parent] of parents.entries()) offer(parent, nameOfParent(name, i + 1));
  }
  return names;
}
