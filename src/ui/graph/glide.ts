import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** The same as the transitions of the dots and lines in graph.css, so that all move as one. */
const TIMING = { duration: 350, easing: 'ease-in-out' };

interface Point {
  readonly x: number;
  readonly y: number;
}

/**
 * After each drawing, slides every `data-glide` element from where the one of that name was before, and fades in those
 * that are new. A branch's label is a new element on each commit, so no CSS transition could carry it along.
 * Without `drawn`, nothing moves.
 */
export function useGlide(container: RefObject<HTMLElement | null>, drawn: unknown): void {
  const earlier = useRef<ReadonlyMap<string | undefined, Point>>(undefined);
  useLayoutEffect(() => {
    if (!drawn) {
      earlier.current = undefined;
      return;
    }
    const elements = [...(container.current?.querySelectorAll<HTMLElement>('[data-glide]') ?? [])];
    const before = earlier.current;
    const now = new Map(elements.map((part) => [part.dataset.glide, { x: part.offsetLeft, y: part.offsetTop }]));
    // A pane that is out of sight has no layout to start from.
    earlier.current = container.current?.offsetParent ? now : undefined;
    if (!before || matchMedia('(prefers-reduced-motion: reduce)').matches) return;
    for (const element of elements) {
      const [from, to] = [before.get(element.dataset.glide), now.get(element.dataset.glide)];
      if (!from || !to) element.animate({ opacity: [0, 0, 1] }, TIMING);
      else if (from.x !== to.x || from.y !== to.y)
        element.animate({ translate: [`${from.x - to.x}px ${from.y - to.y}px`, '0 0'] }, TIMING);
    }
  }, [drawn]);
}
