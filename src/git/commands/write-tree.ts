import { writeIndexTree } from '../changes/worktree/unresolved.ts';
import { defineGitCommand } from '../repository/command.ts';
import { fatal } from '../store/failure.ts';
import { formatMode, Mode } from '../store/objects/format.ts';
import { findInTree } from '../store/objects/trees.ts';

export default defineGitCommand({
  summary: 'Store the index as a tree and print its id',
  usage: ['git write-tree [--missing-ok] [--prefix=<prefix>/]'],
  needs: 'repository',
  options: {
    missingOk: ['--missing-ok', 'allow entries whose objects are not stored'],
    prefix: ['--prefix <prefix>', 'write the tree of this folder only'],
  },
  async run(git, options) {
    const { objects } = git.repo;
    const index = await git.repo.readIndex();
    const mustExist = index.unmergedPaths().length || options.has('missingOk') ? [] : [...index.files().values()];
    const missing = mustExist.find(({ mode, oid }) => mode !== Mode.gitlink && !objects.has(oid));
    if (missing) git.error(`invalid object ${formatMode(missing.mode)} ${missing.oid} for '${missing.path}'`);
    const top = missing ? undefined : await writeIndexTree(git, index);
    if (!top) throw fatal('git-write-tree: error building trees');
    const prefix = options.value('prefix') ?? '';
    const tree = await findInTree(objects, top, prefix);
    if (tree?.mode !== Mode.tree) throw fatal(`git-write-tree: prefix ${prefix} not found`);
    git.print(tree.oid);
  },
});
