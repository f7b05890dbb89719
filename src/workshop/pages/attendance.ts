import { loadLessonSource } from '../../ui/site/built-in-lessons.ts';
import { type StreamEvent, WorkshopClient } from '../client.ts';
import type { Happening } from '../protocol.ts';
import { brought, type Membership, type Memberships } from './membership.ts';
import { Outbox, Unsent } from './outbox.ts';
import { prefetchApp } from './prefetch.ts';
import { StoredValue } from './stored-value.ts';

/** A learner's side of a workshop in one tab: reports what they do, and follows the instructor's orders. */
export class Attendance {
  online = true;
  private isBusy = false;
  private readonly stop = new AbortController();
  private readonly sources = new Map<string, string | undefined>();
  private readonly client: WorkshopClient;
  private readonly outbox: Outbox;

  constructor(
    public membership: Membership,
    private readonly memberships: Memberships,
    private readonly onChange: () => void,
  ) {
    this.membership = brought(membership);
    this.client = new WorkshopClient(location.href, membership.token);
    const unsent = new StoredValue(`unsent/${membership.workshop.code}`, Unsent, []);
    this.outbox = new Outbox(unsent, this.client, this.stop.signal, (reached) => this.setOnline(reached));
  }

  start(): void {
    this.change({});
    if (!this.membership.gone)
      void this.client.follow('learner/stream', (message) => this.hear(message), this.stop.signal);
  }

  leave(): void {
    this.stop.abort();
  }

  async lessonSource(id: string): Promise<string | undefined> {
    if (!this.sources.has(id)) this.sources.set(id, await loadLessonSource(id));
    return this.sources.get(id);
  }

  /** Fetches what the rest of the workshop needs, while the server can be reached. */
  async stockUp(): Promise<void> {
    for (const { id } of this.membership.workshop.lessons) await this.lessonSource(id);
    await prefetchApp();
  }

  report(happening: Happening): void {
    if (!this.membership.gone) this.outbox.add(happening);
  }

  setHand(raised: boolean): void {
    this.report({ kind: 'hand', raised });
    this.change({ handRaised: raised });
  }

  /** Nobody is brought elsewhere in the middle of a command, which may have an editor open. */
  setBusy(isBusy: boolean): void {
    this.isBusy = isBusy;
    if (!isBusy && brought(this.membership) !== this.membership) this.change({});
  }

  change(change: Partial<Membership>): void {
    const changed = { ...this.membership, ...change };
    this.membership = this.isBusy ? changed : brought(changed);
    this.memberships.update((all) => ({ ...all, [changed.workshop.code]: this.membership }));
    this.onChange();
  }

  private hear(message: StreamEvent): void {
    if (message.type === 'lost') this.setOnline(false);
    else if (message.type === 'ping') this.outbox.answerPing();
    else if (message.type === 'workshop') this.change({ workshop: message.workshop });
    else if (message.type === 'gone') this.change({ gone: true, handRaised: false });
    // While a hand is on its way to the server, this page knows better.
    else if (message.type === 'you' && !this.outbox.hasHand) this.change({ handRaised: message.handRaised });
    // Every new stream says this, so whatever waited for the network goes now.
    if (message.type === 'you') void this.outbox.send();
  }

  private setOnline(online: boolean): void {
    if (online === this.online) return;
    this.online = online;
    this.onChange();
  }
}
