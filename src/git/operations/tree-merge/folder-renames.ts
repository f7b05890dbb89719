// When one side moves a whole folder and the other adds files to it, those files follow the folder.
import { compareBytewise } from '../../../text/bytes.ts';
import { foldersAbove } from '../../store/index/index.ts';
import { type MergeState, opposite, SIDES, type Side } from './merge-state.ts';

/** A path that is new on one side: renamed from `source`, or else added. */
export interface NewPath {
  readonly source?: string;
  path: string;
}

type FolderRenames = Map<string, string>;

const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));
const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

export function liesInAny(folders: ReadonlySet<string>, path: string): boolean {
  return folders.size > 0 && foldersAbove(path).some((folder) => folders.has(folder));
}

/** The folders that are gone on this side while the other side put new files directly into them. */
export async function vacatedFolders(state: MergeState, side: Side): Promise<Set<string>> {
  const vacated = new Set<string>();
  if (state.depth > 0 || state.settings.folderRenames === 'ignore') return vacated;
  const added = [...state.paths].filter(([, entry]) => !entry.base && !entry[side]);
  for (const folder of new Set(added.map(([path]) => folderOf(path)))) {
    if ((await state.hasFolder('base', folder)) && !(await state.hasFolder(side, folder))) vacated.add(folder);
  }
  return vacated;
}

/** Each renamed file votes for its folder's new name, and for its parents' as long as the names below them agree. */
function countVotes(newPaths: readonly NewPath[], vacated: ReadonlySet<string>): Map<string, Map<string, number>> {
  const votes = new Map<string, Map<string, number>>();
  for (const { source, path } of newPaths) {
    if (source === undefined) continue;
    let [from, to] = [folderOf(source), folderOf(path)];
    for (let direct = true; vacated.has(from) || liesInAny(vacated, from); direct = false) {
      if (direct || vacated.has(from)) {
        const tally = votes.get(from) ?? new Map<string, number>();
        votes.set(from, tally.set(to, (tally.get(to) ?? 0) + 1));
      }
      if (to === '' || nameOf(from) !== nameOf(to)) break;
      [from, to] = [folderOf(from), folderOf(to)];
    }
  }
  return votes;
}

function electFolderRenames(
  state: MergeState,
  newPaths: readonly NewPath[],
  vacated: ReadonlySet<string>,
): FolderRenames {
  const renames: FolderRenames = new Map();
  for (const [folder, tally] of countVotes(newPaths, vacated)) {
    const [first, second] = [...tally].sort(([, a], [, b]) => b - a);
    if (first && first[1] !== second?.[1]) renames.set(folder, first[0]);
    else {
      state.troubled = true;
      state.note(
        folder,
        `CONFLICT (directory rename split): Unclear where to rename ${folder} to; it was renamed to multiple other ` +
          'directories, with no destination getting a majority of the files.',
      );
    }
  }
  return renames;
}

interface Move {
  readonly newPath: NewPath;
  readonly oldFolder: string;
  readonly newFolder: string;
}

/** The moves that the other side's folder renames ask of these newPaths, by destination. */
function planMoves(newPaths: readonly NewPath[], renames: FolderRenames): Map<string, Move[]> {
  const moves = new Map<string, Move[]>();
  for (const newPath of newPaths) {
    const oldFolder = foldersAbove(newPath.path).findLast((folder) => renames.has(folder));
    if (oldFolder === undefined) continue;
    const newFolder = renames.get(oldFolder) ?? '';
    const target = newFolder + newPath.path.slice(oldFolder.length + (newFolder ? 0 : 1));
    moves.set(target, [...(moves.get(target) ?? []), { newPath, oldFolder, newFolder }]);
  }
  return moves;
}

async function findObstacle(state: MergeState, side: Side, target: string, moves: Move[]): Promise<string | undefined> {
  const paths = moves.map(({ newPath }) => newPath.path).sort(compareBytewise);
  if (await state.find(side, target)) {
    return `Existing file/dir at ${target} in the way of implicit directory rename(s) putting the following path(s) there: ${paths.join(', ')}.`;
  }
  if (moves.length === 1) return undefined;
  return `Cannot map more than one path to ${target}; implicit directory renames tried to put these paths there: ${paths.join(', ')}`;
}

function moveNewPath(state: MergeState, side: Side, newPath: NewPath, target: string): void {
  const { source, path } = newPath;
  const from = state.versionsAt(path);
  const to = state.versionsAt(target);
  to[side] = from[side];
  to.origins[side] = path;
  to.renamed = true;
  from[side] = undefined;
  newPath.path = target;
  const mine = state.labels[side];
  const what = source === undefined ? `${path} added in ${mine}` : `${source} renamed to ${path} in ${mine},`;
  const event = `${what} inside a directory that was renamed in ${state.labels[opposite(side)]}`;
  if (state.settings.folderRenames === 'follow') {
    state.note(target, `Path updated: ${event}; moving it to ${target}.`);
    return;
  }
  to.disputed = true;
  state.note(target, `CONFLICT (file location): ${event}, suggesting it should perhaps be moved to ${target}.`);
}

/** Moves each side's newPaths into the folders that the other side renamed, changing their `path`. */
export async function followFolderRenames(
  state: MergeState,
  newPaths: Readonly<Record<Side, readonly NewPath[]>>,
  vacated: Readonly<Record<Side, ReadonlySet<string>>>,
): Promise<void> {
  const renames = {
    ours: electFolderRenames(state, newPaths.ours, vacated.ours),
    theirs: electFolderRenames(state, newPaths.theirs, vacated.theirs),
  };
  for (const side of SIDES) {
    for (const [target, moves] of planMoves(newPaths[side], renames[opposite(side)])) {
      const [move] = moves;
      if (!move) continue;
      const { newPath, oldFolder, newFolder } = move;
      if (renames[side].has(newFolder)) {
        state.note(
          oldFolder,
          `WARNING: Avoiding applying ${oldFolder} -> ${newFolder} rename to ${newPath.path}, because ${newFolder} itself was renamed.`,
        );
        continue;
      }
      const obstacle = await findObstacle(state, side, target, moves);
      if (obstacle === undefined) moveNewPath(state, side, newPath, target);
      else {
        state.troubled = true;
        state.note(target, `CONFLICT (implicit dir rename): ${obstacle}`);
      }
    }
  }
}
