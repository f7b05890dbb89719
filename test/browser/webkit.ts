// Playwright drives only a WebKit of its own making, so Debian's is driven over the WebDriver protocol.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { findOnPath } from './chrome.ts';

export const MISSING_FOR_WEBKIT = ['WebKitWebDriver', 'Xvfb'].filter((name) => !findOnPath([name]));

/** WebDriver's codes. Control stays down until `release`. */
export const KEY = { enter: '\ue007', control: '\ue009', release: '\ue000' };

async function freePort(): Promise<number> {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** WebKitGTK's MiniBrowser, on a screen and in a home folder of its own. */
export class WebKit {
  private readonly home = mkdtempSync(join(tmpdir(), 'vcs-dojo-webkit-'));
  private readonly programs: ChildProcess[] = [];
  private address = '';

  async launch(): Promise<void> {
    const screen = this.start('Xvfb', ['-displayfd', '1', '-screen', '0', '1400x900x24', '-nolisten', 'tcp']);
    const display = `:${String(await once(screen.stdout, 'data')).trim()}`;
    const port = await freePort();
    // Without a GPU, compositing takes most of the test's time.
    this.start('WebKitWebDriver', [`--port=${port}`], { DISPLAY: display, WEBKIT_DISABLE_COMPOSITING_MODE: '1' });
    this.address = `http://127.0.0.1:${port}`;
    await expect
      .poll(() =>
        fetch(`${this.address}/status`).then(
          ({ ok }) => ok,
          () => false,
        ),
      )
      .toBe(true);
    // The driver knows where its MiniBrowser is, and starts it with --automation.
    const { sessionId } = await this.send<{ sessionId: string }>('session', { capabilities: {} });
    this.address += `/session/${sessionId}`;
    await this.send('window/rect', { width: 1366, height: 860 });
  }

  async send<T>(command: string, body: object = {}): Promise<T> {
    const response = await fetch(`${this.address}/${command}`, { method: 'POST', body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebDriver's ${command} failed: ${value.error} ${value.message}`);
    return value;
  }

  evaluate<T>(expression: string): Promise<T> {
    return this.send('execute/sync', { script: `return ${expression}`, args: [] });
  }

  /** Waits for the element, and gives the start of the commands that act on it. */
  async find(xpath: string): Promise<string> {
    const all = (): Promise<object[]> => this.send('elements', { using: 'xpath', value: xpath });
    await expect.poll(all, { message: xpath, intervals: [50] }).not.toEqual([]);
    return `element/${Object.values((await all())[0] ?? {})[0]}`;
  }

  async close(): Promise<void> {
    // Each leads a process group, which holds the browser's processes too.
    for (const program of this.programs.toReversed()) {
      if (!program.pid || program.exitCode !== null || program.signalCode) continue;
      process.kill(-program.pid);
      await once(program, 'exit');
    }
    rmSync(this.home, { recursive: true, force: true, maxRetries: 3 });
  }

  private start(name: string, args: string[], env: NodeJS.ProcessEnv = {}) {
    const program = spawn(name, args, {
      env: { PATH: process.env.PATH, HOME: this.home, LANG: 'C.UTF-8', ...env },
      stdio: ['ignore', 'pipe', 'ignore'],
      detached: true,
    });
    program.stdout.resume();
    this.programs.push(program);
    return program;
  }
}
