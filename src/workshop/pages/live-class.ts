import { useLayoutEffect, useState } from 'preact/hooks';
import type { StreamEvent, WorkshopClient } from '../client.ts';
import type { Learner, Workshop } from '../protocol.ts';

/** A large class changes dozens of times a second, which nobody can read. */
const REDRAW_MS = 100;

export interface LiveClass {
  readonly workshop?: Workshop;
  readonly learners: ReadonlyMap<string, Learner>;
  /** On the server's clock. */
  readonly now: number;
  readonly online: boolean;
  readonly gone: boolean;
}

/** The class as the instructor's stream tells it. Its pings redraw the page too, so times and silences stay current. */
export function useLiveClass(client: WorkshopClient): LiveClass {
  const [shown, setShown] = useState<LiveClass>({ learners: new Map(), now: 0, online: true, gone: false });
  useLayoutEffect(() => {
    const stop = new AbortController();
    const learners = new Map<string, Learner>();
    let { workshop, online, gone, now } = shown;
    let clockOffset = 0;
    let redraw: ReturnType<typeof setTimeout> | undefined;

    function hear(message: StreamEvent): void {
      online = message.type !== 'lost';
      gone = message.type === 'gone';
      if (message.type === 'workshop') workshop = message.workshop;
      if (message.type === 'learners') {
        clockOffset = message.now - Date.now();
        if (message.complete) learners.clear();
        for (const learner of message.learners) learners.set(learner.id, learner);
        for (const id of message.removed) learners.delete(id);
      }
      // Time stands still while the server is out of reach, or everyone would seem to have left.
      if (online) now = Date.now() + clockOffset;
      if (redraw !== undefined) return;
      redraw = setTimeout(() => {
        redraw = undefined;
        setShown({ workshop, learners: new Map(learners), now, online, gone });
      }, REDRAW_MS);
    }

    void client.follow('host/stream', hear, stop.signal);
    return () => stop.abort();
  }, []);
  return shown;
}
