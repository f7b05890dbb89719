import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { afterAll, expect, test } from 'vitest';
import { fetchLesson, foreignWorkspace } from '../../src/ui/foreign-lesson.ts';

function writeForEver(response: ServerResponse): void {
  response.write('x'.repeat(65536), () => response.destroyed || writeForEver(response));
}

const ANSWERS: Record<string, (response: ServerResponse) => void> = {
  '/utf-16': (response) => response.end(Buffer.from('\ufeffcafé\r\nend', 'utf16le')),
  '/latin-1': (response) => response.end(Buffer.from('one\ncafé\n', 'latin1')),
  '/page': (response) => response.end('\n<!DOCTYPE html><title>lesson.md</title>'),
  '/missing': (response) => response.writeHead(404).end(),
  '/broken': (response) => response.destroy(),
  '/endless': writeForEver,
};

const server = createServer((request, response) => ANSWERS[request.url ?? '']?.(response));
await once(server.listen(0, '127.0.0.1'), 'listening');
const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
afterAll(() => void server.close().closeAllConnections());

test('a lesson arrives as clean text, however it was saved', async () => {
  expect(await fetchLesson(`${origin}/utf-16`)).toBe('café\nend\n');
});

test.each([
  ['/latin-1', 'line 2: this line is not valid UTF-8'],
  ['/page', 'it is a web page'],
  ['/missing', 'status 404'],
  ['/broken', 'could not be fetched'],
  ['/endless', 'larger than the limit of 3 MB'],
])('%s is refused with its cause', async (path, cause) => {
  await expect(fetchLesson(origin + path)).rejects.toThrow(cause);
});

test('only web addresses are fetched', async () => {
  await expect(fetchLesson('data:,text')).rejects.toThrow('must start with https://');
});

test('no way of splitting the same text names the same workspace', () => {
  expect(foreignWorkspace('a', 'b')).toBe(foreignWorkspace('a', 'b'));
  expect(new Set([['a', 'b'], ['ab'], ['a,b'], ['a","b']].map((parts) => foreignWorkspace(...parts))).size).toBe(4);
});
