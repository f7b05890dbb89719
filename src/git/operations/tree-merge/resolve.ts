// Decides what each changed path holds, once renames have brought its versions together.
import { compareBytewise } from '../../../text/bytes.ts';
import { isSameType } from '../../changes/diff/changes.ts';
import { type Conflict, foldersAbove } from '../../store/index/index.ts';
import { type FileVersion, isRegularFile, sameVersion } from '../../store/objects/format.ts';
import { mergeVersions } from './content.ts';
import { type MergeState, opposite, type PathVersions, SIDES, type Side } from './merge-state.ts';

export interface Resolution {
  /** What each path holds in the merged tree; undefined where it is gone. */
  readonly files: Map<string, FileVersion | undefined>;
  readonly conflicts: Map<string, Conflict>;
}

/** The side whose version wins without a merge, because the other made no change or the same one. */
function obviousWinner({ base, ours, theirs, renamed }: PathVersions): Side | undefined {
  if (!ours && !theirs) return 'ours';
  if (renamed) return undefined;
  if (sameVersion(ours, theirs) || sameVersion(base, theirs)) return 'ours';
  return sameVersion(base, ours) ? 'theirs' : undefined;
}

class Resolver implements Resolution {
  readonly files = new Map<string, FileVersion | undefined>();
  readonly conflicts = new Map<string, Conflict>();
  private readonly occupiedFolders = new Set<string>();

  constructor(private readonly state: MergeState) {}

  /** Call it for the paths inside a folder before the folder's own. */
  async resolve(path: string, entry: PathVersions): Promise<void> {
    this.files.set(path, undefined);
    const winner = obviousWinner(entry);
    if (winner && !entry[winner]) {
      if (entry.disputed && entry.base) this.conflicts.set(path, entry);
      // A folder that replaced an untouched file is no conflict, but git calls it one if it looked inside for renames.
      const isReplaced = entry[opposite(winner)] && this.occupiedFolders.has(path);
      if (isReplaced && this.state.searched.has(winner)) await this.stepAside(path, opposite(winner));
    } else if (this.occupiedFolders.has(path)) await this.yieldToFolder(path, entry);
    else if (winner) this.record(path, entry[winner], entry.disputed ? entry : undefined);
    else await this.settle(path, entry);
  }

  private record(path: string, version: FileVersion | undefined, conflict?: Conflict): void {
    this.files.set(path, version);
    if (conflict) this.conflicts.set(path, conflict);
    if (version) for (const folder of foldersAbove(path)) this.occupiedFolders.add(folder);
  }

  /** A free name such as `notes~HEAD`. */
  private async spareName(path: string, side: Side): Promise<string> {
    const stem = `${path}~${this.state.labels[side].replaceAll('/', '_')}`;
    let name = stem;
    for (let n = 0; this.state.paths.has(name) || (await this.state.find('ours', name)); n++) name = `${stem}_${n}`;
    return name;
  }

  private async stepAside(path: string, side: Side): Promise<string> {
    const { state } = this;
    const spare = await this.spareName(path, side);
    state.note(
      spare,
      `CONFLICT (file/directory): directory in the way of ${path} from ${state.labels[side]}; moving it to ${spare} instead.`,
    );
    return spare;
  }

  private async yieldToFolder(path: string, entry: PathVersions): Promise<void> {
    const side = !entry.ours || (await this.state.hasFolder('ours', path)) ? 'theirs' : 'ours';
    const spare = await this.stepAside(path, side);
    await this.settle(spare, entry);
    if (!this.conflicts.has(spare)) this.conflicts.set(spare, { [side]: this.files.get(spare) });
  }

  private async settle(path: string, entry: PathVersions): Promise<void> {
    const { base, ours, theirs } = entry;
    if (!ours || !theirs) {
      if (base) this.keepModified(path, entry, base);
      else this.record(path, ours ?? theirs, entry.disputed ? entry : undefined);
    } else if (!isSameType(ours, theirs)) await this.separateKinds(path, entry, { ours, theirs });
    else {
      const { version, clean } = await mergeVersions(this.state, path, { ...entry, ours, theirs });
      if (!clean) this.state.note(path, `CONFLICT (${base ? 'content' : 'add/add'}): Merge conflict in ${path}`);
      this.record(path, version, clean && !entry.disputed ? undefined : entry);
    }
  }

  private keepModified(path: string, entry: PathVersions, base: FileVersion): void {
    const side = entry.ours ? 'ours' : 'theirs';
    const { labels, depth } = this.state;
    this.record(path, depth > 0 ? base : entry[side], entry);
    // A file that was only renamed has had its rename/delete message.
    if (entry.disputed && base.oid === entry[side]?.oid) return;
    this.state.note(
      path,
      `CONFLICT (modify/delete): ${path} deleted in ${labels[opposite(side)]} and modified in ${labels[side]}.  ` +
        `Version ${labels[side]} of ${path} left in tree.`,
    );
  }

  /** A file against a symlink: the file steps aside. */
  private async separateKinds(path: string, entry: PathVersions, versions: Record<Side, FileVersion>): Promise<void> {
    const { base } = entry;
    if (this.state.depth > 0) return this.record(path, base, entry);
    const regular = SIDES.find((side) => isRegularFile(versions[side].mode));
    this.state.note(
      path,
      `CONFLICT (distinct types): ${path} had different types on each side; renamed ${regular ? 'one' : 'both'} of ` +
        'them so each can be recorded somewhere.',
    );
    for (const side of SIDES) {
      const version = versions[side];
      const place = regular === opposite(side) ? path : await this.spareName(path, side);
      this.record(place, version, { base: base && isSameType(base, version) ? base : undefined, [side]: version });
    }
  }
}

export async function resolvePaths(state: MergeState): Promise<Resolution> {
  const resolver = new Resolver(state);
  for (const [path, entry] of [...state.paths].sort(([a], [b]) => compareBytewise(b, a))) {
    await resolver.resolve(path, entry);
  }
  return resolver;
}
