import { once } from 'node:events';
import { createAdaptorServer, type ServerType } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { compress } from 'hono/compress';
import { cors } from 'hono/cors';
import { CliError } from './command.ts';

export function siteApp(folder: string): Hono {
  const app = new Hono();
  app.use(compress());
  app.use(async (context, next) => {
    await next();
    // Files under assets/ carry a hash of their contents in their names.
    const immutable = context.res.ok && context.req.path.startsWith('/assets/');
    context.header('Cache-Control', immutable ? 'public, max-age=31536000, immutable' : 'no-cache');
    context.header('X-Content-Type-Options', 'nosniff');
  });
  // The widget loads these files from the pages of other sites.
  app.get('*', cors(), serveStatic({ root: folder }));
  return app;
}

/** Listens on the first of the ports that is free. */
export async function listen(app: Hono, host: string, ports: readonly number[]): Promise<ServerType> {
  for (const port of ports) {
    const server = createAdaptorServer({ fetch: app.fetch });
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
