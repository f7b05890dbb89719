import { changesBetween } from '../fs/changes.ts';
import type { Snapshot } from '../fs/nodes.ts';
import type { Progress } from '../lesson/tutor.ts';
import type { World } from '../playground/playground.ts';
import type { ShellState } from '../shell/shell.ts';

/** In a sandbox, the lines that led to a checkpoint. */
export interface TypedLines {
  readonly lines: string[];
  /** Whether later ones were left out. */
  readonly full: boolean;
}

/** A state that can be returned to. It never changes. */
export interface Checkpoint {
  readonly world: World;
  /** Undefined in a sandbox. */
  readonly progress?: Progress<ShellState>;
  /** How the lesson's step began; undefined if this is that moment. */
  readonly stepStart?: Checkpoint;
  readonly typed?: TypedLines;
}

/** A workspace: its checkpoints in the order of undo and redo, and the lines typed. */
export interface Timeline {
  readonly checkpoints: readonly Checkpoint[];
  /** Which checkpoint is the present. */
  readonly cursor: number;
  readonly history: readonly string[];
}

export const MAX_UNDO_STEPS = 100;
/** Older undo steps go once the files that only they hold come to this much. The last one always stays. */
const MAX_UNDO_BYTES = 128 * 2 ** 20;
export const MAX_HISTORY_LINES = 1000;
/** A longer line, such as a huge paste, is run but not remembered. */
const MAX_HISTORY_LINE_LENGTH = 10_000;

export function presentOf({ checkpoints, cursor }: Timeline): Checkpoint {
  return checkpoints[cursor] as Checkpoint;
}

// Keyed by snapshots, which never change.
const undoCosts = new WeakMap<Snapshot, { before: Snapshot; bytes: number }>();

/** The bytes that undoing from one checkpoint to the other brings back. */
function undoCost({ world: { files: before } }: Checkpoint, { world: { files: after } }: Checkpoint): number {
  const known = undoCosts.get(after);
  if (known?.before === before) return known.bytes;
  const bytes = changesBetween(after, before).reduce(
    (sum, { node }) => sum + (node?.kind === 'file' ? node.data.length : 0),
    0,
  );
  undoCosts.set(after, { before, bytes });
  return bytes;
}

/** Makes the checkpoint the present, with the old present one undo away. */
export function pushCheckpoint(timeline: Timeline, checkpoint: Checkpoint): Timeline {
  const kept = [checkpoint];
  let bytes = 0;
  for (const earlier of timeline.checkpoints.slice(0, timeline.cursor + 1).reverse()) {
    bytes += undoCost(earlier, kept.at(-1) as Checkpoint);
    if (kept.length > MAX_UNDO_STEPS || (kept.length > 1 && bytes > MAX_UNDO_BYTES)) break;
    kept.push(earlier);
  }
  return { ...timeline, checkpoints: kept.reverse(), cursor: kept.length - 1 };
}

/** Changes the present without an undo step, and keeps what can be redone. */
export function amendPresent(timeline: Timeline, checkpoint: Checkpoint): Timeline {
  return { ...timeline, checkpoints: timeline.checkpoints.with(timeline.cursor, checkpoint) };
}

export function rememberLine(timeline: Timeline, line: string): Timeline {
  if (!line.trim() || line.length > MAX_HISTORY_LINE_LENGTH) return timeline;
  return { ...timeline, history: [...timeline.history, line].slice(-MAX_HISTORY_LINES) };
}
