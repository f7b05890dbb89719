import { dirname } from '../../fs/path.ts';
import { decode } from '../../text/bytes.ts';
import { checkOutFile, differsInWorkTree } from '../changes/worktree/files.ts';
import { defineGitCommand } from '../repository/command.ts';
import { describeOutside, pathFromTop } from '../repository/pathspec.ts';
import type { Repository } from '../repository/repository.ts';
import { fatal } from '../store/failure.ts';
import { type FileVersion, Mode } from '../store/objects/format.ts';

/** The target may lie outside the work tree, where nothing is cleared out of the way. */
async function exportFile(repo: Repository, target: string, { mode, oid }: FileVersion): Promise<void> {
  const { volume } = repo;
  const path = repo.workPath(target);
  volume.makeDirectories(mode === Mode.gitlink ? path : dirname(path));
  if (mode === Mode.gitlink) return;
  const data = await repo.objects.readBlob(oid);
  if (volume.findLink(path)) volume.unlink(path);
  if (mode === Mode.symlink) volume.symlink(decode(data), path);
  else volume.writeFile(path, data, mode === Mode.executable ? 0o755 : 0o644);
}

export default defineGitCommand({
  summary: 'Copy files from the index to the work tree',
  usage: ['git checkout-index [<options>] [--] [<file>...]'],
  needs: 'work-tree',
  options: {
    all: ['-a, --all', 'every file of the index'],
    force: ['-f, --force', 'overwrite files that exist'],
    quiet: ['-q, --quiet', 'do not complain of files that exist or are not in the index'],
    noCreate: ['-n, --no-create', 'only overwrite; make no new file'],
    index: ['-u, --index', "refresh the index's record of the files, which is never stale here"],
    prefix: ['--prefix <string>', 'put this before each path, as in --prefix=export/'],
  },
  lacking: '-z --stdin --temp --stage --ignore-skip-worktree-bits',
  operands: ['path'],
  async run(git, options) {
    const { repo } = git;
    const all = options.has('all');
    if (all && options.operands.length) throw fatal("git checkout-index: don't mix '--all' and explicit filenames");
    const index = await repo.readIndex();
    const named = options.operands.map((name) => {
      const path = pathFromTop(repo, name);
      if (path === undefined) throw fatal(describeOutside(repo, name));
      return path;
    });
    const prefix = options.value('prefix') ?? '';
    const problems: string[] = [];
    for (const path of all ? [...index.files().keys()].filter((one) => one.startsWith(repo.prefix)) : named) {
      const entry = index.get(path);
      const target = prefix + path;
      const exists = repo.volume.findLink(repo.workPath(target)) !== undefined;
      if (!entry) problems.push(`git checkout-index: ${path} is ${index.has(path) ? 'unmerged' : 'not in the cache'}`);
      else if (exists && !options.has('force')) {
        if (prefix || (await differsInWorkTree(repo, entry))) problems.push(`${target} already exists, no checkout`);
      } else if (exists || !options.has('noCreate')) {
        if (!prefix) await checkOutFile(repo, path, entry);
        else await exportFile(repo, target, entry);
      }
    }
    if (!options.has('quiet')) for (const problem of problems) git.tell(problem);
    return Number(problems.length > 0);
  },
});
