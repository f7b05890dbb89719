import { once } from 'node:events';
import { readdir, realpath } from 'node:fs/promises';
import { join, sep } from 'node:path';
import { createAdaptorServer, type ServerType } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { compress } from 'hono/compress';
import { cors } from 'hono/cors';
import { HTTPException } from 'hono/http-exception';
import { API_PATH, ASSET_LIST_PATH } from '../workshop/protocol.ts';
import { type ApiSettings, workshopApi } from '../workshop/server/api.ts';
import { CliError } from './command.ts';

/** Sent with every file, since a worker takes its policy from its own script's response. */
const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  // Python is WebAssembly. No text is ever run as JavaScript.
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self'",
  // xterm and CodeMirror write <style> elements, and xterm takes no nonce.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  // A busy Python hears of Ctrl-C by reading an object URL, which never leaves the browser.
  "connect-src 'self' blob:",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** A page may fetch a lesson from anywhere. The worker, where a lesson's Python runs, may not. */
const PAGE_POLICY = CONTENT_SECURITY_POLICY.replace("connect-src 'self'", 'connect-src *');

/** `serveStatic` refuses `..`, but it would follow a symbolic link out of the folder. */
async function refuseOutside(folder: string, path: string): Promise<void> {
  const [root, file] = await Promise.all([realpath(folder), realpath(path)]);
  if (!file.startsWith(root + sep)) throw new HTTPException(404, { message: '404 Not Found' });
}

/** `course` answers first, with an author's lessons. */
export function siteApp(folder: string, workshops: ApiSettings, course?: Hono): Hono {
  const app = new Hono();
  app.route(`/${API_PATH}`, workshopApi(workshops));
  // Short enough to copy from a projector.
  app.get('/join', (context) => context.redirect('./#/join'));
  app.use(compress());
  app.use(async (context, next) => {
    await next();
    // Files under assets/, and Python's, carry a hash of their contents in their names.
    const immutable = context.res.ok && /^\/assets\/|^\/python\/.*\.bin$/.test(context.req.path);
    context.header('Cache-Control', immutable ? 'public, max-age=31536000, immutable' : 'no-cache');
    context.header('X-Content-Type-Options', 'nosniff');
    const isPage = context.res.headers.get('Content-Type')?.startsWith('text/html');
    context.header('Content-Security-Policy', isPage ? PAGE_POLICY : CONTENT_SECURITY_POLICY);
    context.header('Referrer-Policy', 'no-referrer');
  });
  if (course) app.route('/', course);
  app.get(`/${ASSET_LIST_PATH}`, async (context) => {
    const names = await readdir(join(folder, 'assets'));
    return context.json(names.map((name) => `assets/${name}`));
  });
  // The widget loads these files from the pages of other sites.
  app.get('*', cors(), serveStatic({ root: folder, onFound: (path) => refuseOutside(folder, path) }));
  return app;
}

/** Longer than the time between a learner's posts, so that each needs no new connection. */
const KEEP_ALIVE_MS = 30_000;

/** Listens on the first of the ports that is free. */
export async function listen(app: Hono, host: string, ports: readonly number[]): Promise<ServerType> {
  for (const port of ports) {
    const server = createAdaptorServer({ fetch: app.fetch, serverOptions: { keepAliveTimeout: KEEP_ALIVE_MS } });
    try {
      await once(server.listen(port, host), 'listening');
      return server;
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code !== 'EADDRINUSE') throw new CliError(`cannot listen on ${host}: ${message}`, 1);
    }
  }
  throw new CliError(`port ${ports[0]} is in use; choose another with --port`, 1);
}
