import { joinPath } from '../../fs/path.ts';
import { compareBytewise } from '../../text/bytes.ts';
import { choose } from '../choices.ts';
import { sizeOf } from '../files/metadata.ts';
import { matchesAny } from '../files/name-patterns.ts';
import { type Listed, Listing } from '../ls/listing.ts';
import { LS_OPTIONS, type Ls } from '../ls/options.ts';
import { quoted, quotedBeforeColon } from '../quote.ts';
import { defineUtility } from '../utility.ts';
import { compareVersions } from '../version-order.ts';

type Order = (a: Listed, b: Listed) => number;

const extensionOf = ({ name }: Listed): string => /\.[^.]*$/.exec(name)?.[0] ?? '';

const ORDERS: Readonly<Record<string, Order>> = {
  none: () => 0,
  time: (a, b) => b.node.mtime - a.node.mtime,
  size: (a, b) => sizeOf(b.node) - sizeOf(a.node),
  extension: (a, b) => compareBytewise(extensionOf(a), extensionOf(b)),
  version: (a, b) => compareVersions(a.name, b.name),
  width: (a, b) => a.name.length - b.name.length,
};

function readOrder(tool: Ls): Order {
  const { options } = tool;
  const key = options.last('sort', 'time', 'size', 'extension', 'version') ?? 'none';
  const order = ORDERS[key === 'sort' ? choose(tool, '--sort', options.value('sort') ?? '', Object.keys(ORDERS)) : key];
  const direction = options.has('reverse') ? -1 : 1;
  const foldersFirst = options.has('foldersFirst');
  const group = ({ resolved }: Listed): number => Number(foldersFirst && resolved?.kind !== 'directory');
  return (a, b) => group(a) - group(b) || direction * (order?.(a, b) || compareBytewise(a.name, b.name));
}

function describe(tool: Ls, name: string, shown: string, follow: boolean): Listed[] {
  const { volume } = tool;
  const path = tool.path(name);
  const node = tool.attempt(`cannot access ${quoted(name)}`, () => (follow ? volume.stat(path) : volume.lstat(path)));
  return node ? [{ name: shown, node, resolved: node.kind === 'symlink' ? volume.find(path) : node }] : [];
}

function readFolder(tool: Ls, folder: string): Listed[] {
  const hidden = tool.options.last('all', 'almostAll');
  const ignored = matchesAny(tool.options.values('ignore'));
  const follow = tool.options.has('follow');
  return [...(hidden === 'all' ? ['.', '..'] : []), ...tool.volume.list(tool.path(folder))]
    .filter((name) => (hidden || !name.startsWith('.')) && !ignored(name))
    .flatMap((name) => describe(tool, joinPath(folder, name), name, follow));
}

export default defineUtility({
  summary: 'List files and folders',
  usage: '[OPTION]... [FILE]...',
  options: LS_OPTIONS,
  lacking: `--author -b --escape --block-size -B --ignore-backups -c -D --dired -f --file-type --format --si -H
    --dereference-command-line --hide --hyperlink --indicator-style -i --inode -k --kibibytes -q --hide-control-chars
    --show-control-chars -Q --quote-name --quoting-style --time -T --tabsize -u -U -Z --context --zero`,
  troubleCode: 2,
  async run(tool) {
    const { options, operands, volume } = tool;
    const listing = new Listing(tool);
    const order = readOrder(tool);
    const opensLinks = listing.layout !== 'long' && !options.last('directory', 'classify');
    const entries = (operands.length ? operands : ['.'])
      .flatMap((name) =>
        describe(tool, name, name, options.has('follow') || (opensLinks && volume.isDirectory(tool.path(name)))),
      )
      .sort(order);
    const opens = ({ node }: Listed): boolean => node.kind === 'directory' && !options.has('directory');
    const files = entries.filter((entry) => !opens(entry));
    tool.print(listing.format(files, entries.filter(opens)));

    let gap = files.length ? '\n' : '';
    const listFolder = async (folder: string, ancestors: readonly string[]): Promise<void> => {
      await tool.process.yieldTurn();
      const real = volume.realPath(tool.path(folder));
      if (ancestors.includes(real))
        return tool.complain(`${quotedBeforeColon(folder)}: not listing already-listed directory`);
      if (operands.length > 1 || options.has('recursive')) tool.print(`${gap}${listing.quote(folder)}:\n`);
      gap = '\n';
      const children = readFolder(tool, folder).sort(order);
      tool.print(listing.total(children) + listing.format(children));
      for (const child of options.has('recursive') ? children : []) {
        if (opens(child) && !/^\.\.?$/.test(child.name))
          await listFolder(joinPath(folder, child.name), [...ancestors, real]);
      }
    };
    for (const { name } of entries.filter(opens)) await listFolder(name, []);
  },
});
