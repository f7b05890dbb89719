/** Scrolls the lesson as little as shows the element. `scrollIntoView` would move a page that embeds it too. */
export function revealInLesson(element: Element | null | undefined): void {
  if (!element) return;
  for (let scroller = element.parentElement; scroller?.closest('.lesson-pane'); scroller = scroller.parentElement) {
    const [box, frame] = [element.getBoundingClientRect(), scroller.getBoundingClientRect()];
    const covered = Number.parseFloat(getComputedStyle(scroller).scrollPaddingBottom) || 0;
    scroller.scrollTop += Math.min(box.top - frame.top, Math.max(0, box.bottom + covered - frame.bottom));
  }
}
