import type { Pause } from '../../lesson/dead-end.ts';

/** The longest that a typed line waits for the work, unless one of its commands takes longer. */
const TURN_MILLISECONDS = 4;

class Superseded extends Error {}

/** Runs work that lets messages through whenever it pauses. Gives undefined once the result is no longer wanted. */
export async function inBackground<T>(
  work: (pause: Pause) => Promise<T>,
  isWanted: () => boolean,
): Promise<T | undefined> {
  let turnStart = performance.now();
  async function pause(): Promise<void> {
    if (performance.now() - turnStart > TURN_MILLISECONDS) {
      await new Promise<void>((resolve) => setTimeout(resolve));
      turnStart = performance.now();
    }
    if (!isWanted()) throw new Superseded();
  }
  try {
    const result = isWanted() ? await work(pause) : undefined;
    return isWanted() ? result : undefined;
  } catch (error) {
    if (error instanceof Superseded) return undefined;
    throw error;
  }
}
