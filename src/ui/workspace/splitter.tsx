import type { TargetedPointerEvent, VNode } from 'preact';

/** Percentages of the workspace that each resizable pane takes. */
export interface PaneSizes {
  /** The lesson, or in a sandbox the graph, beside the terminal. */
  readonly side: number;
  /** The graph under a lesson's terminal. */
  readonly below: number;
  /** What is above the terminal on a narrow screen. */
  readonly above: number;
}

export const DEFAULT_PANE_SIZES: PaneSizes = { side: 37, below: 30, above: 50 };

const SMALLEST = 15;
const LARGEST = 75;
const KEY_STEP = 3;
const KEY_DIRECTIONS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

interface SplitterProps {
  readonly pane: keyof PaneSizes;
  readonly label: string;
  readonly sizes: PaneSizes;
  readonly onResize: (sizes: PaneSizes) => void;
}

/** The draggable edge of a pane. It must be a child of the element that the sizes are shares of. */
export function Splitter({ pane, label, sizes, onResize }: SplitterProps): VNode {
  const resize = (size: number): void =>
    onResize({ ...sizes, [pane]: Math.round(Math.max(SMALLEST, Math.min(LARGEST, size)) * 10) / 10 });

  function onPointerMove({ currentTarget, pointerId, clientX, clientY }: TargetedPointerEvent<HTMLElement>): void {
    const box = currentTarget.parentElement?.getBoundingClientRect();
    if (!box || !currentTarget.hasPointerCapture(pointerId)) return;
    const fromTop = (clientY - box.top) / box.height;
    resize(100 * { side: (clientX - box.left) / box.width, above: fromTop, below: 1 - fromTop }[pane]);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const direction = KEY_DIRECTIONS[event.key];
    if (!direction) return;
    event.preventDefault();
    resize(sizes[pane] + KEY_STEP * (pane === 'below' ? -direction : direction));
  }

  return (
    <hr
      class={`splitter splitter-${pane}`}
      tabIndex={0}
      aria-label={label}
      aria-orientation={pane === 'side' ? 'vertical' : 'horizontal'}
      aria-valuenow={Math.round(sizes[pane])}
      aria-valuemin={SMALLEST}
      aria-valuemax={LARGEST}
      onPointerDown={(event) => {
        event.preventDefault();
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={onPointerMove}
      onKeyDown={onKeyDown}
      onDblClick={() => resize(DEFAULT_PANE_SIZES[pane])}
    />
  );
}
