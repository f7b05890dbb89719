import { compareBytewise } from '../../../text/bytes.ts';
import type { Repository } from '../../repository/repository.ts';
import { type FileVersion, Mode, type Oid } from '../../store/objects/format.ts';
import { findInTree } from '../../store/objects/trees.ts';
import type { MergeSettings } from './settings.ts';

export type Side = 'ours' | 'theirs';
export type Role = 'base' | Side;
export type ByRole<T> = Record<Role, T>;

export const SIDES: readonly Side[] = ['ours', 'theirs'];

export function opposite(side: Side): Side {
  return side === 'ours' ? 'theirs' : 'ours';
}

/** What the base and each side hold at one path. */
export interface PathVersions extends Partial<ByRole<FileVersion>> {
  /** Where each version came from, which renames make differ. */
  readonly origins: ByRole<string>;
  /** Whether a rename brought versions together here, so that equal ones no longer mean "unchanged". */
  renamed?: boolean;
  /** Whether the sides disagree on the path itself, whatever becomes of the content. */
  disputed?: boolean;
}

export interface MergeRequest {
  readonly trees: Readonly<ByRole<Oid>>;
  /** The names in messages and conflict markers. */
  readonly labels: Readonly<ByRole<string>>;
  readonly settings: MergeSettings;
  /** Above 0 while several merge bases are merged into one. */
  readonly depth?: number;
}

/** The working notes of one tree merge: the paths that either side changed, and what was said about them. */
export class MergeState {
  readonly paths = new Map<string, PathVersions>();
  readonly trees: Readonly<ByRole<Oid>>;
  readonly labels: Readonly<ByRole<string>>;
  readonly settings: MergeSettings;
  readonly depth: number;
  /** Set by a conflict that leaves no unmerged path, as when a folder's new name is unclear. */
  troubled = false;
  /** The sides that removed a file whose whereabouts can change the result. */
  readonly searched = new Set<Side>();
  private readonly notes = new Map<string, string[]>();

  constructor(
    readonly repo: Repository,
    { trees, labels, settings, depth = 0 }: MergeRequest,
  ) {
    this.trees = trees;
    this.labels = labels;
    this.settings = settings;
    this.depth = depth;
  }

  /** The versions at a path, begun with one version for all three roles if there is none yet. */
  versionsAt(path: string, unchanged?: FileVersion): PathVersions {
    const entry = this.paths.get(path) ?? {
      base: unchanged,
      ours: unchanged,
      theirs: unchanged,
      origins: { base: path, ours: path, theirs: path },
    };
    this.paths.set(path, entry);
    return entry;
  }

  find(role: Role, path: string): Promise<FileVersion | undefined> {
    return findInTree(this.repo.objects, this.trees[role], path);
  }

  async hasFolder(role: Role, path: string): Promise<boolean> {
    return (await this.find(role, path))?.mode === Mode.tree;
  }

  note(path: string, message: string): void {
    this.notes.set(path, [...(this.notes.get(path) ?? []), message]);
  }

  /** Git sorts its messages by the path that they are about. */
  messages(): string[] {
    return [...this.notes].sort(([a], [b]) => compareBytewise(a, b)).flatMap(([, messages]) => messages);
  }
}
