import type { ServerResponse } from 'node:http';
import { PING_MS, type StreamMessage } from '../protocol.ts';

/** A reader this far behind is dropped; when it returns it gets the present state instead. */
const MOST_UNSENT_BYTES = 4 * 1024 * 1024;

export function frameOf(message: StreamMessage): string {
  return `data: ${JSON.stringify(message)}\n\n`;
}

/** Server-sent events, written straight to the socket so that a stalled reader can be seen. */
export class EventStream {
  constructor(
    private readonly response: ServerResponse,
    onClose: () => void,
  ) {
    // The second header stops nginx from holding events back.
    response.writeHead(200, { 'Content-Type': 'text/event-stream', 'X-Accel-Buffering': 'no' });
    const pings = setInterval(() => this.send(frameOf({ type: 'ping' })), PING_MS);
    response.once('close', () => {
      clearInterval(pings);
      onClose();
    });
  }

  send(frame: string): void {
    if (this.response.writableLength > MOST_UNSENT_BYTES) this.drop();
    else if (!this.response.writableEnded) this.response.write(frame);
  }

  sayGone(): void {
    this.send(frameOf({ type: 'gone' }));
    this.response.end();
  }

  drop(): void {
    this.response.destroy();
  }
}
