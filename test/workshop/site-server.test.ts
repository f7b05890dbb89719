import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import type { NetworkInterfaceInfo } from 'node:os';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ownUrl, roomUrls } from '../../src/cli/addresses.ts';
import { siteApp } from '../../src/cli/site-server.ts';

function site(): ReturnType<typeof siteApp> {
  const folder = mkdtempSync(join(tmpdir(), 'dojo-site-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'site'));
  writeFileSync(join(folder, 'site/index.html'), 'page');
  writeFileSync(join(folder, 'site-secret'), 'secret');
  symlinkSync('../site-secret', join(folder, 'site/link'));
  const openDatabase = () => Promise.reject(new Error('static files need no database'));
  return siteApp(join(folder, 'site'), { openDatabase, now: Date.now, roomUrls: () => [], onFault() {} });
}

test('the app comes with a policy that runs no inline or foreign script', async () => {
  const policy = (await site().request('/')).headers.get('Content-Security-Policy')?.split('; ');
  expect(policy).toEqual(expect.arrayContaining(["default-src 'none'", "script-src 'self' 'wasm-unsafe-eval'"]));
});

test.for(['/link', '/..%2fsite-secret', '/%2e%2e%5csite-secret', '/%252e%252e/site-secret', '/%00'])(
  '%s does not leave the folder',
  async (path) => {
    expect((await site().request(path)).status).toBe(404);
  },
);

test("the room's address is that of a real network first, and loopback has none", () => {
  const at = (address: string, internal = false) => [{ address, internal, family: 'IPv4' } as NetworkInterfaceInfo];
  const interfaces = { lo: at('127.0.0.1', true), docker0: at('198.51.100.1'), wlan0: at('192.0.2.7') };
  const bound = (address: string) => ({ address, port: 4173, family: 'IPv4' });
  expect(roomUrls(bound('0.0.0.0'), interfaces)).toEqual(['http://192.0.2.7:4173/', 'http://198.51.100.1:4173/']);
  expect(roomUrls(bound('2001:db8::7'), interfaces)).toEqual(['http://[2001:db8::7]:4173/']);
  expect(roomUrls(bound('127.0.0.1'), interfaces)).toEqual([]);
  expect(ownUrl(bound('0.0.0.0'))).toBe('http://127.0.0.1:4173/');
});
