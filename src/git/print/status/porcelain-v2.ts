import { compareWithUpstream } from '../../history/upstream-comparison.ts';
import type { Git } from '../../repository/invocation.ts';
import { type FileVersion, formatMode, Mode, ZERO_OID } from '../../store/objects/format.ts';
import type { NestedState, Status, UnmergedPath } from './collect.ts';
import type { StatusStyle } from './settings.ts';
import { changesByPath, moveOf, type PathChanges, pathWriter } from './short.ts';

async function listBranchHeaders({ repo }: Git, { base }: Status, { countsCommits }: StatusStyle): Promise<string[]> {
  const branch = repo.currentBranch();
  const headers = [`# branch.oid ${base?.oid ?? '(initial)'}`, `# branch.head ${branch ?? '(detached)'}`];
  const comparison = branch === undefined ? undefined : await compareWithUpstream(repo, branch);
  if (!comparison) return headers;
  const { upstream, gone, ahead, behind } = comparison;
  const counts = countsCommits || ahead + behind === 0 ? `+${ahead} -${behind}` : '+? -?';
  return [...headers, `# branch.upstream ${upstream}`, ...(gone ? [] : [`# branch.ab ${counts}`])];
}

/** The submodule field, the modes with the work tree's last, and the ids. */
function formatVersions(stored: readonly (FileVersion | undefined)[], workMode: number, nested?: NestedState): string {
  const modes = [...stored.map((version) => version?.mode ?? 0), workMode];
  const inside = `${nested?.newCommits ? 'C' : '.'}${nested?.modified ? 'M' : '.'}${nested?.untracked ? 'U' : '.'}`;
  const ids = stored.map((version) => version?.oid ?? ZERO_OID);
  return [modes.includes(Mode.gitlink) ? `S${inside}` : 'N...', ...modes.map(formatMode), ...ids].join(' ');
}

/** The records of `--porcelain=v2`, without their endings. */
export async function listPorcelainV2(git: Git, status: Status, style: StatusStyle): Promise<string[]> {
  const name = pathWriter(git, style);
  const formatChanged = (changes: PathChanges): string => {
    const { path, staged, unstaged } = changes;
    const inIndex = staged ? staged.after : unstaged?.before;
    const workMode = (unstaged ? unstaged.after : inIndex)?.mode ?? 0;
    const versions = formatVersions([staged ? staged.before : inIndex, inIndex], workMode, unstaged?.nested);
    const fields = `${staged?.status ?? '.'}${unstaged?.status ?? '.'} ${versions}`;
    const move = moveOf(changes);
    if (!move?.before) return `1 ${fields} ${name(path)}`;
    const names = [path, move.before.path].map(name).join(style.nulTerminated ? '\0' : '\t');
    return `2 ${fields} ${move.status}${move.similarity} ${names}`;
  };
  const formatUnmerged = ({ path, code, conflict: { base, ours, theirs }, workMode }: UnmergedPath): string =>
    `u ${code} ${formatVersions([base, ours, theirs], workMode)} ${name(path)}`;
  const stashes = style.showsStash ? git.repo.refs.readLog('refs/stash').length : 0;
  return [
    ...(style.showsBranch ? await listBranchHeaders(git, status, style) : []),
    ...(stashes ? [`# stash ${stashes}`] : []),
    ...changesByPath(status).map(formatChanged),
    ...status.unmerged.map(formatUnmerged),
    ...status.untracked.map((path) => `? ${name(path)}`),
    ...status.ignored.map((path) => `! ${name(path)}`),
  ];
}
