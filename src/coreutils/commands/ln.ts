import { dirname, relativePath } from '../../fs/path.ts';
import { canonicalPath } from '../files/canonical.ts';
import { DESTINATION_OPTIONS, locationOf, planTransfers, type Transfer } from '../files/destinations.ts';
import { quoted, quotedBeforeColon } from '../quote.ts';
import type { Tool } from '../tool.ts';
import { defineUtility } from '../utility.ts';

const OPTIONS = {
  symbolic: ['-s, --symbolic', 'make a symlink (the playground has no hard links)'],
  ...DESTINATION_OPTIONS,
  keepLink: ['-n, --no-dereference', 'treat a symlink to a folder as a file'],
  relative: ['-r, --relative', 'point to the target by the way from the link'],
} as const;

async function link(tool: Tool<keyof typeof OPTIONS>, { source, destination }: Transfer): Promise<void> {
  const { volume, options } = tool;
  const path = tool.path(destination);
  const existing = volume.findLink(path);
  const policy = existing && options.last('force', 'interactive');
  if (policy && existing.kind === 'directory')
    return tool.complain(`${quotedBeforeColon(destination)}: cannot overwrite directory`);
  if (policy && existing.kind === 'file' && locationOf(tool, source) === locationOf(tool, destination)) {
    return tool.complain(`${quoted(source)} and ${quoted(destination)} are the same file`);
  }
  if (policy === 'interactive' && !(await tool.confirm(`replace ${quoted(destination)}`))) return;
  const resolve = (name: string): string => canonicalPath(volume, tool.path(name), 'none');
  tool.succeeds(`failed to create symbolic link ${quoted(destination)}`, () => {
    const target = options.has('relative')
      ? relativePath(resolve(dirname(destination)), resolve(source)) || '.'
      : source;
    if (policy) volume.unlink(path);
    volume.symlink(target, path);
    if (options.has('verbose')) tool.print(`${quoted(destination)} -> ${quoted(target)}\n`);
  });
}

export default defineUtility({
  summary: 'Make symlinks',
  usage: '-s [OPTION]... TARGET... [LINK]',
  options: OPTIONS,
  lacking: '-b --backup -d -F --directory -L --logical -P --physical -S --suffix',
  async run(tool) {
    const { operands, options } = tool;
    const isLink = tool.volume.findLink(tool.path(operands[1] ?? ''))?.kind === 'symlink';
    const exact = options.has('exact') || (options.has('keepLink') && operands.length === 2 && isLink);
    const transfers = planTransfers(
      tool,
      operands.length === 1 && !options.has('into') ? [...operands, '.'] : operands,
      exact,
    );
    if (!options.has('symbolic'))
      throw tool.failure("hard links are not available in this playground; 'ln -s' makes a symlink");
    for (const transfer of transfers) await link(tool, transfer);
  },
});
