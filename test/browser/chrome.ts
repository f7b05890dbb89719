import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';

/** A made-up name for this machine. Over plain HTTP it is not a secure context, as in a workshop on a local network. */
export const INSECURE_HOST = 'dojo.test';

export const LAUNCH_ARGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--no-proxy-server',
  `--host-resolver-rules=MAP ${INSECURE_HOST} 127.0.0.1`,
];

export function findOnPath(names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/** `$CHROME_PATH`, or a Chrome on PATH. Undefined leaves the choice to Playwright. */
export function findChrome(): string | undefined {
  return process.env.CHROME_PATH || findOnPath(['chromium', 'chromium-browser', 'google-chrome']);
}

/** The global set-up. Playwright's installer does nothing if its browser is already there. */
export default function installChromeIfAbsent(): void {
  if (findChrome()) return;
  const playwright = createRequire(import.meta.url).resolve('@playwright/test/cli');
  execFileSync(process.execPath, [playwright, 'install', '--only-shell', 'chromium'], { stdio: 'inherit' });
}
