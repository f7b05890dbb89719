import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';

// A layer may import only those before it.
const LAYERS =
  'text fs diff shell coreutils git python cram playground lesson storage session ui embed workshop app cli library'.split(
    ' ',
  );
const NODE_LAYERS = ['workshop', 'cli'];

const source = join(import.meta.dirname, '../src');
const imports = readdirSync(source, { recursive: true, encoding: 'utf8' })
  .filter((file) => /\.tsx?$/.test(file))
  .map((file) => file.replaceAll('\\', '/'))
  .flatMap((file) =>
    [...readFileSync(join(source, file), 'utf8').matchAll(/(?:\bfrom |\bimport\(?\s?)'([^']+)'/g)].map(
      ([, target]) => ({ file, target }),
    ),
  );
const layerOf = (path: string) => path.split('/')[0];

test('every source file is in a known layer', () => {
  expect(imports.length).toBeGreaterThan(100);
  expect(imports.filter(({ file }) => !LAYERS.includes(layerOf(file)))).toEqual([]);
});

test('imports point only to earlier layers', () => {
  const backwards = imports.filter(({ file, target }) => {
    const resolved = posix.join(posix.dirname(file), target);
    return target.startsWith('.') && LAYERS.indexOf(layerOf(resolved)) > LAYERS.indexOf(layerOf(file));
  });
  expect(backwards).toEqual([]);
});

test('what runs in a browser imports nothing of Node', () => {
  expect(
    imports.filter(({ file, target }) => target.startsWith('node:') && !NODE_LAYERS.includes(layerOf(file))),
  ).toEqual([]);
});
