import type { VolumeNode } from '../../fs/nodes.ts';
import { basename, isWithin, joinPath } from '../../fs/path.ts';
import {
  isReachable,
  locationOf,
  mayOverwrite,
  OVERWRITE_OPTIONS,
  planTransfers,
  type Transfer,
} from '../files/destinations.ts';
import { childrenOf, type Entry } from '../files/walk.ts';
import { quoted } from '../quote.ts';
import type { Tool } from '../tool.ts';
import { defineUtility } from '../utility.ts';

const OPTIONS = {
  ...OVERWRITE_OPTIONS,
  archive: ['-a, --archive', 'copy folders and keep symlinks, modes and times'],
  follow: ['-L, --dereference', 'copy what symlinks point to'],
  keepLinks: ['-P, -d, --no-dereference', 'copy symlinks themselves'],
  parents: ['--parents', 'give each copy the whole path of its source, inside the target folder'],
  preserve: ['-p', 'keep modes and times'],
  recursive: ['-r, -R, --recursive', 'copy folders and all they hold'],
} as const;

type Cp = Tool<keyof typeof OPTIONS>;

function followsLinks({ options }: Cp): boolean {
  const choice = options.last('follow', 'keepLinks', 'archive');
  return choice ? choice === 'follow' : !options.has('recursive');
}

function announce(tool: Cp, source: Entry, destination: string): void {
  if (tool.options.has('verbose')) tool.print(`${quoted(source.name)} -> ${quoted(destination)}\n`);
}

function preserve(tool: Cp, node: VolumeNode, destination: string): void {
  if (!tool.options.last('preserve', 'archive')) return;
  tool.volume.chmod(tool.path(destination), node.mode);
  tool.volume.touch(tool.path(destination), node.mtime);
}

async function copyFolder(
  tool: Cp,
  source: Entry,
  destination: string,
  existing: VolumeNode | undefined,
  root: Transfer,
): Promise<void> {
  if (existing && existing.kind !== 'directory') {
    return tool.complain(`cannot overwrite non-directory ${quoted(destination)} with directory ${quoted(source.name)}`);
  }
  const children = childrenOf(source);
  if (!existing) {
    const make = (): void => tool.volume.makeDirectory(tool.path(destination), source.node.mode & ~tool.process.umask);
    if (!tool.succeeds(`cannot create directory ${quoted(destination)}`, make)) return;
    announce(tool, source, destination);
  }
  for (const { name } of children)
    await copy(tool, { source: name, destination: joinPath(destination, basename(name)) }, root);
  preserve(tool, source.node, destination);
}

function copyLeaf(tool: Cp, node: VolumeNode, destination: string): void {
  const { volume } = tool;
  const path = tool.path(destination);
  if (node.kind === 'symlink') {
    tool.succeeds(`cannot create symbolic link ${quoted(destination)}`, () => {
      if (volume.findLink(path)) volume.unlink(path);
      volume.symlink(node.target, path);
    });
  } else if (volume.findLink(path) && !volume.find(path)) {
    tool.complain(`not writing through dangling symlink ${quoted(destination)}`);
  } else if (destination.endsWith('/')) {
    tool.complain(`cannot create regular file ${quoted(destination)}: Not a directory`);
  } else if (node.kind === 'file') {
    tool.succeeds(`cannot create regular file ${quoted(destination)}`, () => {
      if (destination === '/dev/stdout') return tool.print(node.data);
      tool.writeFile(destination, node.data, node.mode);
      preserve(tool, node, destination);
    });
  }
}

/** `root` is the pair of operands that this copy is part of. */
async function copy(tool: Cp, { source: name, destination }: Transfer, root: Transfer): Promise<void> {
  const { volume } = tool;
  await tool.process.yieldTurn();
  const [from, to] = [tool.path(name), tool.path(destination)];
  const node = tool.attempt(`cannot stat ${quoted(name)}`, () =>
    followsLinks(tool) ? volume.stat(from) : volume.lstat(from),
  );
  if (!node || !isReachable(tool, destination)) return;
  const source = { name, node };
  const existing = node.kind === 'symlink' ? volume.findLink(to) : volume.find(to);
  if (node.kind === 'directory' && !tool.options.last('recursive', 'archive')) {
    return tool.complain(`-r not specified; omitting directory ${quoted(name)}`);
  }
  if (existing === node) return tool.complain(`${quoted(name)} and ${quoted(destination)} are the same file`);
  if (node.kind !== 'directory') {
    if (existing && !(await mayOverwrite(tool, source, destination, existing))) return;
    announce(tool, source, destination);
    return copyLeaf(tool, node, destination);
  }
  const copied = locationOf(tool, root.destination);
  if (name !== root.source && volume.realPath(from) === copied) return;
  await copyFolder(tool, source, destination, existing, root);
  if (name === root.source && copied && isWithin(volume.realPath(from), copied)) {
    tool.complain(`cannot copy a directory, ${quoted(name)}, into itself, ${quoted(destination)}`);
  }
}

/** Makes the folders of `source` inside `target`, with their modes. */
function copyParents(tool: Cp, source: string, target: string): boolean {
  const { volume } = tool;
  return [...source.matchAll(/[^/](?=\/+[^/])/g)].every(({ index }) => {
    const folder = source.slice(0, index + 1);
    const copied = joinPath(target, folder.replace(/^\/+/, ''));
    const node = tool.attempt(`failed to get attributes of ${quoted(folder)}`, () => volume.stat(tool.path(folder)));
    if (node?.kind !== 'directory' || volume.isDirectory(tool.path(copied))) return node !== undefined;
    const make = (): void => volume.makeDirectory(tool.path(copied), node.mode & ~tool.process.umask);
    if (!tool.succeeds(`cannot make directory ${quoted(copied)}`, make)) return false;
    if (tool.options.has('verbose')) tool.print(`${folder} -> ${copied}\n`);
    return true;
  });
}

async function copyWithParents(tool: Cp, { source }: Transfer): Promise<void> {
  const target = tool.options.value('into') ?? tool.operands.at(-1) ?? '';
  if (tool.options.has('exact') || !tool.volume.isDirectory(tool.path(target))) {
    throw tool.misuse('with --parents, the destination must be a directory');
  }
  const transfer = { source, destination: joinPath(target, source.replace(/^\/+|\/+$/g, '')) };
  if (copyParents(tool, source, target)) await copy(tool, transfer, transfer);
}

export default defineUtility({
  summary: 'Copy files and folders',
  usage: '[OPTION]... SOURCE... DESTINATION',
  options: OPTIONS,
  lacking: `--attributes-only -b --backup --copy-contents -H -l --link --preserve --no-preserve --reflink
    --remove-destination --sparse --strip-trailing-slashes -s --symbolic-link -S --suffix -x --one-file-system -Z --context`,
  async run(tool) {
    for (const transfer of planTransfers(tool)) {
      await (tool.options.has('parents') ? copyWithParents(tool, transfer) : copy(tool, transfer, transfer));
    }
  },
});
