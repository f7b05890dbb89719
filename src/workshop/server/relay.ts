import type { ServerResponse } from 'node:http';
import { type Database, OnDemand } from './database.ts';
import { EventStream } from './event-stream.ts';
import { CHANNEL, type Notice } from './notices.ts';
import { INSTRUCTOR, Room } from './room.ts';

/** One more drops the oldest, which is most likely a connection that died unnoticed. */
const MOST_STREAMS = { learner: 5, instructor: 50 };

/** Passes what any server process has committed on to the pages that are connected to this one. */
export class Relay {
  private readonly rooms = new Map<string, Room>();
  private readonly listening = new OnDemand(() => this.listen());

  constructor(
    private readonly database: Database,
    private readonly now: () => number,
  ) {}

  /** `onLeft` is called when the owner's last stream to this process closes. */
  async serve(code: string, owner: string, response: ServerResponse, onLeft?: () => void): Promise<void> {
    await this.listening.get();
    if (response.destroyed) return;
    const room = this.rooms.get(code) ?? new Room(code, this.database, this.now);
    this.rooms.set(code, room);
    const stream: EventStream = new EventStream(response, () => {
      room.leave(owner, stream);
      if (room.isEmpty) this.rooms.delete(code);
      if (room.streamsOf(owner).length === 0) onLeft?.();
    });
    room.enter(owner, stream);
    const most = owner === INSTRUCTOR ? MOST_STREAMS.instructor : MOST_STREAMS.learner;
    for (const surplus of room.streamsOf(owner).slice(0, -most)) surplus.drop();
  }

  private listen(): Promise<void> {
    const hear = (payload: string): void => {
      const notice: Notice = JSON.parse(payload);
      this.rooms.get(notice.code)?.hear(notice);
    };
    return this.database.listen(CHANNEL, hear, () => {
      this.listening.forget();
      for (const room of this.rooms.values()) room.dropAll();
    });
  }
}
