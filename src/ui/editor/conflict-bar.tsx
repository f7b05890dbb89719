import type { VNode } from 'preact';
import { visible } from '../terminal/visible.ts';
import type { ConflictStatus } from './conflict-marks.ts';
import type { Side } from './conflicts.ts';

interface ConflictBarProps {
  /** Undefined once the last conflict has gone. */
  readonly status: ConflictStatus | undefined;
  readonly onTake: (side: Side) => void;
  readonly onNext: () => void;
}

/** Each button repeats its marker's label, because in a rebase "ours" is not the side that a learner expects. */
export function ConflictBar({ status, onTake, onNext }: ConflictBarProps): VNode {
  const take = (side: Side, label?: string): VNode => (
    <button type="button" class={`tool take ${side}`} onClick={() => onTake(side)}>
      Take {side} {label && <bdi>{visible(label)}</bdi>}
    </button>
  );
  return (
    <div class="conflict-bar">
      <p role="status">
        {status
          ? `Conflict ${status.number} of ${status.count}`
          : 'No conflicts are left. Read the result and save it, then mark the file as resolved in the terminal.'}
      </p>
      {status && take('ours', status.ours)}
      {status && take('theirs', status.theirs)}
      {status && take('both')}
      {status && status.count > 1 && (
        <button type="button" class="tool" aria-label="Next conflict" onClick={onNext}>
          Next
        </button>
      )}
    </div>
  );
}
