import { HTTPException } from 'hono/http-exception';

export interface Rate {
  readonly burst: number;
  readonly perSecond: number;
}

/** Counted in each server process. Those by address leave room for a whole class behind one router. */
export const RATES = {
  requestsByAddress: { burst: 20_000, perSecond: 2000 },
  startsByAddress: { burst: 30, perSecond: 1 / 60 },
  wrongHostKeysByAddress: { burst: 10, perSecond: 1 / 30 },
  joinsByAddress: { burst: 2000, perSecond: 2 },
  /** Everyone in a class of 300 may mistype. Trying half of all codes would still take 14 years. */
  wrongCodesByAddress: { burst: 400, perSecond: 1 },
  /** A request costs one, and one more for each of its events. */
  byLearner: { burst: 1000, perSecond: 10 },
  byInstructor: { burst: 600, perSecond: 30 },
} as const satisfies Record<string, Rate>;

/** Beyond this the longest idle are forgotten, so that made-up callers cannot fill the memory. */
const MOST_CALLERS = 50_000;

/** A token bucket for each caller. */
export class Throttle {
  private readonly buckets = new Map<string, { readonly tokens: number; readonly at: number }>();

  constructor(
    private readonly rate: Rate,
    private readonly now: () => number,
  ) {}

  /** Refuses a caller who could not pay, and otherwise gives what they have. */
  check(caller: string, cost = 1): number {
    const { burst, perSecond } = this.rate;
    const bucket = this.buckets.get(caller);
    const tokens = bucket
      ? Math.min(burst, bucket.tokens + (Math.max(0, this.now() - bucket.at) / 1000) * perSecond)
      : burst;
    if (tokens < cost) throw new HTTPException(429, { message: 'Too many tries. Wait a moment, then try again.' });
    return tokens;
  }

  charge(caller: string, cost = 1): void {
    const tokens = this.check(caller, cost) - cost;
    this.buckets.delete(caller);
    this.buckets.set(caller, { tokens, at: this.now() });
    if (this.buckets.size > MOST_CALLERS) this.buckets.delete(this.buckets.keys().next().value as string);
  }
}
