import { resolveRevision } from '../history/resolve.ts';
import { keepingRoots } from '../operations/fsck/roots.ts';
import { defineGitCommand } from '../repository/command.ts';
import { parseExpiry } from '../repository/dates/approximate.ts';
import type { Git } from '../repository/invocation.ts';
import { fatal } from '../store/failure.ts';
import type { Oid } from '../store/objects/format.ts';
import { reachableObjects } from '../store/objects/reachable.ts';

async function findRoots(git: Git, names: readonly string[]): Promise<Oid[]> {
  const roots = await keepingRoots(git);
  for (const name of names) {
    const oid = await resolveRevision(git, name);
    if (!oid) throw fatal(`unrecognized argument: ${name}`);
    roots.push(oid);
  }
  return roots;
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
    const loose = objects.looseIds();
    const isRecent = (oid: Oid): boolean => volume.stat(objects.loosePath(oid)).mtime > expiry * 1000;
    const old = loose.filter((oid) => !isRecent(oid));
    const roots = [...(await findRoots(git, options.operands)), ...loose.filter(isRecent)];
    // A large packed history need not be walked if no loose object is old enough to go.
    const kept = await reachableObjects(
      objects,
      old.length ? roots : [],
      () => git.process.yieldTurn(),
      (oid) => !objects.has(oid),
    );
    for (const oid of old.filter((one) => !kept.has(one))) {
      if (options.last('dryRun', 'verbose')) git.print(`${oid} ${(await objects.read(oid)).type}`);
      if (!options.has('dryRun')) objects.removeLoose(oid);
    }
  },
});
