// Decides what each contested path holds, once renames have brought its versions together.
import { compareBytewise } from '../../../text/bytes.ts';
import { isSameType } from '../../changes/diff/changes.ts';
import { type Conflict, foldersAbove } from '../../store/index/index.ts';
import { type FileVersion, isRegularFile, sameVersion } from '../../store/objects/format.ts';
import { mergeVersions } from './content.ts';
import { type Contest, type Ledger, opposite, SIDES, type Side } from './merge-state.ts';

export interface Resolution {
  /** What each path holds in the merged tree; undefined where it is gone. */
  readonly files: Map<string, FileVersion | undefined>;
  readonly conflicts: Map<string, Conflict>;
}

/** The side whose version wins without a merge, because the other made no change or the same one. */
function obviousWinner({ base, ours, theirs, renamed }: Contest): Side | undefined {
  if (!ours && !theirs) return 'ours';
  if (renamed) return undefined;
  if (sameVersion(ours, theirs) || sameVersion(base, theirs)) return 'ours';
  return sameVersion(base, ours) ? 'theirs' : undefined;
}

class Resolver implements Resolution {
  readonly files = new Map<string, FileVersion | undefined>();
  readonly conflicts = new Map<string, Conflict>();
  private readonly occupiedFolders = new Set<string>();

  constructor(private readonly ledger: Ledger) {}

  /** Call it for the paths inside a folder before the folder's own. */
  async resolve(path: string, contest: Contest): Promise<void> {
    this.files.set(path, undefined);
    const winner = obviousWinner(contest);
    if (winner && !contest[winner]) {
      if (contest.disputed && contest.base) this.conflicts.set(path, contest);
      // A folder that replaced an untouched file is no conflict, but git calls it one if it looked inside for renames.
      const isReplaced = contest[opposite(winner)] && this.occupiedFolders.has(path);
      if (isReplaced && this.ledger.searched.has(winner)) await this.stepAside(path, opposite(winner));
    } else if (this.occupiedFolders.has(path)) await this.yieldToFolder(path, contest);
    else if (winner) this.record(path, contest[winner], contest.disputed ? contest : undefined);
    else await this.settle(path, contest);
  }

  private record(path: string, version: FileVersion | undefined, conflict?: Conflict): void {
    this.files.set(path, version);
    if (conflict) this.conflicts.set(path, conflict);
    if (version) for (const folder of foldersAbove(path)) this.occupiedFolders.add(folder);
  }

  /** A free name such as `notes~HEAD`. */
  private async spareName(path: string, side: Side): Promise<string> {
    const stem = `${path}~${this.ledger.labels[side].replaceAll('/', '_')}`;
    let name = stem;
    for (let n = 0; this.ledger.contests.has(name) || (await this.ledger.find('ours', name)); n++)
      name = `${stem}_${n}`;
    return name;
  }

  private async stepAside(path: string, side: Side): Promise<string> {
    const { ledger } = this;
    const spare = await this.spareName(path, side);
    ledger.note(
      spare,
      `CONFLICT (file/directory): directory in the way of ${path} from ${ledger.labels[side]}; moving it to ${spare} instead.`,
    );
    return spare;
  }

  private async yieldToFolder(path: string, contest: Contest): Promise<void> {
    const side = !contest.ours || (await this.ledger.hasFolder('ours', path)) ? 'theirs' : 'ours';
    const spare = await this.stepAside(path, side);
    await this.settle(spare, contest);
    if (!this.conflicts.has(spare)) this.conflicts.set(spare, { [side]: this.files.get(spare) });
  }

  private async settle(path: string, contest: Contest): Promise<void> {
    const { base, ours, theirs } = contest;
    if (!ours || !theirs) {
      if (base) this.keepModified(path, contest, base);
      else this.record(path, ours ?? theirs, contest.disputed ? contest : undefined);
    } else if (!isSameType(ours, theirs)) await this.separateKinds(path, contest, { ours, theirs });
    else {
      const { version, clean } = await mergeVersions(this.ledger, path, { ...contest, ours, theirs });
      if (!clean) this.ledger.note(path, `CONFLICT (${base ? 'content' : 'add/add'}): Merge conflict in ${path}`);
      this.record(path, version, clean && !contest.disputed ? undefined : contest);
    }
  }

  private keepModified(path: string, contest: Contest, base: FileVersion): void {
    const side = contest.ours ? 'ours' : 'theirs';
    const { labels, depth } = this.ledger;
    this.record(path, depth > 0 ? base : contest[side], contest);
    // A file that was only renamed has had its rename/delete message.
    if (contest.disputed && base.oid === contest[side]?.oid) return;
    this.ledger.note(
      path,
      `CONFLICT (modify/delete): ${path} deleted in ${labels[opposite(side)]} and modified in ${labels[side]}.  ` +
        `Version ${labels[side]} of ${path} left in tree.`,
    );
  }

  /** A file against a symlink: the file steps aside. */
  private async separateKinds(path: string, contest: Contest, versions: Record<Side, FileVersion>): Promise<void> {
    const { base } = contest;
    if (this.ledger.depth > 0) return this.record(path, base, contest);
    const regular = SIDES.find((side) => isRegularFile(versions[side].mode));
    this.ledger.note(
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

export async function resolveContests(ledger: Ledger): Promise<Resolution> {
  const resolver = new Resolver(ledger);
  for (const [path, contest] of [...ledger.contests].sort(([a], [b]) => compareBytewise(b, a))) {
    await resolver.resolve(path, contest);
  }
  return resolver;
}
