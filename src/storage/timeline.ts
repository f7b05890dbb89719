import type { Progress } from '../lesson/tutor.ts';
import type { World } from '../playground/playground.ts';
import type { ShellState } from '../shell/shell.ts';

/** A state that can be returned to. It never changes. */
export interface Checkpoint {
  readonly world: World;
  /** Undefined in a sandbox. */
  readonly progress?: Progress<ShellState>;
  /** How the lesson's step began; undefined if this is that moment. */
  readonly stepStart?: Checkpoint;
}

/** A workspace: its checkpoints in the order of undo and redo, and the lines typed. */
export interface Timeline {
  readonly checkpoints: readonly Checkpoint[];
  /** Which checkpoint is the present. */
  readonly cursor: number;
  readonly history: readonly string[];
}

export const MAX_UNDO_STEPS = 100;
export const MAX_HISTORY_LINES = 1000;
/** A longer line, such as a huge paste, is run but not remembered. */
export const MAX_HISTORY_LINE_LENGTH = 10_000;

export function presentOf({ checkpoints, cursor }: Timeline): Checkpoint {
  return checkpoints[cursor] as Checkpoint;
}

/** Makes the checkpoint the present, with the old present one undo away. */
export function pushCheckpoint(timeline: Timeline, checkpoint: Checkpoint): Timeline {
  const checkpoints = [...timeline.checkpoints.slice(0, timeline.cursor + 1), checkpoint].slice(-MAX_UNDO_STEPS - 1);
  return { ...timeline, checkpoints, cursor: checkpoints.length - 1 };
}

/** Changes the present without an undo step, and keeps what can be redone. */
export function amendPresent(timeline: Timeline, checkpoint: Checkpoint): Timeline {
  return { ...timeline, checkpoints: timeline.checkpoints.with(timeline.cursor, checkpoint) };
}

export function rememberLine(timeline: Timeline, line: string): Timeline {
  if (!line.trim() || line.length > MAX_HISTORY_LINE_LENGTH) return timeline;
  return { ...timeline, history: [...timeline.history, line].slice(-MAX_HISTORY_LINES) };
}
