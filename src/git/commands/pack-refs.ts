import { defineGitCommand, UsageError } from '../repository/command.ts';
import { writePackedRefs } from '../repository/refs/packed.ts';
import { isSharedRef } from '../store/refs/store.ts';

export default defineGitCommand({
  summary: 'Gather refs from their own files into .git/packed-refs',
  usage: ['git pack-refs [--all] [--no-prune]'],
  needs: 'repository',
  options: {
    all: ['--all', 'branches too, not only tags'],
    prune: ['--prune', 'delete their own files, which is the default'],
  },
  async run({ repo }, options) {
    const { refs } = repo;
    if (options.operands.length) throw new UsageError();
    const chosen = refs
      .list(options.has('all') ? 'refs/' : 'refs/tags/')
      .filter(({ name }) => isSharedRef(name) && !refs.symbolicTarget(name));
    const packed = new Map([...refs.packed(), ...chosen.map(({ name, oid }) => [name, oid] as const)]);
    await writePackedRefs(
      repo,
      [...packed].map(([name, oid]) => ({ name, oid })),
    );
    if (options.flag('prune') !== false) for (const { name } of chosen) refs.deleteLoose(name);
  },
});
