// `log -L`: follows ranges of lines back through history.
import { diffLines, type Edit } from '../../../diff/lines.ts';
import { type LineRange, mergeRanges, parseLineRanges, RANGE_PATTERN } from '../../changes/blame/line-ranges.ts';
import { findFile, findRenameSource, readLines } from '../../changes/blame/versions.ts';
import { type DiffPalette, type DiffSettings, diffPalette } from '../../changes/diff/settings.ts';
import { listCommits } from '../../history/walk.ts';
import { pathFromTop } from '../../repository/pathspec.ts';
import type { Repository } from '../../repository/repository.ts';
import { fatal } from '../../store/failure.ts';
import type { Commit, Oid } from '../../store/objects/format.ts';
import type { Log } from './prepared.ts';

type RangesByPath = Map<string, readonly LineRange[]>;

/** What one commit did to the traced lines of one file. */
interface RangeChange {
  readonly path: string;
  readonly oldPath: string | undefined;
  readonly ranges: readonly LineRange[];
  readonly edits: readonly Edit[];
  readonly oldLines: readonly string[];
  readonly newLines: readonly string[];
}

interface Step {
  readonly changes: RangeChange[];
  /** Where the lines are in the parent. */
  readonly ranges: RangesByPath;
}

const touches = (edit: Edit, range: LineRange): boolean => edit.newStart < range.end && range.start < edit.newEnd;

/** The range in the older file, widened to take in the whole of any edit that it ends in. */
function rangeBefore(range: LineRange, edits: readonly Edit[]): LineRange {
  const above = edits.findLast((edit) => edit.newStart <= range.start);
  const last = edits.findLast((edit) => edit.newStart < range.end);
  const shifted = (line: number, edit: Edit | undefined): number => line + (edit ? edit.oldEnd - edit.newEnd : 0);
  return {
    start: above && range.start < above.newEnd ? above.oldStart : shifted(range.start, above),
    end: last && range.end < last.newEnd ? last.oldEnd : shifted(range.end, last),
  };
}

async function stepBack(
  repo: Repository,
  commit: Commit,
  parent: Oid | undefined,
  traced: RangesByPath,
): Promise<Step> {
  const step: Step = { changes: [], ranges: new Map() };
  const tree = parent && (await repo.objects.readCommit(parent)).tree;
  for (const [path, ranges] of traced) {
    const file = await findFile(repo, commit.tree, path);
    const old = tree
      ? ((await findFile(repo, tree, path)) ?? (await findRenameSource(repo, tree, commit.tree, path)))
      : undefined;
    const [oldLines, newLines] =
      old?.oid === file?.oid ? [[], []] : [await readLines(repo, old), await readLines(repo, file)];
    const edits = diffLines(oldLines, newLines, { indentHeuristic: false });
    const before = mergeRanges(ranges.map((range) => rangeBefore(range, edits)));
    if (old && before.length) step.ranges.set(old.path, before);
    if (!edits.some((edit) => ranges.some((range) => touches(edit, range)))) continue;
    step.changes.push({ path, oldPath: old?.path, ranges, edits, oldLines, newLines });
  }
  return step;
}

function formatRange(
  { ranges, edits, oldLines, newLines }: RangeChange,
  range: LineRange,
  palette: DiffPalette,
): string {
  // Git shows an edit that spans several ranges with the first of them only.
  const touching = edits.filter((edit) => ranges.find((each) => touches(edit, each)) === range);
  if (touching.length === 0) return '';
  const format = (sign: string, color: string, lines: readonly string[]): string[] =>
    lines.map((line) => {
      const note = line.endsWith('\n') ? '' : '\\ No newline at end of file\n';
      return `${color}${sign}${line.replace(/\n$/, '')}${palette.reset}\n${note}`;
    });
  const { start, end } = rangeBefore(range, edits);
  const numbers = `-${end ? start + 1 : 0},${end - start} +${range.start + 1},${range.end - range.start}`;
  const pieces = [[`${palette.frag}@@ ${numbers} @@${palette.reset}\n`]];
  let at = range.start;
  for (const edit of touching) {
    const added = newLines.slice(Math.max(at, edit.newStart), Math.min(edit.newEnd, range.end));
    pieces.push(format(' ', palette.context, newLines.slice(at, edit.newStart)));
    pieces.push(format('-', palette.old, oldLines.slice(edit.oldStart, edit.oldEnd)), format('+', palette.new, added));
    at = edit.newEnd;
  }
  return [...pieces, format(' ', palette.context, newLines.slice(at, range.end))].flat().join('');
}

function formatChange(change: RangeChange, palette: DiffPalette): string {
  const { path, oldPath, ranges } = change;
  const header = [
    `diff --git a/${oldPath ?? path} b/${path}`,
    `--- ${oldPath ? `a/${oldPath}` : '/dev/null'}`,
    `+++ b/${path}`,
  ];
  const lines = header.map((line) => `${palette.meta}${line}${palette.reset}\n`);
  return [...lines, ...ranges.map((range) => formatRange(change, range, palette))].join('');
}

async function readRanges(repo: Repository, tip: Commit, words: readonly string[]): Promise<RangesByPath> {
  const texts = new Map<string, string[]>();
  for (const word of words) {
    const range = RANGE_PATTERN.exec(word)?.[0] ?? '';
    const name = /^:(.+)/s.exec(word.slice(range.length))?.[1];
    if (!name) throw fatal(`-L argument not 'start,end:file' or ':funcname:file': ${word}`);
    const path = pathFromTop(repo, name) ?? name;
    texts.set(path, [...(texts.get(path) ?? []), range]);
  }
  const ranges: RangesByPath = new Map();
  for (const path of [...texts.keys()].sort()) {
    const file = await findFile(repo, tip.tree, path);
    if (!file) throw fatal(`There is no path ${path} in the commit`);
    ranges.set(path, parseLineRanges(repo, texts.get(path) ?? [], path, await readLines(repo, file)) ?? []);
  }
  return ranges;
}

async function findTip({ git, selection }: Log, { formats }: DiffSettings): Promise<Commit> {
  if (!selection.pathspec.isEmpty) throw fatal('-L<range>:<file> cannot be used with pathspec');
  if (formats.some((format) => format !== 'patch'))
    throw fatal('-L does not yet support diff formats besides -p and -s');
  const [first, second] = selection.revisions.filter(({ excluded }) => !excluded);
  if (second) throw fatal(`More than one commit to dig from: ${second.name} and ${first?.name}?`);
  const [tip] = selection.walk.include;
  if (!tip) throw fatal(first ? `Non commit ${first.name}?` : 'No commit specified?');
  return git.repo.objects.readCommit(tip);
}

/** The log of the commits that changed the lines, each with a diff of those lines alone. */
export async function traceLines(log: Log, settings: DiffSettings): Promise<Log> {
  const { git, selection } = log;
  const { repo } = git;
  const { include, exclude, firstParent, pause } = selection.walk;
  const tip = await findTip(log, settings);
  const traced = new Map([[tip.oid, await readRanges(repo, tip, log.options.values('lines'))]]);
  const stepsByCommit = new Map<Oid, Step[]>();
  for (const commit of await listCommits(repo, { include, exclude, firstParent, pause, order: 'topo' })) {
    await pause?.();
    const parents = commit.parents.length > 1 && !firstParent ? commit.parents : [commit.parents[0]];
    const steps: Step[] = [];
    for (const parent of parents) steps.push(await stepBack(repo, commit, parent, traced.get(commit.oid) ?? new Map()));
    stepsByCommit.set(commit.oid, steps);
    // A merge that took the lines from one parent hands them to that parent alone.
    const agreeing = steps.find(({ changes }) => changes.length === 0);
    for (const step of agreeing ? [agreeing] : steps) {
      const parent = parents[steps.indexOf(step)] ?? '';
      const known: RangesByPath = traced.get(parent) ?? new Map();
      traced.set(parent, known);
      for (const [path, ranges] of step.ranges) known.set(path, mergeRanges([...(known.get(path) ?? []), ...ranges]));
    }
  }
  const palette = diffPalette(git, settings.color);
  const differs = async (parent: Commit | undefined, { oid, parents }: Commit): Promise<boolean> =>
    Boolean(stepsByCommit.get(oid)?.[parent ? parents.indexOf(parent.oid) : 0]?.changes.length);
  const diffOf = async ({ oid }: Commit): Promise<string> => {
    const [step, another] = stepsByCommit.get(oid) ?? [];
    const changes = step && !another && settings.formats.length ? step.changes : [];
    return changes.map((change) => formatChange(change, palette)).join('');
  };
  return {
    ...log,
    selection: { ...selection, walk: { ...selection.walk, order: selection.walk.order ?? 'topo', differs } },
    changes: { sectionsOf: async (commit) => [{ standsApart: true, format: () => diffOf(commit) }] },
  };
}
