// Packs pass between the playground and real git, which makes deltas.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { afterAll, expect, test } from 'vitest';
import { Mirror } from '../../src/cli/mirror.ts';
import { Playground } from '../../src/playground/playground.ts';
import { Capture, Input } from '../../src/shell/streams.ts';
import { exportFolder } from '../support/export-folder.ts';
import { runOnRealShell } from '../support/real-shell.ts';

const folder = mkdtempSync(`${tmpdir()}/dojo-packs-`);
afterAll(() => rmSync(folder, { recursive: true }));
const real = (script: string) => runOnRealShell(`export HOME=${folder}; cd ${folder}; ${script}`);
real(`mkdir bundles; git init -qb main source; cd source; git config user.name A; git config user.email a@example.com
  for n in $(seq 40); do seq $n 3000 > numbers; echo $n > count; git add .; git commit -qm $n; [ $n != 30 ] || git branch old; done
  git bundle create -q ../bundles/old.bundle old; git bundle create -q ../bundles/thin.bundle old..main
  git bundle create -q ../bundles/all.bundle HEAD main`);

async function withBundles(script: string) {
  const playground = new Playground();
  new Mirror(playground.volume).copyFolder(`${folder}/bundles`);
  expect(await playground.run(`cd ${folder}/bundles; ${script}`)).toEqual({ output: '', exitCode: 0 });
  return playground;
}

function judge(playground: Playground, name: string, script: string): string {
  exportFolder(playground.volume, `${folder}/bundles/${name}`, `${folder}/${name}`);
  return real(`cd ${name}; git fsck --full --no-dangling && git verify-pack .git/objects/pack/*.idx && { ${script}; }`);
}

const packBytes = ({ volume }: Playground, name: string) =>
  volume
    .list(`${folder}/bundles/${name}/.git/objects/pack`)
    .filter((file) => file.endsWith('.pack'))
    .map((file) => volume.readFile(`${folder}/bundles/${name}/.git/objects/pack/${file}`).length);

test('a thin pack gains the bases that it lacks', async () => {
  const playground = await withBundles('git clone -qb old old.bundle thin; git -C thin pull -q ../thin.bundle main');
  const counts = 'git count-objects -v | grep -E "^(count|in-pack|packs)"; git log --patch';
  const expected = real(
    `git clone -qb old bundles/old.bundle t; cd t; git pull -q ../bundles/thin.bundle main; ${counts}`,
  );
  expect(expected).not.toContain('in-pack: 160\n');
  expect(judge(playground, 'thin', counts)).toBe(expected);
});

test('gc keeps the deltas of a fetched pack', async () => {
  const playground = await withBundles('git clone -q all.bundle kept');
  const [before] = packBytes(playground, 'kept');
  await playground.run('cd kept; echo 1 > new; git add new; git commit -qm New; git gc');
  expect(packBytes(playground, 'kept')).toHaveLength(1);
  expect(packBytes(playground, 'kept')[0]).toBeLessThan(before * 1.2);
  expect(judge(playground, 'kept', 'git count-objects; git log --patch')).toBe(
    `0 objects, 0 kilobytes\n${(await playground.run('git log --patch')).output}`,
  );
});

test('a delta whose base is left behind is packed whole', async () => {
  const playground = await withBundles(
    'git clone -q all.bundle both; git -C both branch late HEAD; git clone -q --depth 3 file://$PWD/both part',
  );
  expect(judge(playground, 'part', 'git show HEAD~2:numbers | head -1')).toBe('38\n');
});

test.each([
  ['cut short', (data: Uint8Array) => data.slice(0, -500)],
  ['with a changed byte', (data: Uint8Array) => data.map((byte, at) => (at === 2000 ? byte ^ 1 : byte))],
])('a bundle %s is refused, and leaves nothing', async (_, damage) => {
  const playground = await withBundles('true');
  const path = `${folder}/bundles/all.bundle`;
  playground.volume.writeFile(path, damage(playground.volume.readFile(path)));
  expect((await playground.run('git clone -q all.bundle bad; ls')).output).toBe(
    'error: index-pack died\nall.bundle\nold.bundle\nthin.bundle\n',
  );
});

test('gc does not replace a damaged pack', async () => {
  const playground = await withBundles('git clone -q all.bundle hurt; cd hurt; git commit -qm New --allow-empty');
  const packs = `${folder}/bundles/hurt/.git/objects/pack`;
  const names = playground.volume.list(packs);
  const path = `${packs}/${names[1]}`;
  playground.volume.writeFile(path, playground.volume.readFile(path).slice().fill(0, 9000, 9010));
  expect(await playground.run('git gc')).toMatchObject({ output: expect.stringContaining('corrupt'), exitCode: 128 });
  expect(playground.volume.list(packs)).toEqual(names);
});

async function onTerminal(playground: Playground, line: string, onWrite = (_text: string, _stop: () => void) => {}) {
  const stop = new AbortController();
  const screen = new Capture();
  const write = (data) => {
    screen.write(data);
    onWrite(screen.text(), () => stop.abort());
  };
  const stderr = Object.assign(Object.create(screen), { isTerminal: true, write });
  await playground.shell.run(line, {
    stdin: Input.of(''),
    stdout: screen,
    stderr,
    signal: stop.signal,
    interactive: true,
  });
  return screen.text();
}

test('a terminal is shown progress, unless asked for quiet', async () => {
  const playground = await withBundles('true');
  const shown = await onTerminal(playground, 'git clone all.bundle shown');
  expect(shown).toMatch(/Receiving objects: {2}5\d% \(\d+\/160\)\r/);
  expect(shown.replace(/.*\r/g, '')).toMatch(
    /^Cloning into 'shown'...\nReceiving objects: 100% \(160\/160\), done.\nResolving deltas: 100% \((\d+)\/\1\), done.\n$/,
  );
  expect(await onTerminal(playground, 'git clone -q all.bundle silent; git -C silent gc -q')).toBe('');
});

test('Ctrl-C while a pack is read leaves no clone', async () => {
  const playground = await withBundles('true');
  const shown = await onTerminal(playground, 'git clone all.bundle half', (text, stop) => /5\d%/.test(text) && stop());
  expect(shown).not.toMatch(/done|died/);
  expect((await playground.run('ls')).output).toBe('all.bundle\nold.bundle\nthin.bundle\n');
});
