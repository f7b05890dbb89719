import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Server, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { INSECURE_HOST } from '../test/browser/chrome.ts';

const BYTES_PER_MS = 10e6 / 8 / 1000;
const ROUND_TRIP_MS = 40;
/** Connections take turns on the line in pieces of this size. */
const PIECE_BYTES = 8192;
/** How far ahead of the line a connection may queue, which makes up for late timers. */
const QUEUE_MS = 10;

export interface Traffic {
  readonly requests: number;
  /** Towards the browser, headers included. */
  readonly bytes: number;
}

/** One direction of a connection: things happen in order, and none before its time. */
function inOrder(): (time: number, happen: () => void) => void {
  let earlier = Promise.resolve();
  return (time, happen) => {
    earlier = earlier.then(async () => {
      if (time > performance.now()) await sleep(time - performance.now());
      happen();
    });
  };
}

/**
 * A proxy that puts 10 Mbit/s and a 40 ms round trip between the browser and a site on this machine. Unlike the
 * browser's own throttling, it charges a round trip for each new connection, and treats workers like pages.
 */
export class SlowNetwork {
  /** When each request set out, and each piece of an answer arrived. */
  private readonly traffic: (Traffic & { readonly time: number })[] = [];
  private busyUntil = 0;
  private readonly server: Server;

  private constructor(site: URL) {
    this.server = createServer({ noDelay: true }, (browser) =>
      this.join(browser, connect({ host: site.hostname, port: Number(site.port), noDelay: true })),
    );
  }

  static async inFrontOf(site: string): Promise<SlowNetwork> {
    const network = new SlowNetwork(new URL(site));
    await once(network.server.listen(0, '127.0.0.1'), 'listening');
    return network;
  }

  /** Not a secure context, so no service worker helps. */
  get site(): string {
    return `http://${INSECURE_HOST}:${(this.server.address() as AddressInfo).port}/`;
  }

  /** Times are as `performance.now` gives them. */
  trafficUntil(end: number = Infinity): Traffic {
    const total = (part: keyof Traffic): number =>
      this.traffic.reduce((sum, entry) => sum + (entry.time <= end ? entry[part] : 0), 0);
    return { requests: total('requests'), bytes: total('bytes') };
  }

  /** Gives the time at which the last byte arrived. */
  async untilQuiet(): Promise<number> {
    while (performance.now() < this.busyUntil + 2000) await sleep(100);
    return this.busyUntil + ROUND_TRIP_MS / 2;
  }

  close(): void {
    this.server.close();
  }

  private join(browser: Socket, site: Socket): void {
    const connected = performance.now() + ROUND_TRIP_MS;
    const send = inOrder();
    browser.on('data', (data) => {
      if (data.toString('latin1').startsWith('GET '))
        this.traffic.push({ time: performance.now(), requests: 1, bytes: 0 });
      send(Math.max(performance.now(), connected) + ROUND_TRIP_MS / 2, () => site.write(data));
    });
    browser.on('error', () => {}).on('close', () => site.destroy());
    this.deliver(site, browser).catch(() => browser.destroy());
  }

  private async deliver(site: Socket, browser: Socket): Promise<void> {
    const send = inOrder();
    for await (const data of site as AsyncIterable<Buffer>) {
      for (let at = 0; at < data.length; at += PIECE_BYTES) {
        const piece = data.subarray(at, at + PIECE_BYTES);
        this.busyUntil = Math.max(this.busyUntil, performance.now()) + piece.length / BYTES_PER_MS;
        const time = this.busyUntil + ROUND_TRIP_MS / 2;
        this.traffic.push({ time, requests: 0, bytes: piece.length });
        send(time, () => browser.write(piece));
        const ahead = this.busyUntil - performance.now();
        if (ahead > QUEUE_MS) await sleep(ahead - QUEUE_MS);
      }
    }
    send(0, () => browser.end());
  }
}
