import { loadPalette } from '../repository/color.ts';
import type { Git } from '../repository/invocation.ts';
import type { Repository } from '../repository/repository.ts';
import type { Oid } from '../store/objects/format.ts';
import { prettyRefName } from '../store/refs/names.ts';
import { wildmatch } from '../store/wildmatch.ts';

const COLORS = {
  HEAD: 'bold cyan',
  branch: 'bold green',
  remoteBranch: 'bold red',
  tag: 'bold yellow',
  stash: 'bold magenta',
  grafted: 'bold blue',
};

const KINDS: readonly (readonly [string, keyof typeof COLORS])[] = [
  ['HEAD', 'HEAD'],
  ['refs/heads', 'branch'],
  ['refs/remotes', 'remoteBranch'],
  ['refs/tags', 'tag'],
  ['refs/stash', 'stash'],
];

/** Stands among the refs of a commit at which a shallow clone's history is cut off. */
const GRAFTED = 'grafted';

/** Patterns as `--decorate-refs` and `--decorate-refs-exclude` take them. */
export interface DecorationFilter {
  readonly include?: readonly string[];
  readonly exclude?: readonly string[];
  /** Also refs of kinds that are usually left out, such as `refs/bisect/`. */
  readonly everyKind?: boolean;
}

function matchesRef(pattern: string, ref: string): boolean {
  const full = (/^(refs\/|HEAD$)/.test(pattern) ? pattern : `refs/${pattern}`).replace(/\/$/, '');
  return /[*?[]/.test(full) ? wildmatch(full, ref) : ref === full || ref.startsWith(`${full}/`);
}

const kindOf = (ref: string): keyof typeof COLORS | undefined => KINDS.find(([start]) => matchesRef(start, ref))?.[1];

/** The full names of the refs at each object, in the order git prints them. */
export async function refsByObject(
  repo: Repository,
  { include = [], exclude = [], everyKind }: DecorationFilter = {},
): Promise<Map<Oid, string[]>> {
  const configured = everyKind || include.length ? [] : repo.config.getAll('log.excludeDecoration');
  const excluded = [...exclude, ...configured];
  const head = repo.head();
  const names = new Map<Oid, string[]>();
  for (const { name, oid } of [...repo.refs.list(), ...(head ? [{ name: 'HEAD', oid: head }] : [])].reverse()) {
    const matches = (pattern: string): boolean => matchesRef(pattern, name);
    const isWanted = include.length ? include.some(matches) : everyKind || excluded.length || kindOf(name);
    const target = isWanted && !excluded.some(matches) ? await repo.objects.peel(oid) : undefined;
    if (target) names.set(target, [...(names.get(target) ?? []), name]);
  }
  for (const oid of repo.objects.shallowCommits()) names.set(oid, [GRAFTED, ...(names.get(oid) ?? [])]);
  return names;
}

/** The names beside a commit: `(HEAD -> main, tag: v1)`. */
export class Decorations {
  private readonly palette: Record<keyof typeof COLORS | 'reset', string>;
  private readonly currentBranch: string | undefined;

  constructor(
    git: Git,
    private readonly names: ReadonlyMap<Oid, readonly string[]>,
    private readonly fullNames: boolean,
    private readonly punctuationColor: string,
  ) {
    this.palette = loadPalette(git, 'decorate', COLORS, true);
    this.currentBranch = git.repo.refs.symbolicTarget('HEAD');
  }

  format(oid: Oid, colored: boolean, [opening, closing]: readonly [string, string] = [' (', ')']): string {
    const refs = this.names.get(oid);
    if (!refs) return '';
    const { palette } = this;
    const tint = (color: string, text: string): string => (colored ? color + text + palette.reset : text);
    const label = (ref: string, suffix = ''): string => {
      const kind = ref === GRAFTED ? ref : kindOf(ref);
      const name = this.fullNames ? ref : prettyRefName(ref);
      return tint(palette[kind ?? 'reset'], `${kind === 'tag' ? 'tag: ' : ''}${name}${suffix}`);
    };
    const current = refs.includes('HEAD') ? refs.find((ref) => ref === this.currentBranch) : undefined;
    const labels = refs
      .filter((ref) => ref !== current)
      .map((ref) => (ref === 'HEAD' && current ? label(ref, ' -> ') + label(current) : label(ref)));
    const punctuate = (text: string): string => tint(this.punctuationColor, text);
    return punctuate(opening) + labels.join(punctuate(', ')) + punctuate(closing);
  }
}
