// When one side moves a whole folder and the other adds files to it, those files follow the folder.
import { compareBytewise } from '../../../text/bytes.ts';
import { foldersAbove } from '../../store/index/index.ts';
import { type Ledger, opposite, SIDES, type Side } from './merge-state.ts';

/** A path that is new on one side: renamed from `source`, or else added. */
export interface Arrival {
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
export async function vacatedFolders(ledger: Ledger, side: Side): Promise<Set<string>> {
  const vacated = new Set<string>();
  if (ledger.depth > 0 || ledger.settings.folderRenames === 'ignore') return vacated;
  const added = [...ledger.contests].filter(([, contest]) => !contest.base && !contest[side]);
  for (const folder of new Set(added.map(([path]) => folderOf(path)))) {
    if ((await ledger.hasFolder('base', folder)) && !(await ledger.hasFolder(side, folder))) vacated.add(folder);
  }
  return vacated;
}

/** Each renamed file votes for its folder's new name, and for its parents' as long as the names below them agree. */
function countVotes(arrivals: readonly Arrival[], vacated: ReadonlySet<string>): Map<string, Map<string, number>> {
  const votes = new Map<string, Map<string, number>>();
  for (const { source, path } of arrivals) {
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

function electFolderRenames(ledger: Ledger, arrivals: readonly Arrival[], vacated: ReadonlySet<string>): FolderRenames {
  const renames: FolderRenames = new Map();
  for (const [folder, tally] of countVotes(arrivals, vacated)) {
    const [first, second] = [...tally].sort(([, a], [, b]) => b - a);
    if (first && first[1] !== second?.[1]) renames.set(folder, first[0]);
    else {
      ledger.troubled = true;
      ledger.note(
        folder,
        `CONFLICT (directory rename split): Unclear where to rename ${folder} to; it was renamed to multiple other ` +
          'directories, with no destination getting a majority of the files.',
      );
    }
  }
  return renames;
}

interface Move {
  readonly arrival: Arrival;
  readonly oldFolder: string;
  readonly newFolder: string;
}

/** The moves that the other side's folder renames ask of these arrivals, by destination. */
function planMoves(arrivals: readonly Arrival[], renames: FolderRenames): Map<string, Move[]> {
  const moves = new Map<string, Move[]>();
  for (const arrival of arrivals) {
    const oldFolder = foldersAbove(arrival.path).findLast((folder) => renames.has(folder));
    if (oldFolder === undefined) continue;
    const newFolder = renames.get(oldFolder) ?? '';
    const target = newFolder + arrival.path.slice(oldFolder.length + (newFolder ? 0 : 1));
    moves.set(target, [...(moves.get(target) ?? []), { arrival, oldFolder, newFolder }]);
  }
  return moves;
}

async function findObstacle(ledger: Ledger, side: Side, target: string, moves: Move[]): Promise<string | undefined> {
  const paths = moves.map(({ arrival }) => arrival.path).sort(compareBytewise);
  if (await ledger.find(side, target)) {
    return `Existing file/dir at ${target} in the way of implicit directory rename(s) putting the following path(s) there: ${paths.join(', ')}.`;
  }
  if (moves.length === 1) return undefined;
  return `Cannot map more than one path to ${target}; implicit directory renames tried to put these paths there: ${paths.join(', ')}`;
}

function moveArrival(ledger: Ledger, side: Side, arrival: Arrival, target: string): void {
  const { source, path } = arrival;
  const from = ledger.contest(path);
  const to = ledger.contest(target);
  to[side] = from[side];
  to.origins[side] = path;
  to.renamed = true;
  from[side] = undefined;
  arrival.path = target;
  const mine = ledger.labels[side];
  const what = source === undefined ? `${path} added in ${mine}` : `${source} renamed to ${path} in ${mine},`;
  const event = `${what} inside a directory that was renamed in ${ledger.labels[opposite(side)]}`;
  if (ledger.settings.folderRenames === 'follow') {
    ledger.note(target, `Path updated: ${event}; moving it to ${target}.`);
    return;
  }
  to.disputed = true;
  ledger.note(target, `CONFLICT (file location): ${event}, suggesting it should perhaps be moved to ${target}.`);
}

/** Moves each side's arrivals into the folders that the other side renamed, changing their `path`. */
export async function followFolderRenames(
  ledger: Ledger,
  arrivals: Readonly<Record<Side, readonly Arrival[]>>,
  vacated: Readonly<Record<Side, ReadonlySet<string>>>,
): Promise<void> {
  const renames = {
    ours: electFolderRenames(ledger, arrivals.ours, vacated.ours),
    theirs: electFolderRenames(ledger, arrivals.theirs, vacated.theirs),
  };
  for (const side of SIDES) {
    for (const [target, moves] of planMoves(arrivals[side], renames[opposite(side)])) {
      const [move] = moves;
      if (!move) continue;
      const { arrival, oldFolder, newFolder } = move;
      if (renames[side].has(newFolder)) {
        ledger.note(
          oldFolder,
          `WARNING: Avoiding applying ${oldFolder} -> ${newFolder} rename to ${arrival.path}, because ${newFolder} itself was renamed.`,
        );
        continue;
      }
      const obstacle = await findObstacle(ledger, side, target, moves);
      if (obstacle === undefined) moveArrival(ledger, side, arrival, target);
      else {
        ledger.troubled = true;
        ledger.note(target, `CONFLICT (implicit dir rename): ${obstacle}`);
      }
    }
  }
}
