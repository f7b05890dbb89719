// How a change to a submodule is told in a diff.
import { encode } from '../../../text/bytes.ts';
import { type DiffFile, diffTrees, type FileChange, sortChanges } from '../../changes/diff/changes.ts';
import { findLocalChanges } from '../../changes/diff/local-changes.ts';
import { openNestedRepository } from '../../changes/worktree/files.ts';
import { mergeBases } from '../../history/ancestry.ts';
import { listCommits } from '../../history/walk.ts';
import { Git } from '../../repository/invocation.ts';
import { subjectOf } from '../../repository/message/message.ts';
import type { Pathspec } from '../../repository/pathspec.ts';
import type { Repository } from '../../repository/repository.ts';
import type { Index } from '../../store/index/index.ts';
import { Mode, type Oid, ZERO_OID } from '../../store/objects/format.ts';
import { DiffPrinter, paintLine } from './printer.ts';

const DIRTY = '-dirty\n';

/** Adds to changes against the work tree the submodules in which tracked files were edited. */
export async function withDirtySubmodules(
  repo: Repository,
  index: Index,
  changes: readonly FileChange[],
  pathspec: Pathspec,
): Promise<FileChange[]> {
  let all = [...changes];
  for (const entry of index.files().values()) {
    const { path, mode } = entry;
    const inner = mode === Mode.gitlink && pathspec.matches(path) && openNestedRepository(repo, path);
    if (!inner || !Object.values(await findLocalChanges(inner)).includes(true)) continue;
    const change = all.find((one) => one.path === path) ?? { status: 'M', path, before: entry, after: entry };
    const after = change.after && { ...change.after, data: encode(`Subproject commit ${change.after.oid}${DIRTY}`) };
    all = [...all.filter((one) => one !== change), { ...change, after, isDirty: true }];
  }
  return sortChanges(all);
}

/** A line for each commit that only one end has: `>` for the new end's, `<` for the old end's. */
export async function listMovedCommits(inner: Repository, from: Oid, to: Oid): Promise<string[]> {
  const exclude = await mergeBases(inner, from, to);
  const walk = { exclude, firstParent: true };
  const gained = new Set((await listCommits(inner, { ...walk, include: [to] })).map(({ oid }) => oid));
  const commits = await listCommits(inner, { ...walk, include: [from, to] });
  return commits.map((commit) => `  ${gained.has(commit.oid) ? '>' : '<'} ${subjectOf(commit)}`);
}

/** Prints the files within a submodule, just as it prints the submodule. */
type PatchFormatter = (printer: DiffPrinter, changes: readonly FileChange[]) => Promise<string>;

async function formatInnerDiff(
  { git, settings }: DiffPrinter,
  inner: Repository,
  change: FileChange,
  formatPatch: PatchFormatter,
): Promise<string> {
  const treeOf = async (file: DiffFile | undefined): Promise<Oid | undefined> =>
    file && inner.objects.peel(file.oid, 'tree');
  const changes = await diffTrees(inner, await treeOf(change.before), await treeOf(change.after));
  const prefixes = [`${settings.prefixes[0]}${change.path}/`, `${settings.prefixes[1]}${change.path}/`] as const;
  return formatPatch(
    new DiffPrinter(new Git(git.process, inner.root, git.env), { ...settings, formats: ['patch'], prefixes }),
    changes,
  );
}

/** `--submodule=log` and `--submodule=diff`. */
export async function formatSubmoduleChange(
  printer: DiffPrinter,
  change: FileChange,
  formatPatch: PatchFormatter,
): Promise<string> {
  const { git, settings, palette } = printer;
  const { path, before, after, isDirty } = change;
  const [from, to] = [before?.oid ?? ZERO_OID, after?.oid ?? ZERO_OID];
  const dirt = isDirty ? `Submodule ${path} contains modified content\n` : '';
  if (from === to) return dirt;
  const inner = git.repo.workTree ? openNestedRepository(git.repo, path) : undefined;
  const title = (dots: string, end: string): string =>
    `${dirt}Submodule ${path} ${printer.shortId(from)}${dots}${printer.shortId(to)}${end}\n`;
  const isPresent = inner && [before, after].every((file) => !file || inner.objects.has(file.oid));
  const patch =
    isPresent && settings.submodule === 'diff' ? await formatInnerDiff(printer, inner, change, formatPatch) : '';
  if (!before || !after) return title('...', before ? ' (submodule deleted)' : ' (new submodule)') + patch;
  if (!isPresent) return title('...', ' (commits not present)');
  const [base] = await mergeBases(inner, from, to);
  const heading = title(base === from || base === to ? '..' : '...', base === to ? ' (rewind):' : ':');
  if (settings.submodule === 'diff') return heading + patch;
  const lines = await listMovedCommits(inner, from, to);
  return heading + lines.map((line) => paintLine(line[2] === '>' ? palette.new : palette.old, line, palette)).join('');
}
