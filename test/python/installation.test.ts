import { expect, test, vi } from 'vitest';
import { Playground, SYSTEM_HOST } from '../../src/playground/playground.ts';
import type { Installation, OpenAsset } from '../../src/python/assets.ts';
import { LazyPython } from '../../src/python/lazy-python.ts';
import { equalBytes } from '../../src/text/bytes.ts';
import { BUILT_INSTALLATION, openBuiltAsset } from '../support/python.ts';

const run = (python: LazyPython, line: string) => new Playground({ host: { ...SYSTEM_HOST, python } }).run(line);

test('the download gives the very installation that the build made, even if the store fails', async () => {
  const write = vi.fn((_key: string, _made: Installation) => Promise.reject(new Error('full')));
  const python = new LazyPython(openBuiltAsset, { read: () => Promise.reject(new Error('blocked')), write });
  expect((await run(python, 'hg version -q')).output).toContain('version 6.3.2');
  const [key, made] = write.mock.calls[0];
  const built = await BUILT_INSTALLATION.read(key);
  expect(equalBytes(made.image, built.image)).toBe(true);
  expect(Object.keys(made.library).sort()).toEqual(Object.keys(built.library).sort());
  expect(Object.keys(made.library).filter((path) => !equalBytes(made.library[path], built.library[path]))).toEqual([]);
});

test.each([
  ['cut short', (data: Uint8Array) => data.subarray(0, 100_000)],
  ['changed', (data: Uint8Array) => data.fill(0, 50_000, 50_010)],
])('a library that was %s on its way is refused, and not stored', async (_, damage) => {
  const open: OpenAsset = async (name) => {
    const stream = await openBuiltAsset(name);
    if (!name.startsWith('library-')) return stream;
    return new Blob([damage(new Uint8Array(await new Response(stream).arrayBuffer()))]).stream();
  };
  const write = vi.fn();
  const { output, exitCode } = await run(new LazyPython(open, { read: async () => undefined, write }), 'hg');
  expect([output, exitCode]).toEqual([expect.stringContaining('its library arrived damaged'), 126]);
  expect(write).not.toHaveBeenCalled();
});
