import type { Decorations } from '../../history/decorations.ts';
import type { WalkedCommit } from '../../history/walk.ts';
import type { DateMode } from '../../repository/dates/format.ts';
import type { Git } from '../../repository/invocation.ts';
import type { Mailmap } from '../../repository/mailmap.ts';
import type { Oid } from '../../store/objects/format.ts';
import type { ReflogEntry } from '../../store/refs/reflog.ts';
import type { ShownNotes } from '../notes.ts';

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
