import type { Learner } from '../protocol.ts';
import type { Sql } from './database.ts';
import { type EventStream, frameOf } from './event-stream.ts';
import { readLearners } from './learners.ts';
import type { Notice } from './notices.ts';
import { workshopByCode } from './workshops.ts';

/** Whose stream it is: a learner's id, or this. */
export const INSTRUCTOR = 'instructor';

class Backlog {
  workshop = false;
  readonly changed = new Set<string>();
  /** Learners whose own pages must hear of the change. */
  readonly personal = new Set<string>();
  readonly newcomers = new Map<EventStream, string>();
}

/** The streams that one process holds for one workshop. It reads and sends in turn, so no old state follows a newer. */
export class Room {
  private readonly streams = new Map<string, Set<EventStream>>();
  private backlog: Backlog | undefined;
  private isSending = false;

  constructor(
    private readonly code: string,
    private readonly sql: Sql,
    private readonly now: () => number,
  ) {}

  get isEmpty(): boolean {
    return this.streams.size === 0;
  }

  streamsOf(owner: string): EventStream[] {
    return [...(this.streams.get(owner) ?? [])];
  }

  enter(owner: string, stream: EventStream): void {
    this.streams.set(owner, new Set([...this.streamsOf(owner), stream]));
    this.note((backlog) => {
      backlog.newcomers.set(stream, owner);
      if (owner !== INSTRUCTOR) backlog.personal.add(owner);
    });
  }

  leave(owner: string, stream: EventStream): void {
    this.streams.get(owner)?.delete(stream);
    if (this.streams.get(owner)?.size === 0) this.streams.delete(owner);
  }

  hear({ about, learners }: Notice): void {
    this.note((backlog) => {
      backlog.workshop ||= about === 'workshop';
      for (const id of learners) {
        if (this.streams.has(INSTRUCTOR)) backlog.changed.add(id);
        if (about === 'personal' && this.streams.has(id)) backlog.personal.add(id);
      }
    });
  }

  /** Each page then reconnects and is sent the present state, which makes up for whatever it missed. */
  dropAll(): void {
    for (const stream of this.everyStream()) stream.drop();
  }

  private everyStream(): EventStream[] {
    return [...this.streams.values()].flatMap((streams) => [...streams]);
  }

  private note(change: (backlog: Backlog) => void): void {
    this.backlog ??= new Backlog();
    change(this.backlog);
    if (!this.isSending) void this.sendAll();
  }

  private async sendAll(): Promise<void> {
    this.isSending = true;
    for (let backlog = this.backlog; backlog; backlog = this.backlog) {
      this.backlog = undefined;
      await this.send(backlog).catch(() => this.dropAll());
    }
    this.isSending = false;
  }

  private async send({ workshop: workshopChanged, changed, personal, newcomers }: Backlog): Promise<void> {
    if (workshopChanged || newcomers.size > 0) {
      const workshop = await workshopByCode(this.sql, this.code);
      if (!workshop) {
        for (const stream of this.everyStream()) stream.sayGone();
        return;
      }
      const frame = frameOf({ type: 'workshop', workshop });
      for (const stream of workshopChanged ? this.everyStream() : newcomers.keys()) stream.send(frame);
    }
    const complete = [...newcomers.values()].includes(INSTRUCTOR);
    const ids = complete ? undefined : [...new Set([...changed, ...personal])];
    if (ids?.length === 0) return;
    const learners = await readLearners(this.sql, this.code, ids);
    const byId = new Map(learners.map((learner) => [learner.id, learner]));
    for (const id of personal) this.tell(id, byId.get(id));
    const removed = [...changed].filter((id) => !byId.has(id));
    const frame = frameOf({ type: 'learners', now: this.now(), complete, learners, removed });
    for (const stream of this.streamsOf(INSTRUCTOR)) stream.send(frame);
  }

  private tell(id: string, learner: Learner | undefined): void {
    for (const stream of this.streamsOf(id)) {
      if (learner) stream.send(frameOf({ type: 'you', name: learner.name, handRaised: learner.handSince !== null }));
      else stream.sayGone();
    }
  }
}
