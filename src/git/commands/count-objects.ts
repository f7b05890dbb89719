import { diskBytesOf, sizeOf } from '../../coreutils/files/metadata.ts';
import { descend, type Entry } from '../../coreutils/files/walk.ts';
import { counted } from '../../text/plural.ts';
import { defineGitCommand, UsageError } from '../repository/command.ts';

const LOOSE_OBJECT = /^objects\/[\da-f]{2}\/[\da-f]{38}$/;

function humanBytes(bytes: number): string {
  if (bytes > 2 ** 20) return `${(bytes / 2 ** 20).toFixed(2)} MiB`;
  return bytes > 1024 ? `${(bytes / 1024).toFixed(2)} KiB` : counted(bytes, 'byte');
}

export default defineGitCommand({
  summary: 'Count the stored objects and the space they take',
  usage: ['git count-objects [-v] [-H | --human-readable]'],
  needs: 'repository',
  options: {
    verbose: ['-v, --verbose', 'count packs and stray files too'],
    human: ['-H, --human-readable', 'show sizes with units'],
  },
  async run(git, options) {
    if (options.operands.length) throw new UsageError();
    const { repo } = git;
    const root = { name: 'objects', node: git.volume.stat(`${repo.commonDir}/objects`) };
    const files = [...descend(root)].filter(({ node }) => node.kind === 'file');
    const named = (pattern: RegExp): Entry[] => files.filter(({ name }) => pattern.test(name));
    const size = (entries: readonly Entry[], measure = sizeOf): string => {
      const bytes = entries.reduce((sum, { node }) => sum + measure(node), 0);
      return options.has('human') ? humanBytes(bytes) : String(Math.floor(bytes / 1024));
    };
    const loose = named(LOOSE_OBJECT);
    if (!options.has('verbose'))
      return git.print(
        `${loose.length} objects, ${size(loose, diskBytesOf)}${options.has('human') ? '' : ' kilobytes'}`,
      );
    const garbage = named(/^objects\/[\da-f]{2}\//).filter(({ name }) => !LOOSE_OBJECT.test(name));
    for (const { name } of garbage) git.warn(`garbage found: ${repo.displayPath(`${repo.commonDir}/${name}`)}`);
    const counts = {
      count: loose.length,
      size: size(loose, diskBytesOf),
      'in-pack': repo.objects.packedCount(),
      packs: named(/^objects\/pack\/.*\.pack$/).length,
      'size-pack': size(named(/^objects\/pack\/.*\.(pack|idx)$/)),
      'prune-packable': repo.objects.looseIds().filter((oid) => repo.objects.packWith(oid)).length,
      garbage: garbage.length,
      'size-garbage': size(garbage),
    };
    for (const [label, value] of Object.entries(counts)) git.print(`${label}: ${value}`);
  },
});
