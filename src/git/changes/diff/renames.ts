import { basename } from '../../../fs/path.ts';
import type { Repository } from '../../repository/repository.ts';
import { EMPTY_BLOB, isRegularFile, Mode } from '../../store/objects/format.ts';
import { type DiffFile, type FileChange, readContent } from './changes.ts';
import { FULL_SCORE, similarityScore } from './similarity.ts';

export interface RenameOptions {
  /** Out of `FULL_SCORE`; half of it unless given. */
  readonly minimumScore?: number | undefined;
  /** Also looks for copies of the files that were modified, and of `unchanged`. */
  readonly copies?: boolean | undefined;
  readonly unchanged?: readonly DiffFile[] | undefined;
  /** A merge does not follow the rename of an empty file. */
  readonly skipsEmpty?: boolean | undefined;
  /** Only exact renames are found once there are more pairs to compare than the square of this. */
  readonly limit?: number | undefined;
}

const DEFAULT_RENAME_LIMIT = 1000;
const CANDIDATES_PER_TARGET = 4;

interface Source {
  readonly file: DiffFile;
  /** How many paths hold its content afterwards; a file that stays counts for one. */
  uses: number;
}

interface Match {
  readonly source: Source;
  readonly target: DiffFile;
  readonly score: number;
}

function groupBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const group = groups.get(keyOf(item));
    if (group) group.push(item);
    else groups.set(keyOf(item), [item]);
  }
  return groups;
}

const keepsName = (source: Source, target: DiffFile): number =>
  Number(basename(source.file.path) === basename(target.path));

class Matcher {
  readonly matches = new Map<DiffFile, Match>();
  private readonly minimum: number;

  constructor(
    private readonly repo: Repository | undefined,
    private readonly sources: readonly Source[],
    private readonly targets: readonly DiffFile[],
    private readonly options: RenameOptions,
  ) {
    this.minimum = options.minimumScore || FULL_SCORE / 2;
  }

  async run(): Promise<void> {
    this.matchIdentical();
    if (this.minimum === FULL_SCORE) return;
    if (!this.options.copies) await this.matchByName();
    await this.matchByContent();
  }

  private accept(match: Match): void {
    match.source.uses++;
    this.matches.set(match.target, match);
  }

  private openSources(): Source[] {
    return this.sources.filter((source) => this.options.copies || !source.uses);
  }

  private openTargets(): DiffFile[] {
    return this.targets.filter((target) => !this.matches.has(target));
  }

  private matchIdentical(): void {
    const keyOf = ({ oid, mode }: DiffFile): string => (isRegularFile(mode) ? oid : `${oid} ${mode}`);
    const byContent = groupBy(this.sources, ({ file }) => keyOf(file));
    for (const target of this.targets) {
      const merit = (source: Source): number => Number(!source.uses) + keepsName(source, target);
      let best: Source | undefined;
      for (const source of byContent.get(keyOf(target)) ?? []) {
        if ((this.options.copies || !source.uses) && (!best || merit(source) > merit(best))) best = source;
      }
      if (best) this.accept({ source: best, target, score: FULL_SCORE });
    }
  }

  /** A file that moved under a name that no other has wins over a closer match, if it is close enough. */
  private async matchByName(): Promise<void> {
    const minimum = this.minimum + Math.floor((FULL_SCORE - this.minimum) / 2);
    const targets = groupBy(this.openTargets(), ({ path }) => basename(path));
    for (const [name, [source, rival]] of groupBy(this.openSources(), ({ file }) => basename(file.path))) {
      const [target, otherTarget] = targets.get(name) ?? [];
      if (!source || !target || rival || otherTarget) continue;
      const score = similarityScore(await this.contentOf(source.file), await this.contentOf(target), minimum);
      if (score >= minimum) this.accept({ source, target, score });
    }
  }

  private async matchByContent(): Promise<void> {
    const sources = this.openSources();
    const targets = this.openTargets();
    const pairs = sources.length * targets.length;
    if (pairs === 0 || pairs > (this.options.limit || DEFAULT_RENAME_LIMIT) ** 2) return;
    const contents = await Promise.all(sources.map(({ file }) => this.contentOf(file)));
    const bestFirst = (a: Match, b: Match): number =>
      b.score - a.score || keepsName(b.source, b.target) - keepsName(a.source, a.target);
    const candidates: Match[] = [];
    for (const target of targets) {
      const data = await this.contentOf(target);
      const close = sources.flatMap((source, i) => {
        const score = similarityScore(contents[i] as Uint8Array, data, this.minimum);
        return score >= this.minimum ? { source, target, score } : [];
      });
      candidates.push(...close.sort(bestFirst).slice(0, CANDIDATES_PER_TARGET));
    }
    candidates.sort(bestFirst);
    for (const match of candidates) if (!this.matches.has(match.target) && !match.source.uses) this.accept(match);
    if (this.options.copies) for (const match of candidates) if (!this.matches.has(match.target)) this.accept(match);
  }

  /** Anything but a regular file reads as empty, and so resembles nothing. */
  private contentOf(file: DiffFile): Promise<Uint8Array> {
    return readContent(this.repo, isRegularFile(file.mode) ? file : undefined);
  }
}

/** Turns deletions and additions into renames (and copies), each at the place of its new path. */
export async function detectRenames(
  repo: Repository | undefined,
  changes: readonly FileChange[],
  options: RenameOptions = {},
): Promise<FileChange[]> {
  const counts = (file: DiffFile | undefined): file is DiffFile =>
    !!file && file.mode !== Mode.tree && !(options.skipsEmpty && file.oid === EMPTY_BLOB);
  const targets = changes.flatMap(({ status, after }) => (status === 'A' && counts(after) ? after : []));
  const sources = changes.flatMap(({ status, before }): Source[] => {
    const offered = status === 'D' || (options.copies && status !== 'U');
    return offered && counts(before) ? [{ file: before, uses: Number(status !== 'D') }] : [];
  });
  for (const file of options.unchanged ?? []) sources.push({ file, uses: 1 });
  if (targets.length === 0 || sources.length === 0) return [...changes];
  const matcher = new Matcher(repo, sources, targets, options);
  await matcher.run();
  const moved = new Set(sources.filter((source) => source.uses).map((source) => source.file));
  return changes.flatMap((change): FileChange[] => {
    if (change.status === 'D' && change.before && moved.has(change.before)) return [];
    const match = change.after && matcher.matches.get(change.after);
    if (!match) return [change];
    // Of the paths that take after a deleted file, the last is its rename.
    const status = --match.source.uses ? 'C' : 'R';
    return [{ ...change, status, before: match.source.file, similarity: Math.floor((match.score * 100) / FULL_SCORE) }];
  });
}
