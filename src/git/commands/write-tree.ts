import { defineGitCommand } from '../command.ts';
import { fatal } from '../failure.ts';
import { formatMode, Mode } from '../objects/format.ts';
import { buildTree, findInTree } from '../objects/trees.ts';

// Git stops naming unmerged entries after this many.
const MAX_LISTED = 10;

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
    const entries = (await git.repo.readIndex()).entries();
    const unmerged = entries.filter((entry) => entry.stage);
    for (const { path, oid } of unmerged.slice(0, MAX_LISTED)) git.tell(`${path}: unmerged (${oid})`);
    if (unmerged.length > MAX_LISTED) git.tell('...');
    const files = entries.filter((entry) => !entry.intentToAdd);
    const mustExist = unmerged.length || options.has('missingOk') ? [] : files;
    const missing = mustExist.find(({ mode, oid }) => mode !== Mode.gitlink && !objects.has(oid));
    if (missing) git.error(`invalid object ${formatMode(missing.mode)} ${missing.oid} for '${missing.path}'`);
    if (missing || unmerged.length) throw fatal('git-write-tree: error building trees');
    const prefix = options.value('prefix') ?? '';
    const top = await buildTree(objects, new Map(files.map((entry) => [entry.path, entry])));
    const tree = await findInTree(objects, top, prefix);
    if (tree?.mode !== Mode.tree) throw fatal(`git-write-tree: prefix ${prefix} not found`);
    git.print(tree.oid);
  },
});
