import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { homedir, networkInterfaces } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Database } from '../../workshop/server/database.ts';
import { ownUrl, roomUrls } from '../addresses.ts';
import { CliError, defineCliCommand } from '../command.ts';
import { builtSite, DIST_FOLDER } from '../installation.ts';

const DEFAULT_PORT = 4173;
const MAX_PORT = 65535;
/** How many ports after the default are tried when it is taken. */
const SPARE_PORTS = 20;

function portsFor(chosen: string | undefined): number[] {
  if (chosen === undefined) return Array.from({ length: SPARE_PORTS }, (_, i) => DEFAULT_PORT + i);
  if (/^\d+$/.test(chosen) && Number(chosen) <= MAX_PORT) return [Number(chosen)];
  throw new CliError(`the port must be a number from 0 to ${MAX_PORT}, not '${chosen}'`);
}

async function openDatabase(dataFolder: string): Promise<Database> {
  const url = process.env.DATABASE_URL;
  if (url) return (await import('../../workshop/server/postgres-database.ts')).openPostgres(url);
  const { openEmbedded } = await import('../../workshop/server/embedded-database.ts');
  return openEmbedded(dataFolder, pathToFileURL(join(DIST_FOLDER, 'pglite/index.js')).href);
}

export default defineCliCommand({
  summary: 'Serve the playground and host workshops',
  usage: '[DIR] [--built-in] [--port N] [--data DIR] [--host-key KEY] [--behind-proxy] [--host [ADDRESS]]',
  details:
    'DIR is a folder of your own lessons; on this machine, the page reloads when one changes.\n' +
    'With $DATABASE_URL set, workshops are kept in that PostgreSQL database instead of under --data.',
  options: {
    builtIn: ['--built-in', 'keep the built-in lessons beside those of DIR'],
    port: ['-p, --port <n>', `the port; by default $PORT, or the first free one from ${DEFAULT_PORT}`],
    host: ['--host [<address>]', 'let other machines connect, on this address or else on all'],
    data: ['--data <dir>', 'where workshops are kept; by default ~/.vcs-dojo'],
    hostKey: ['--host-key <key>', 'a password needed to start a workshop; by default $VCS_DOJO_HOST_KEY'],
    behindProxy: ['--behind-proxy', "take callers' addresses from X-Forwarded-For"],
  },
  async run(options) {
    const host = options.has('host') ? (options.value('host') ?? '0.0.0.0') : '127.0.0.1';
    if (host === '' || host.startsWith('-'))
      throw new CliError('give --host an address, such as 0.0.0.0, or put it last');
    const [path, extra] = options.operands;
    if (extra !== undefined) throw new CliError(`unexpected argument '${extra}'; see 'vcs-dojo serve --help'`);
    if (path !== undefined && !existsSync(path)) throw new CliError(`cannot read ${path}: no such folder`);
    const ports = portsFor(options.value('port') ?? process.env.PORT);
    const hostKey = options.value('hostKey') ?? process.env.VCS_DOJO_HOST_KEY;
    if (hostKey === '') throw new CliError('the host key must not be empty');
    const site = builtSite();
    const { coursePreview } = await import('../course-preview.ts');
    const withBuiltIn = options.has('builtIn');
    const course = path ? coursePreview({ path, site, withBuiltIn, onProblem: console.error }) : undefined;

    const { listen, siteApp } = await import('../site-server.ts');
    const dataFolder = resolve(options.value('data') ?? join(homedir(), '.vcs-dojo'));
    const bound = (): AddressInfo => server.address() as AddressInfo;
    // Asked afresh each time, as a laptop may change networks while the server runs.
    const room = (): string[] => roomUrls(bound(), networkInterfaces());
    const app = siteApp(
      site,
      {
        openDatabase: () => openDatabase(dataFolder),
        now: Date.now,
        roomUrls: room,
        onFault: (error) => console.error(`vcs-dojo: workshop: ${error.message || error}`),
        hostKey,
        behindProxy: options.has('behindProxy'),
      },
      course,
    );
    const server = await listen(app, host, ports);
    console.log(`VCS Dojo is at ${ownUrl(bound())}`);
    for (const url of room()) console.log(`The room reaches it at ${url}`);
    if (options.has('host')) console.log(`Start a workshop at ${ownUrl(bound())}#/host`);
    return 0;
  },
});
