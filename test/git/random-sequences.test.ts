import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { expect, test } from 'vitest';
import { Playground } from '../../src/playground/playground.ts';
import { exportFolder } from '../support/export-folder.ts';
import { gitSequence } from '../support/git-sequences.ts';
import { runOnPlayground } from '../support/playground-shell.ts';
import { runOnRealShell } from '../support/real-shell.ts';
import { scriptOf, splitOutput } from '../support/transcript.ts';

// SEQUENCES=500 FIRST_SEED=1000 plays more, and other ones.
const COUNT = Number(process.env.SEQUENCES ?? 20);
const FIRST_SEED = Number(process.env.FIRST_SEED ?? 1);
const LENGTH = 40;

/**
 * Real git takes a file that was rewritten with the same bytes for changed or unchanged, depending on its inode and on the
 * second that it was written in. After a refresh only contents count, as they always do in the playground.
 */
const REFRESH = 'git update-index -q --unmerged --refresh';
const REFS_AND_INDEX = "cat .git/HEAD; git for-each-ref --format='%(refname) %(objectname)'; git ls-files --stage";
const WORK_TREE = String.raw`find . -name .git -prune -o -type f -exec sha1sum {} + | sort; find . -name .git -prune -o \( -type d -o -perm -100 \) -print | sort`;

test.for(Array.from({ length: COUNT }, (_, i) => FIRST_SEED + i))(
  'seed %i plays as on real git',
  async (seed, { skip }) => {
    const top = mkdtempSync(`${tmpdir()}/dojo-sequence-`);
    try {
      const commands = gitSequence(seed, LENGTH);
      const script = scriptOf(
        commands.flatMap((command) => [command, `${REFRESH}; ${REFS_AND_INDEX}; ${WORK_TREE}`]),
        `${top}/case`,
      );
      const real = splitOutput(runOnRealShell(script));
      const playground = new Playground();
      const ours = splitOutput(await runOnPlayground(script, playground));
      expect(real).toHaveLength(commands.length * 2);
      for (const i of commands.keys()) {
        // Git 2.39 itself crashes on some uses of -p during a conflict, which leaves nothing to compare with.
        if (real[2 * i].some((line) => line.includes('BUG: add-patch.c'))) skip('real git crashed');
        const history = commands
          .slice(0, i + 1)
          .map((command) => `  $ ${command}\n`)
          .join('');
        expect(ours[2 * i], `the output of the last of:\n${history}`).toEqual(real[2 * i]);
        expect(ours[2 * i + 1], `the state after:\n${history}`).toEqual(real[2 * i + 1]);
      }

      exportFolder(playground.volume, `${top}/case`, `${top}/ours`);
      const inspect = (folder: string) =>
        runOnRealShell(`cd ${top}/${folder}; git fsck --strict --no-dangling; echo $?; git status; git reflog`);
      expect(inspect('ours')).toBe(inspect('case'));
    } finally {
      rmSync(top, { recursive: true });
    }
  },
);
