import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono, type MiddlewareHandler } from 'hono';
import { listen } from '../../src/cli/site-server.ts';

const SUB_PATH = '/courses/git';

export interface StaticHost {
  /** Of the site's root, with the final slash. */
  readonly url: string;
  stop(): void;
}

/** Serves a built site from a sub-path, as any host of plain files might. `around` sees each request first. */
export async function hostSite(folder: string, around: MiddlewareHandler = (_, next) => next()): Promise<StaticHost> {
  const app = new Hono();
  app.get(
    `${SUB_PATH}/*`,
    around,
    serveStatic({ root: folder, rewriteRequestPath: (path) => path.slice(SUB_PATH.length) }),
  );
  const server = (await listen(app, '127.0.0.1', [0])) as Server;
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${SUB_PATH}/`,
    stop: () => server.close().closeAllConnections(),
  };
}
