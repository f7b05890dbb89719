import { FsError } from '../../fs/errors.ts';
import { basename, dirname } from '../../fs/path.ts';
import { isSlashedLink } from '../files/canonical.ts';
import { quoted } from '../quote.ts';
import { defineUtility } from '../utility.ts';

export default defineUtility({
  summary: 'Remove empty folders',
  usage: '[OPTION]... DIRECTORY...',
  options: {
    ignoreFull: ['--ignore-fail-on-non-empty', 'say nothing about a folder that is not empty'],
    parents: ['-p, --parents', 'then remove each parent named in the path'],
    verbose: ['-v, --verbose', 'name each folder'],
  },
  async run(tool) {
    const { volume, options } = tool;
    const remove = (name: string, noun: string): boolean => {
      if (options.has('verbose')) tool.print(`${tool.process.name}: removing directory, ${quoted(name)}\n`);
      const node = volume.findLink(tool.path(name));
      if (options.has('ignoreFull') && node?.kind === 'directory' && node.entries.size) return false;
      if (isSlashedLink(volume, tool.path(name))) {
        tool.complain(`failed to remove ${quoted(name)}: Symbolic link not followed`);
        return false;
      }
      return tool.succeeds(`failed to remove ${noun}${quoted(name)}`, () => {
        if (basename(name) === '.') throw new FsError('EINVAL', name);
        volume.removeDirectory(tool.path(name));
      });
    };
    for (let name of tool.expectOperands(1)) {
      let removed = remove(name, '');
      while (removed && options.has('parents') && /\/[^/]/.test(name)) {
        name = dirname(name);
        removed = remove(name, 'directory ');
      }
    }
  },
});
