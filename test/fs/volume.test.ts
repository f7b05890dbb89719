import * as real from 'node:fs';
import { tmpdir } from 'node:os';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyChanges, changesBetween } from '../../src/fs/changes.ts';
import { MAX_FILE_BYTES, MAX_FOLDER_DEPTH, Volume } from '../../src/fs/volume.ts';

const path = fc.array(fc.constantFrom('a', 'b', 'c'), { minLength: 1, maxLength: 2 }).map((parts) => parts.join('/'));
const OPERATIONS = {
  write: [(v, p, q) => v.writeFile(p, q), (p, q) => real.writeFileSync(p, q)],
  append: [(v, p, q) => v.appendFile(p, q), (p, q) => real.appendFileSync(p, q)],
  mkdir: [(v, p) => v.makeDirectory(p), (p) => real.mkdirSync(p)],
  rmdir: [(v, p) => v.removeDirectory(p), (p) => real.rmdirSync(p)],
  unlink: [(v, p) => v.unlink(p), (p) => real.unlinkSync(p)],
  symlink: [(v, p, q) => v.symlink(q, p), (p, q) => real.symlinkSync(q, p)],
  chmod: [(v, p) => v.chmod(p, 0o700), (p) => real.chmodSync(p, 0o700)],
  rename: [(v, p, q, root) => v.rename(p, `${root}/${q}`), (p, q, root) => real.renameSync(p, `${root}/${q}`)],
};
const script = fc.array(fc.tuple(fc.constantFrom(...Object.keys(OPERATIONS)), path, path), {
  minLength: 10,
  maxLength: 40,
});

function succeeds(operation) {
  try {
    operation();
    return true;
  } catch (error) {
    if (!error.code) throw error;
    return false;
  }
}

function describeVolume(volume, folder) {
  return volume.list(folder).map((name) => {
    const at = `${folder}/${name}`;
    const node = volume.lstat(at);
    const content =
      node.kind === 'file' ? volume.readText(at) : node.kind === 'symlink' ? node.target : describeVolume(volume, at);
    return [name, node.kind, node.mode & 0o100, content];
  });
}

function describeReal(folder) {
  return real
    .readdirSync(folder)
    .sort()
    .map((name) => {
      const at = `${folder}/${name}`;
      const stats = real.lstatSync(at);
      if (stats.isFile()) return [name, 'file', stats.mode & 0o100, real.readFileSync(at, 'utf8')];
      if (stats.isSymbolicLink()) return [name, 'symlink', 0o100, real.readlinkSync(at)];
      return [name, 'directory', stats.mode & 0o100, describeReal(at)];
    });
}

test('the volume behaves as the real file system does', () => {
  fc.assert(
    fc.property(script, (steps) => {
      const root = real.mkdtempSync(`${tmpdir()}/dojo-volume-`);
      try {
        const volume = new Volume(() => 0);
        volume.makeDirectories(root);
        for (const [name, p, q] of steps) {
          const [ours, theirs] = OPERATIONS[name];
          const at = `${root}/${p}`;
          expect(
            succeeds(() => ours(volume, at, q, root)),
            `${name} ${p} ${q}`,
          ).toBe(succeeds(() => theirs(at, q, root)));
        }
        expect(describeVolume(volume, root)).toEqual(describeReal(root));
      } finally {
        real.rmSync(root, { recursive: true });
      }
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('snapshots never change, and the changes between two rebuild the later one', () => {
  fc.assert(
    fc.property(script, (steps) => {
      const volume = new Volume(() => 0);
      volume.makeDirectory('/r');
      const taken = steps.map(([name, p, q]) => {
        succeeds(() => OPERATIONS[name][0](volume, `/r/${p}`, q, '/r'));
        return { snapshot: volume.snapshot(), description: describeVolume(volume, '/r') };
      });
      for (const [i, { snapshot, description }] of taken.entries()) {
        expect(describeVolume(new Volume(() => 0, snapshot), '/r')).toEqual(description);
        const other = i ? taken[(i * 7) % taken.length].snapshot : undefined;
        expect(applyChanges(other, changesBetween(other, snapshot), snapshot.clock)).toEqual(snapshot);
      }
    }),
    { seed: 2, numRuns: 100 },
  );
});

test('two volumes from one snapshot append without disturbing each other', () => {
  const first = new Volume(() => 0);
  for (const piece of ['0123456789', 'a']) first.appendFile('/log', piece);
  const second = new Volume(() => 0, first.snapshot());
  first.appendFile('/log', '1');
  second.appendFile('/log', '2');
  expect([first.readText('/log'), second.readText('/log')]).toEqual(['0123456789a1', '0123456789a2']);
});

test('every write gets a later second, even when the clock stands still', () => {
  const volume = new Volume(() => 5000);
  const seconds = ['a', 'b'].map((text) => {
    volume.writeFile('/f', text);
    return Math.floor(volume.stat('/f').mtime / 1000);
  });
  expect(seconds).toEqual([5, 6]);
});

test('a file or a volume past its limit is refused, and what was there stays', () => {
  const volume = new Volume(() => 0);
  const big = new Uint8Array(MAX_FILE_BYTES);
  volume.writeFile('/0', big);
  expect(() => volume.appendFile('/0', 'x')).toThrow('File too large');
  expect(() => {
    for (let n = 1; n < 100; n++) volume.writeFile(`/${n}`, big);
  }).toThrow('No space left on device');
  volume.unlink('/1');
  volume.writeFile('/again', big);
  expect(volume.readFile('/0')).toBe(big);
});

test('folders nest only so deep, whether made or moved there', () => {
  const volume = new Volume(() => 0);
  const deep = (name: string, levels: number) => `/${name}`.repeat(levels);
  expect(() => volume.makeDirectories(deep('a', MAX_FOLDER_DEPTH + 1))).toThrow('File name too long');
  volume.makeDirectories('/b');
  expect(() => volume.rename('/a', '/b/a')).toThrow('File name too long');
  expect(volume.isDirectory(deep('a', MAX_FOLDER_DEPTH))).toBe(true);
});
