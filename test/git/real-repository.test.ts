import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { expect, test } from 'vitest';
import { Mirror } from '../../src/cli/mirror.ts';
import { Playground } from '../../src/playground/playground.ts';
import { runOnRealShell } from '../support/real-shell.ts';

test("a repository that real git has packed, with real git's index, reads the same", async () => {
  const folder = mkdtempSync(`${tmpdir()}/dojo-packed-`);
  const look = `cd ${folder}; git log --patch --all; git status --short; git ls-files --stage`;
  const real = runOnRealShell(`
    cd ${folder}; export HOME=${folder}; git init -qb main; git config user.name A; git config user.email a@example.com
    for n in 100 101 102; do seq $n > numbers; git add .; git commit -qm $n; done; git tag -am one v1 HEAD~; git gc -q
    echo more >> numbers; touch later; git add -N later; ${look}`);
  const playground = new Playground();
  for (const top of [folder, `${folder}/.git`]) new Mirror(playground.volume).copyFolder(top);
  rmSync(folder, { recursive: true });
  // The one loose object is the empty blob of the file that is only intended to be added.
  expect(playground.volume.list(`${folder}/.git/objects`)).toEqual(['e6', 'info', 'pack']);
  expect((await playground.run(look)).output).toBe(real);
});

test('a folder whose name ends in dots is tracked, as in real git', async () => {
  const { output } = await new Playground().run(
    'git init -q; mkdir etc...; touch etc.../a b; git add .; git add b; git ls-files',
  );
  expect(output).toBe('.gitconfig\n.hgrc\nb\netc.../a\n');
});
