import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { CliError, defineCliCommand } from '../command.ts';
import { SITE_FOLDER } from '../installation.ts';

const DEFAULT_PORT = 4173;
const MAX_PORT = 65535;
/** How many ports after the default are tried when it is taken. */
const SPARE_PORTS = 20;

export default defineCliCommand({
  summary: 'Serve the playground',
  usage: '[--port N] [--host ADDRESS]',
  options: {
    port: ['-p, --port <n>', `the port; by default $PORT, or the first free one from ${DEFAULT_PORT}`],
    host: ['--host <address>', 'the address to listen on; by default only this machine can connect'],
  },
  async run(options) {
    if (options.operands.length)
      throw new CliError(`unexpected argument '${options.operands[0]}'; see 'vcs-dojo serve --help'`);
    const chosen = options.value('port') ?? process.env.PORT;
    if (chosen !== undefined && !(/^\d+$/.test(chosen) && Number(chosen) <= MAX_PORT)) {
      throw new CliError(`the port must be a number from 0 to ${MAX_PORT}, not '${chosen}'`);
    }
    if (!existsSync(join(SITE_FOLDER, 'index.html')))
      throw new CliError("the site is not built; run 'npm run build'", 1);
    const { listen, siteApp } = await import('../site-server.ts');
    const host = options.value('host') ?? '127.0.0.1';
    const ports =
      chosen === undefined ? Array.from({ length: SPARE_PORTS }, (_, i) => DEFAULT_PORT + i) : [Number(chosen)];
    const server = await listen(siteApp(SITE_FOLDER), host, ports);
    const shown = host.includes(':') ? `[${host}]` : host;
    console.log(`VCS Dojo is at http://${shown}:${(server.address() as AddressInfo).port}/`);
    return 0;
  },
});
