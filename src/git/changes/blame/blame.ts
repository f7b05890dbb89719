import { diffLines, type LineDiffOptions } from '../../../diff/lines.ts';
import { DateQueue } from '../../history/queue.ts';
import type { Git } from '../../repository/invocation.ts';
import { type Commit, Mode, type Oid } from '../../store/objects/format.ts';
import { flattenTree } from '../../store/objects/trees.ts';
import { type DiffFile, diffTrees } from '../diff/changes.ts';
import type { LineRange } from './line-ranges.ts';
import { Resemblance } from './resemblance.ts';
import { findFile, findRenameSource, readLines } from './versions.ts';

/** A line of the final file, and its number in the version that is under suspicion. Both count from 0. */
interface Line {
  readonly final: number;
  readonly local: number;
}

/** A file as one commit has it. */
export interface Version {
  readonly commit: Commit;
  readonly file: DiffFile;
  /** The version that it was made from. */
  previous?: Version;
}

export interface BlamedLine extends Line {
  readonly version: Version;
}

export interface BlameRules extends LineDiffOptions {
  readonly firstParent: boolean;
  /** Whether the search stops at this commit, which then takes the blame for all that is older. */
  isBoundary(commit: Commit): boolean;
  /** Commits, such as reformatting ones, whose changed lines go to the lines that they resemble. */
  readonly ignored: ReadonlySet<Oid>;
  /** How many letters and digits a block needs to count as moved within the file, or copied from another. */
  readonly moveScore: number | undefined;
  readonly copyScore: number | undefined;
  /** Copies come from changed files; at 2, for a new file, from any; at 3, always from any. */
  readonly copyEffort: number;
}

/** Splits sorted items into runs in which each continues the one before. */
export function runsOf<Item>(items: readonly Item[], continues: (last: Item, next: Item) => boolean): Item[][] {
  const runs: Item[][] = [];
  for (const [i, item] of items.entries()) {
    if (i > 0 && continues(items[i - 1] as Item, item)) runs.at(-1)?.push(item);
    else runs.push([item]);
  }
  return runs;
}

export const isNextLine = (last: Line, next: Line): boolean =>
  next.final === last.final + 1 && next.local === last.local + 1;

/** Hands each line back from commit to parent, newest first, until no parent has it. */
class Blame {
  private readonly versions = new Map<string, Version>();
  private readonly suspected = new Map<Version, Line[]>();
  private readonly queue = new DateQueue<Version>();
  private readonly texts = new Map<Oid, string[]>();

  constructor(
    private readonly git: Git,
    private readonly rules: BlameRules,
  ) {}

  async run(start: Version, ranges: readonly LineRange[]): Promise<BlamedLine[]> {
    const numbers = ranges.flatMap((range) =>
      Array.from({ length: range.end - range.start }, (_, i) => range.start + i),
    );
    for (const line of numbers) this.suspect(start, { final: line, local: line });
    const blamed: BlamedLine[] = [];
    for (let version = this.queue.pop(); version; version = this.queue.pop()) {
      await this.git.process.yieldTurn();
      const lines = this.suspected.get(version) ?? [];
      this.suspected.delete(version);
      const kept = this.rules.isBoundary(version.commit) ? lines : await this.passToParents(version, lines);
      for (const line of kept) blamed.push({ ...line, version });
      this.texts.delete(version.file.oid);
    }
    return blamed.sort((a, b) => a.final - b.final);
  }

  private suspect(version: Version, line: Line): void {
    const lines = this.suspected.get(version);
    if (lines) lines.push(line);
    else {
      this.suspected.set(version, [line]);
      this.queue.push(version, version.commit.committer.seconds);
    }
  }

  private versionOf(commit: Commit, file: DiffFile): Version {
    const key = `${commit.oid} ${file.path}`;
    const version = this.versions.get(key) ?? { commit, file };
    this.versions.set(key, version);
    return version;
  }

  private async textOf({ file }: Version): Promise<string[]> {
    const text = this.texts.get(file.oid) ?? (await readLines(this.git.repo, file));
    this.texts.set(file.oid, text);
    return text;
  }

  /** Gives the lines that no parent takes. */
  private async passToParents(version: Version, lines: Line[]): Promise<Line[]> {
    const { repo } = this.git;
    const { firstParent, moveScore, copyScore } = this.rules;
    const { commit, file } = version;
    const ids = firstParent ? commit.parents.slice(0, 1) : commit.parents;
    const parents = await Promise.all(ids.map((oid) => repo.objects.readCommit(oid)));
    const earlier: Version[] = [];
    for (const parent of parents) {
      const old =
        (await findFile(repo, parent.tree, file.path)) ??
        (await findRenameSource(repo, parent.tree, commit.tree, file.path));
      if (old) earlier.push(this.versionOf(parent, old));
    }
    const identical = earlier.find((old) => old.file.oid === file.oid);
    if (identical) for (const line of lines) this.suspect(identical, line);
    if (identical) return [];
    version.previous ??= earlier[0];
    let kept = lines;
    for (const old of earlier) kept = await this.passAligned(version, old, kept, false);
    for (const old of this.rules.ignored.has(commit.oid) ? earlier : [])
      kept = await this.passAligned(version, old, kept, true);
    for (const old of earlier) if (moveScore) kept = await this.passBlocks(version, [old], kept, moveScore);
    for (const parent of parents) {
      const own = earlier.find((old) => old.commit.oid === parent.oid);
      if (copyScore && kept.length)
        kept = await this.passBlocks(version, await this.copySources(version, parent, own), kept, copyScore);
    }
    return kept;
  }

  /** For each line of `after`, its number in `before`; undefined for a line that is new. */
  private align(before: readonly string[], after: readonly string[]): (number | undefined)[] {
    const numbers: (number | undefined)[] = [];
    const end = { oldStart: before.length, oldEnd: before.length, newStart: after.length, newEnd: after.length };
    for (const { oldStart, newStart, newEnd } of [...diffLines(before, after, this.rules), end]) {
      while (numbers.length < newStart) numbers.push(numbers.length + oldStart - newStart);
      while (numbers.length < newEnd) numbers.push(undefined);
    }
    return numbers;
  }

  private async passAligned(version: Version, old: Version, lines: Line[], guesses: boolean): Promise<Line[]> {
    if (lines.length === 0) return lines;
    const [before, after] = [await this.textOf(old), await this.textOf(version)];
    const numbers = this.align(before, after);
    if (guesses) {
      const resemblance = new Resemblance(before, after, () => this.git.process.yieldTurn());
      for (const edit of diffLines(before, after, this.rules)) {
        for (const [at, origin] of (await resemblance.originsIn(edit)).entries()) numbers[edit.newStart + at] = origin;
      }
    }
    for (const { final, local } of lines) {
      const number = numbers[local];
      if (number !== undefined) this.suspect(old, { final, local: number });
    }
    return lines.filter(({ local }) => numbers[local] === undefined);
  }

  private async copySources({ commit, file }: Version, parent: Commit, own: Version | undefined): Promise<Version[]> {
    const { repo } = this.git;
    const triesAll = this.rules.copyEffort > (own?.file.path === file.path ? 2 : 1);
    const files = triesAll
      ? [...(await flattenTree(repo.objects, parent.tree))].map(([path, { mode, oid }]) => ({ path, mode, oid }))
      : (await diffTrees(repo, parent.tree, commit.tree)).flatMap(({ before }) => before ?? []);
    const others = files.filter(({ path, mode }) => path !== own?.file.path && mode !== Mode.gitlink);
    return others.map((other) => this.versionOf(parent, other));
  }

  /** Looks for each block of lines anywhere in the sources, hands over its weightiest match, and goes on with the rest. */
  private async passBlocks(
    version: Version,
    sources: readonly Version[],
    lines: Line[],
    minimum: number,
  ): Promise<Line[]> {
    const text = await this.textOf(version);
    const blocks = runsOf(
      lines.toSorted((a, b) => a.final - b.final),
      isNextLine,
    );
    const kept: Line[][] = [];
    for (let block = blocks.pop(); block; block = blocks.pop()) {
      const first = block[0]?.final ?? 0;
      const wanted = block.map(({ local }) => text[local] ?? '');
      let best: { source: Version; run: Line[]; score: number } | undefined;
      for (const source of sources) {
        await this.git.process.yieldTurn();
        const numbers = this.align(await this.textOf(source), wanted);
        const found = numbers.flatMap((local, i) => (local === undefined ? [] : { final: first + i, local }));
        for (const run of runsOf(found, isNextLine)) {
          const score = run
            .map(({ final }) => wanted[final - first])
            .join('')
            .replace(/[^A-Za-z0-9]/g, '').length;
          if (score >= (best?.score ?? minimum)) best = { source, run, score };
        }
      }
      if (!best) {
        kept.push(block);
        continue;
      }
      for (const line of best.run) this.suspect(best.source, line);
      const start = (best.run[0]?.final ?? 0) - first;
      blocks.push(...[block.slice(0, start), block.slice(start + best.run.length)].filter((rest) => rest.length));
    }
    return kept.flat();
  }
}

/** The version that last changed each line in the ranges, in the order of the file. */
export function blameLines(
  git: Git,
  start: Version,
  ranges: readonly LineRange[],
  rules: BlameRules,
): Promise<BlamedLine[]> {
  return new Blame(git, rules).run(start, ranges);
}
