import { attempt, FsError } from '../../fs/errors.ts';
import { basename } from '../../fs/path.ts';
import { isSlashedLink } from '../files/canonical.ts';
import { describeKind } from '../files/metadata.ts';
import { childrenOf, type Entry } from '../files/walk.ts';
import { quoted, quotedIfNeeded } from '../quote.ts';
import type { Tool } from '../tool.ts';
import { defineUtility } from '../utility.ts';

const OPTIONS = {
  emptyFolders: ['-d, --dir', 'remove empty folders too'],
  force: ['-f, --force', 'never ask, and say nothing about names that do not exist'],
  interactive: ['-i', 'ask before each removal'],
  recursive: ['-r, -R, --recursive', 'remove folders and all they hold'],
  verbose: ['-v, --verbose', 'name each thing removed'],
  anyRoot: ['--no-preserve-root', 'do not refuse to remove /'],
} as const;

type Rm = Tool<keyof typeof OPTIONS>;

/** Whether it is gone. */
async function remove(tool: Rm, entry: Entry, path: string): Promise<boolean> {
  const { name, node } = entry;
  const asks = tool.options.last('force', 'interactive') === 'interactive';
  const children = tool.options.has('recursive') ? childrenOf(entry) : [];
  await tool.process.yieldTurn();
  if (asks && children.length && !(await tool.confirm(`descend into directory ${quoted(name)}`))) return false;
  let emptied = true;
  for (const child of children) emptied = (await remove(tool, child, `${path}/${basename(child.name)}`)) && emptied;
  if (!emptied || (asks && !(await tool.confirm(`remove ${describeKind(node)} ${quoted(name)}`)))) return false;
  const throughLink = isSlashedLink(tool.volume, tool.path(name));
  if (throughLink && tool.options.has('force')) return false;
  return tool.succeeds(`cannot remove ${quoted(name)}`, () => {
    if (throughLink) throw new FsError('ENOTDIR', path);
    if (node.kind === 'directory') tool.volume.removeDirectory(path);
    else tool.volume.unlink(path);
    if (tool.options.has('verbose'))
      tool.print(`removed ${node.kind === 'directory' ? 'directory ' : ''}${quoted(name)}\n`);
  });
}

async function removeOperand(tool: Rm, name: string): Promise<void> {
  const { volume, options } = tool;
  const path = tool.path(name);
  const node = attempt(() => volume.lstat(path));
  if (node instanceof FsError) {
    const excused = options.last('force', 'interactive') === 'force' && ['ENOENT', 'ENOTDIR'].includes(node.code);
    if (!excused) tool.complain(`cannot remove ${quoted(name)}: ${node.message}`);
  } else if (node.kind !== 'directory') await remove(tool, { name, node }, path);
  else if (!options.last('recursive', 'emptyFolders')) tool.complain(`cannot remove ${quoted(name)}: Is a directory`);
  else if (/^\.\.?$/.test(basename(name)))
    tool.complain(`refusing to remove '.' or '..' directory: skipping ${quoted(name)}`);
  else if (volume.realPath(path) === '/' && !options.has('anyRoot')) {
    tool.complain(`it is dangerous to operate recursively on ${quoted(name)}${name === '/' ? '' : " (same as '/')"}`);
    tool.complain('use --no-preserve-root to override this failsafe');
  } else await remove(tool, { name, node }, volume.realPath(path));
}

export default defineUtility({
  summary: 'Remove files and folders',
  usage: '[OPTION]... [FILE]...',
  options: OPTIONS,
  lacking: '-I --interactive --one-file-system --preserve-root',
  advise({ name, args, volume, cwd }) {
    const file = args.find((word) => /^-./.test(word) && volume.findLink(`${cwd}/${word}`));
    const hint = file ? `Try '${name} ./${quotedIfNeeded(file)}' to remove the file ${quoted(file)}.\n` : '';
    return `${hint}Try '${name} --help' for more information.`;
  },
  async run(tool) {
    for (const name of tool.expectOperands(tool.options.has('force') ? 0 : 1)) await removeOperand(tool, name);
  },
});
