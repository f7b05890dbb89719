import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';

// A layer may import only those before it.
const LAYERS =
  'text fs diff shell coreutils git python cram playground lesson storage session ui embed workshop app cli library'.split(
    ' ',
  );
// So may a floor of src/git. The files beside the floors are git's entry, and stand above them all.
const GIT_FLOORS = 'store repository history changes print transport operations commands'.split(' ');
// The shell's grammar is recursive: a word holds commands, and a command holds words.
const RECURSIVE_LAYERS = ['shell'];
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

const links = imports
  .filter(({ target }) => target.startsWith('.'))
  .map(({ file, target }) => [file.split('/'), posix.join(posix.dirname(file), target).split('/')]);

test("git's imports point only to earlier floors", () => {
  const withinGit = links.filter((link) => link.every(([layer]) => layer === 'git'));
  const floorOf = (path: string[]) => (path.length > 2 ? GIT_FLOORS.indexOf(path[1]) : GIT_FLOORS.length);
  expect(new Set(withinGit.map(([from]) => floorOf(from)))).toEqual(new Set([...GIT_FLOORS.keys(), GIT_FLOORS.length]));
  expect(withinGit.filter(([from, to]) => floorOf(to) > floorOf(from))).toEqual([]);
});

test('no files or folders import each other in a ring', () => {
  // Each import counts between the two entries of the folder in which its ends part ways.
  let edges = links
    .filter(([[layer]]) => !RECURSIVE_LAYERS.includes(layer))
    .map(([from, to]) => {
      const depth = from.findIndex((name, i) => name !== to[i]) + 1;
      return { from: from.slice(0, depth).join('/'), to: to.slice(0, depth).join('/'), by: from.join('/') };
    });
  // Taking away what starts or ends a chain, again and again, leaves only rings.
  for (let before = Number.POSITIVE_INFINITY; edges.length < before; ) {
    before = edges.length;
    const [importers, imported] = [new Set(edges.map(({ from }) => from)), new Set(edges.map(({ to }) => to))];
    edges = edges.filter(({ from, to }) => importers.has(to) && imported.has(from));
  }
  expect(edges).toEqual([]);
});
