import type { VNode } from 'preact';
import { useCallback, useState } from 'preact/hooks';

/** Enough to look back over a step's work. */
const ENTRIES_KEPT = 20;

/** An unseen log that screen readers read out as it grows, and the function that adds to it. */
export function useSpokenLog(): [log: VNode, speak: (text: string) => void] {
  const [entries, setEntries] = useState<readonly { id: number; text: string }[]>([]);
  const speak = useCallback((text: string): void => {
    if (text)
      setEntries((earlier) => [...earlier.slice(1 - ENTRIES_KEPT), { id: (earlier.at(-1)?.id ?? 0) + 1, text }]);
  }, []);
  const log = (
    <div class="spoken" role="log" aria-label="Recent output">
      {entries.map(({ id, text }) => (
        <pre key={id}>{text}</pre>
      ))}
    </div>
  );
  return [log, speak];
}
