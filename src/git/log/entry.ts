import type { DateMode } from '../dates/format.ts';
import type { Git } from '../invocation.ts';
import type { ShownNotes } from '../notes/display.ts';
import type { Oid } from '../objects/format.ts';
import type { ReflogEntry } from '../refs/reflog.ts';
import type { WalkedCommit } from '../revision/walk.ts';
import type { Decorations } from './decorations.ts';
import type { Mailmap } from './mailmap.ts';

/** Where in a reflog a commit was found. */
export interface ReflogPlace {
  /** As it is to be printed. */
  readonly ref: string;
  /** 0 for the newest. */
  readonly steps: number;
  readonly entry: ReflogEntry;
  /** What the user typed between `@{` and `}`, which is also how places are printed. */
  readonly selectedBy: 'steps' | 'date' | undefined;
}

/** One commit as a log lists it. */
export interface LogEntry extends WalkedCommit {
  readonly reflog?: ReflogPlace;
  readonly children?: readonly Oid[];
}

/** What every format needs besides the commit. */
export interface FormatContext {
  readonly git: Git;
  /** Undefined when none was asked for. */
  readonly date: DateMode | undefined;
  /** On the command line, rather than by a setting. */
  readonly isDateAsked: boolean;
  /** For commit ids; undefined when colour is off. */
  readonly commitColor: string | undefined;
  readonly decorations: Decorations | undefined;
  readonly mailmap: Mailmap;
  readonly notes?: ShownNotes;
  abbreviate(oid: Oid): string;
}
