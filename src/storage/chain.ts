import { applyChanges, changesBetween } from '../fs/changes.ts';
import {
  type CheckpointRecord,
  DamagedRecord,
  decodeRecord,
  encodeRecord,
  RECORD_VERSION,
  type RecordVersion,
} from './record.ts';
import { shorten, spellOut } from './shorthand.ts';
import { type Checkpoint, MAX_HISTORY_LINES, presentOf, type Timeline } from './timeline.ts';

function reachable({ checkpoints }: Timeline): Set<Checkpoint> {
  return new Set(
    checkpoints.flatMap((checkpoint) => (checkpoint.stepStart ? [checkpoint.stepStart, checkpoint] : checkpoint)),
  );
}

/** The lines at the end of `now` that `before` lacked; both are the newest part of one growing list. */
function addedLines(before: readonly string[], now: readonly string[]): string[] {
  if (before === now) return [];
  let kept = Math.min(before.length, now.length);
  while (kept && !before.slice(-kept).every((line, i) => line === now[i])) kept--;
  return now.slice(kept);
}

/** A run of records: the first holds a whole timeline, and each later one only what is new. A chain never changes. */
export class Chain {
  constructor(
    /** What the records add up to. */
    readonly timeline?: Timeline,
    private readonly ids: ReadonlyMap<Checkpoint, number> = new Map(),
  ) {}

  /** The record that brings the chain to this timeline, and the chain with it. */
  extend(timeline: Timeline, version: RecordVersion = RECORD_VERSION): { bytes: Uint8Array; chain: Chain } {
    const known = new Map(this.ids);
    const checkpoints: CheckpointRecord[] = [];
    let nextId = Math.max(-1, ...known.values()) + 1;
    let base = this.timeline && presentOf(this.timeline);
    const live = reachable(timeline);
    for (const checkpoint of live) {
      if (known.has(checkpoint)) continue;
      const { world, progress, stepStart, typed } = checkpoint;
      const record = {
        id: nextId,
        base: base && known.get(base),
        clock: world.files.clock,
        changes: changesBetween(base?.world.files, world.files),
        shell: world.shell,
        progress,
        stepStart: stepStart && known.get(stepStart),
        typed,
      };
      checkpoints.push(base && version > 1 ? shorten(record, base) : record);
      known.set(checkpoint, nextId++);
      base = checkpoint;
    }
    const bytes = encodeRecord(
      {
        checkpoints,
        timeline: timeline.checkpoints.map((checkpoint) => known.get(checkpoint) as number),
        cursor: timeline.cursor,
        lines: addedLines(this.timeline?.history ?? [], timeline.history),
      },
      version,
    );
    return { bytes, chain: new Chain(timeline, new Map([...known].filter(([checkpoint]) => live.has(checkpoint)))) };
  }

  /** The chain with a stored record after it. Throws `DamagedRecord` or `NewerRecord`. */
  read(bytes: Uint8Array, newest?: RecordVersion): Chain {
    const record = decodeRecord(bytes, newest);
    const byId = new Map([...this.ids].map(([checkpoint, id]) => [id, checkpoint]));
    const find = (id: number): Checkpoint => {
      const checkpoint = byId.get(id);
      if (!checkpoint) throw new DamagedRecord('a record before it is missing');
      return checkpoint;
    };
    for (const stored of record.checkpoints) {
      const base = stored.base === undefined ? undefined : find(stored.base);
      const { id, clock, changes, shell, progress, stepStart, typed } = spellOut(stored, base);
      const files = applyChanges(base?.world.files, changes, clock);
      if (!files) throw new DamagedRecord('it does not fit the record before it');
      byId.set(id, {
        world: { files, shell },
        progress,
        stepStart: stepStart === undefined ? undefined : find(stepStart),
        typed,
      });
    }
    if (record.cursor >= record.timeline.length) throw new DamagedRecord('it has no present state');
    const history = [...(this.timeline?.history ?? []), ...record.lines].slice(-MAX_HISTORY_LINES);
    const timeline = { checkpoints: record.timeline.map(find), cursor: record.cursor, history };
    const live = reachable(timeline);
    return new Chain(
      timeline,
      new Map([...byId].flatMap(([id, checkpoint]) => (live.has(checkpoint) ? [[checkpoint, id]] : []))),
    );
  }
}
