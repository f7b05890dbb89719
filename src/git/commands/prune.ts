import { dirname } from '../../fs/path.ts';
import { resolveRevision } from '../history/resolve.ts';
import { indexLinks, reflogRoots } from '../operations/fsck/roots.ts';
import { defineGitCommand } from '../repository/command.ts';
import { parseExpiry } from '../repository/dates/approximate.ts';
import type { Git } from '../repository/invocation.ts';
import { listWorkTrees } from '../repository/work-trees.ts';
import { fatal } from '../store/failure.ts';
import type { Oid } from '../store/objects/format.ts';
import { reachableObjects } from '../store/objects/reachable.ts';

/** What keeps objects alive: refs, every HEAD and index, reflogs, and the objects named. */
async function findRoots(git: Git, names: readonly string[]): Promise<Oid[]> {
  const roots = [...git.repo.refs.list(), ...reflogRoots(git), ...(await indexLinks(git))].map(({ oid }) => oid);
  for (const name of names) {
    const oid = await resolveRevision(git, name);
    if (!oid) throw fatal(`unrecognized argument: ${name}`);
    roots.push(oid);
  }
  return roots.concat(listWorkTrees(git.repo).flatMap(({ repo }) => repo.head() ?? []));
}

export default defineGitCommand({
  summary: 'Delete the objects that nothing leads to, not even a reflog',
  usage: ['git prune [-n] [-v] [--expire <time>] [<head>...]'],
  needs: 'repository',
  options: {
    dryRun: ['-n, --dry-run', 'only list them'],
    verbose: ['-v, --verbose', 'list them'],
    expire: ['--expire <time>', 'spare those newer than this'],
  },
  lacking: '--progress --exclude-promisor-objects',
  operands: ['revision'],
  async run(git, options) {
    const { objects, volume } = git.repo;
    const expiry = parseExpiry(options.value('expire') ?? 'now', git);
    if (expiry === undefined) throw fatal(`malformed expiration date '${options.value('expire')}'`);
    const loose = objects.idsStartingWith('').filter((oid) => volume.isFile(objects.loosePath(oid)));
    const recent = loose.filter((oid) => volume.stat(objects.loosePath(oid)).mtime > expiry * 1000);
    const roots = [...(await findRoots(git, options.operands)), ...recent];
    const kept = await reachableObjects(
      objects,
      roots,
      () => git.process.yieldTurn(),
      (oid) => !objects.has(oid),
    );
    for (const oid of loose.filter((one) => !kept.has(one))) {
      if (options.last('dryRun', 'verbose')) git.print(`${oid} ${(await objects.read(oid)).type}`);
      if (options.has('dryRun')) continue;
      const path = objects.loosePath(oid);
      volume.unlink(path);
      if (!volume.list(dirname(path)).length) volume.removeDirectory(dirname(path));
    }
  },
});
