import * as v from 'valibot';
import { Refusal, retryDelay, type WorkshopClient } from '../client.ts';
import { Happening, LIMITS, newId, PING_MS } from '../protocol.ts';
import type { StoredValue } from './stored-value.ts';

export const Unsent = v.array(v.object({ id: v.string(), at: v.number(), happening: Happening }));
type Unsent = v.InferOutput<typeof Unsent>;

/** The server will never take these events, and they must not hold up those behind them. */
const HOPELESS = [400, 401, 413];

/** Only the newest scene is ever shown, and dropping the others keeps a long wait within the storage quota. */
function withoutScenes(events: Unsent): Unsent {
  return events.map(({ happening, ...event }) => ({
    ...event,
    happening: happening.kind === 'progress' ? { ...happening, scene: undefined } : happening,
  }));
}

/** Keeps a learner's events, through reloads, until the server has acknowledged them. */
export class Outbox {
  private isSending = false;
  private answeredAt = Number.NEGATIVE_INFINITY;
  private failures = 0;
  private retry: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly stored: StoredValue<Unsent>,
    private readonly client: Pick<WorkshopClient, 'post'>,
    private readonly stop: AbortSignal,
    private readonly onAttempt: (reached: boolean) => void,
  ) {}

  get hasHand(): boolean {
    return this.stored.read().some(({ happening }) => happening.kind === 'hand');
  }

  add(happening: Happening): void {
    const event = { id: newId(), at: Date.now(), happening };
    this.stored.update((events) => [...(happening.kind === 'progress' ? withoutScenes(events) : events), event]);
    void this.send();
  }

  /** Shows that the learner is still there, unless a recent post has. */
  answerPing(): void {
    if (Date.now() - this.answeredAt > PING_MS / 2) void this.send();
  }

  async send(): Promise<void> {
    if (this.isSending || this.stop.aborted) return;
    clearTimeout(this.retry);
    this.isSending = true;
    try {
      do await this.sendOldest();
      while (this.stored.read().length > 0);
      this.failures = 0;
    } catch {
      this.retry = setTimeout(() => void this.send(), retryDelay(this.failures++));
    }
    this.isSending = false;
    this.onAttempt(this.failures === 0);
  }

  private async sendOldest(): Promise<void> {
    const events = this.stored
      .read()
      .slice(0, LIMITS.eventsPerPost)
      .map(({ at, ...event }) => ({ ...event, ageMs: Math.min(Math.max(0, Date.now() - at), LIMITS.eventAgeMs) }));
    await this.client.post('learner/events', { events }).catch((error: unknown) => {
      if (!(error instanceof Refusal && HOPELESS.includes(error.status))) throw error;
    });
    this.answeredAt = Date.now();
    if (events.length > 0) this.stored.update((all) => all.filter(({ id }) => !events.some((sent) => sent.id === id)));
  }
}
