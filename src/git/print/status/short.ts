import { compareBytewise } from '../../../text/bytes.ts';
import type { FileChange } from '../../changes/diff/changes.ts';
import { compareWithUpstream } from '../../history/upstream-comparison.ts';
import { paint } from '../../repository/color.ts';
import type { Git } from '../../repository/invocation.ts';
import { pathFromHere } from '../../repository/pathspec.ts';
import { quotePath } from '../../repository/quote.ts';
import type { Status, UnstagedChange } from './collect.ts';
import type { StatusPalette } from './palette.ts';
import type { StatusStyle } from './settings.ts';

/** Both changes to one path; at least one is there. */
export interface PathChanges {
  readonly path: string;
  readonly staged?: FileChange;
  readonly unstaged?: UnstagedChange;
}

export function changesByPath({ staged, unstaged }: Status): PathChanges[] {
  const byPath = new Map<string, PathChanges>(
    staged.map((change) => [change.path, { path: change.path, staged: change }]),
  );
  for (const change of unstaged)
    byPath.set(change.path, { ...byPath.get(change.path), path: change.path, unstaged: change });
  return [...byPath.values()].sort((a, b) => compareBytewise(a.path, b.path));
}

/** The change, if any, that brought the file here from another path. */
export function moveOf({ path, staged, unstaged }: PathChanges): FileChange | undefined {
  return [staged, unstaged].find((change) => change?.before && change.before.path !== path);
}

/** How the one-line formats write a path. */
export function pathWriter({ repo }: Git, { format, nulTerminated }: StatusStyle): (path: string) => string {
  if (nulTerminated) return (path) => path;
  const relative = format !== 'porcelain' && repo.config.getBoolean('status.relativePaths') !== false;
  return (path) => {
    const quoted = quotePath(repo.config, relative ? pathFromHere(repo, path) : path);
    return format !== 'porcelain-v2' && quoted.includes(' ') && !quoted.startsWith('"') ? `"${quoted}"` : quoted;
  };
}

async function formatBranch(
  { repo }: Git,
  status: Status,
  style: StatusStyle,
  palette: StatusPalette,
): Promise<string> {
  const { header, localBranch, remoteBranch, nobranch } = palette;
  const branch = repo.currentBranch();
  if (branch === undefined) return paint(header, '## ') + paint(nobranch, 'HEAD (no branch)');
  const line =
    paint(header, '## ') + (status.base ? '' : paint(header, 'No commits yet on ')) + paint(localBranch, branch);
  const comparison = await compareWithUpstream(repo, branch);
  if (!comparison) return line;
  const { upstream, gone, ahead, behind } = comparison;
  const counts = [
    ahead && `ahead ${paint(localBranch, `${ahead}`)}`,
    behind && `behind ${paint(remoteBranch, `${behind}`)}`,
  ];
  const difference = counts.filter(Boolean).join(', ');
  const note = gone ? 'gone' : difference && !style.countsCommits ? 'different' : difference;
  return `${line}${paint(header, '...')}${paint(remoteBranch, upstream)}${note && ` [${note}]`}`;
}

function workTreeLetter({ status, nested }: UnstagedChange, { format }: StatusStyle): string {
  if (format !== 'short' || !nested || nested.newCommits) return status;
  return nested.modified ? 'm' : '?';
}

/** The records of `--short` and `--porcelain`, without their endings. */
export async function listShortStatus(
  git: Git,
  status: Status,
  style: StatusStyle,
  palette: StatusPalette,
): Promise<string[]> {
  const name = pathWriter(git, style);
  const changed = changesByPath(status).map((changes) => {
    const { path, staged, unstaged } = changes;
    const first = staged ? paint(palette.added, staged.status) : ' ';
    const second = unstaged ? paint(palette.changed, workTreeLetter(unstaged, style)) : ' ';
    const source = moveOf(changes)?.before?.path;
    const moved = source && (style.nulTerminated ? `${path}\0${source}` : `${name(source)} -> ${name(path)}`);
    return { path, record: `${first}${second} ${moved ?? name(path)}` };
  });
  const unmerged = status.unmerged.map(({ path, code }) => ({
    path,
    record: `${paint(palette.unmerged, code)} ${name(path)}`,
  }));
  const others = (sign: string, paths: readonly string[]): string[] =>
    paths.map((path) => `${paint(palette.untracked, sign)} ${name(path)}`);
  return [
    ...(style.showsBranch ? [await formatBranch(git, status, style, palette)] : []),
    ...[...changed, ...unmerged].sort((a, b) => compareBytewise(a.path, b.path)).map(({ record }) => record),
    ...others('??', status.untracked),
    ...others('!!', status.ignored),
  ];
}
