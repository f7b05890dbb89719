// Whether the editor opens depends on the terminal, which transcripts are recorded without.
import { expect, test } from 'vitest';
import { Playground } from '../../src/playground/playground.ts';
import { Capture, Input } from '../../src/shell/streams.ts';
import { runOnPlayground } from '../support/playground-shell.ts';
import { scriptOf } from '../support/transcript.ts';

const HISTORY = `save() { echo $2 > $1; git add $1; git commit -qm $2; }
git init -q; save f base; git switch -qc topic; save g apart; git switch -qc clash; save f theirs
git switch -q main; save f ours; export GIT_EDITOR='sed -i 1s/^/Edited:/'`;

test.each([
  ['git merge topic', "Edited:Merge branch 'topic'"],
  ['git merge topic --no-edit', "Merge branch 'topic'"],
  ['git merge topic -m Join', 'Join'],
  ['git merge topic | cat', "Merge branch 'topic'"],
  ['GIT_MERGE_AUTOEDIT=no git merge topic', "Merge branch 'topic'"],
  ['git revert HEAD', 'Edited:Revert "ours"'],
  ['git revert HEAD --no-edit', 'Revert "ours"'],
  ['git cherry-pick topic', 'apart'],
  ['git cherry-pick clash; git add f; git cherry-pick --continue', 'Edited:theirs'],
])('%s commits %s', async (line, subject) => {
  const playground = new Playground();
  await runOnPlayground(scriptOf([HISTORY]), playground);
  const screen = new Capture(true);
  const stdin = new Input(async () => null, true);
  await playground.shell.run(line, { stdin, stdout: screen, stderr: screen, signal: new AbortController().signal });
  expect(await runOnPlayground('git log -1 --format=%s', playground)).toBe(`${subject}\n`);
});
