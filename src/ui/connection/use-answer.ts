import { useEffect, useState } from 'preact/hooks';

/** Long enough for the prompt to be drawn, and for the next line of a paste to start first. */
const PAUSE_MS = 80;

/**
 * The latest answer to a question for the worker, asked again whenever `inputs` change and there is a question.
 * A failure leaves no answer: the prompt loop is what reports a lost worker.
 */
export function useAnswer<T>(
  ask: (() => Promise<T>) | undefined,
  inputs: readonly unknown[],
  pause: number = PAUSE_MS,
): T | undefined {
  const [answer, setAnswer] = useState<T>();
  useEffect(() => {
    if (!ask) return;
    let wanted = true;
    const timer = setTimeout(async () => {
      const latest = await ask().catch(() => undefined);
      if (wanted) setAnswer(latest);
    }, pause);
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [ask !== undefined, ...inputs]);
  return answer;
}
