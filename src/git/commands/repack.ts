import { keepingRoots } from '../operations/fsck/roots.ts';
import { defineGitCommand } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import type { GitObject, Oid } from '../store/objects/format.ts';
import type { Pack } from '../store/objects/pack.ts';
import { reachableObjects } from '../store/objects/reachable.ts';
import { receivePack, writePack } from '../transport/packing.ts';

/** Real git may have made the last two. */
const PACK_FILES = ['pack', 'idx', 'bitmap', 'rev'];

/** With `loosens`, what only these packs hold is written out as old as they are, for `prune` to judge. */
async function removePacks(git: Git, packs: [string, Pack][], kept: ReadonlySet<Oid>, loosens: boolean): Promise<void> {
  const { objects, volume } = git.repo;
  const rescued: [GitObject, mtime: number][] = [];
  for (const [stem, { ids }] of loosens ? packs : []) {
    for (const oid of ids.filter((one) => !kept.has(one) && !volume.isFile(objects.loosePath(one)))) {
      await git.process.yieldTurn();
      rescued.push([await objects.read(oid), volume.stat(`${stem}.pack`).mtime]);
    }
  }
  const before = volume.snapshot();
  try {
    for (const [stem] of packs) for (const ending of PACK_FILES) volume.removeTree(`${stem}.${ending}`);
    for (const [{ type, data }, mtime] of rescued)
      volume.touch(objects.loosePath(await objects.write(type, data)), mtime);
  } catch (error) {
    // Loose objects take more room, and the volume may be full.
    volume.restore(before);
    throw error;
  }
}

export default defineGitCommand({
  summary: 'Gather objects into a pack',
  usage: ['git repack [-a | -A] [-d] [-q]'],
  needs: 'repository',
  options: {
    all: ['-a', 'pack everything, not only the loose objects'],
    loosen: ['-A', 'like -a, but with -d unreachable objects become loose instead of being deleted'],
    delete: ['-d', 'delete the packs and loose objects that the new pack makes needless'],
    local: ['-l, --local', 'pack no borrowed objects, which is always so here'],
    noInfo: ['-n', 'write no lists for plain web servers, which is always so here'],
    quiet: ['-q, --quiet', 'show no progress'],
  },
  lacking: `--cruft --cruft-expiration -f -F -b --write-bitmap-index -i --delta-islands --unpack-unreachable -k
    --keep-unreachable --window --window-memory --depth --threads --max-pack-size --pack-kept-objects --keep-pack -g
    --geometric -m --write-midx --expire-to`,
  async run(git, options) {
    const { objects, volume } = git.repo;
    const quiet = options.has('quiet');
    const all = options.has('all') || options.has('loosen');
    const replaced = [...objects.packs()].filter(([stem]) => all && !volume.isFile(`${stem}.keep`));
    const staying = [...objects.packs()].filter(([stem]) => !replaced.some(([other]) => other === stem));
    const kept = await reachableObjects(objects, await keepingRoots(git), () => git.process.yieldTurn());
    const wanted = new Set([...kept].filter((oid) => !staying.some(([, pack]) => pack.has(oid))));
    let written: string[] = [];
    if (wanted.size) {
      const data = await writePack(git, objects, wanted, quiet);
      written = objects.addPack(await receivePack(git, data, objects, undefined));
    } else if (!quiet) git.print('Nothing new to pack.');
    if (!options.has('delete')) return;
    const needless = replaced.filter(([stem]) => !written.includes(`${stem}.pack`));
    await removePacks(git, needless, kept, options.has('loosen'));
    await git.runGit(['prune-packed']);
  },
});
