import { countOption } from '../counts.ts';
import { diskBytesOf, humanSize, sizeOf } from '../files/metadata.ts';
import { childrenOf, type Entry } from '../files/walk.ts';
import { quoted } from '../quote.ts';
import { defineUtility } from '../utility.ts';

export default defineUtility({
  summary: 'Show how much space files and folders take',
  usage: '[OPTION]... [FILE]...',
  options: {
    all: ['-a, --all', 'list files too, not only folders'],
    apparent: ['--apparent-size', 'count bytes, not disk blocks'],
    bytes: ['-b, --bytes', 'count bytes and print them as such'],
    total: ['-c, --total', 'end with a total'],
    depth: ['-d, --max-depth <n>', 'list at most n levels down'],
    human: ['-h, --human-readable', 'show sizes such as 4.0K'],
    kibibytes: ['-k', 'show sizes in KiB (the default)'],
    mebibytes: ['-m', 'show sizes in MiB'],
    summarize: ['-s, --summarize', 'list only the operands'],
  },
  lacking: `-0 --null -B --block-size -D --dereference-args --files0-from -H --inodes -L --dereference -l --count-links -P
    --no-dereference -S --separate-dirs --si -t --threshold --time --time-style -X --exclude-from --exclude -x --one-file-system`,
  async run(tool) {
    const { options, operands } = tool;
    if (options.has('all') && options.has('summarize')) throw tool.misuse('cannot both summarize and show all entries');
    const maxDepth = options.has('summarize') ? 0 : countOption(tool, 'depth', 'invalid maximum depth');
    const measure = options.last('apparent', 'bytes') ? sizeOf : diskBytesOf;
    const unit = options.last('human', 'bytes', 'kibibytes', 'mebibytes') ?? 'kibibytes';
    const report = (bytes: number, name: string): void => {
      const size =
        unit === 'human'
          ? humanSize(bytes)
          : Math.ceil(bytes / { bytes: 1, kibibytes: 1024, mebibytes: 2 ** 20 }[unit]);
      tool.print(`${size}\t${name}\n`);
    };
    const visit = async (entry: Entry, depth: number): Promise<number> => {
      await tool.process.yieldTurn();
      let bytes = measure(entry.node);
      for (const child of childrenOf(entry)) bytes += await visit(child, depth + 1);
      const listed = depth === 0 || entry.node.kind === 'directory' || options.has('all');
      if (listed && depth <= (maxDepth ?? depth)) report(bytes, entry.name);
      return bytes;
    };
    let total = 0;
    for (const name of operands.length ? operands : ['.']) {
      const node = tool.attempt(`cannot access ${quoted(name)}`, () => tool.volume.lstat(tool.path(name)));
      if (node) total += await visit({ name, node }, 0);
    }
    if (options.has('total')) report(total, 'total');
  },
});
