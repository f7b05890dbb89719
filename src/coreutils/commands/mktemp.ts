import { FsError } from '../../fs/errors.ts';
import { joinPath } from '../../fs/path.ts';
import { curlyQuoted } from '../quote.ts';
import { defineUtility } from '../utility.ts';

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';
const MAX_TRIES = 1000;

export default defineUtility({
  summary: 'Make a temporary file or folder and print its name',
  usage: '[OPTION]... [TEMPLATE]',
  options: {
    directory: ['-d, --directory', 'make a folder'],
    dryRun: ['-u, --dry-run', 'only print a name'],
    suffix: ['--suffix <text>', 'end the name with this'],
    parent: ['-p <folder>', 'make it in this folder'],
    temporary: ['--tmpdir[=<folder>]', 'make it in this folder, or in $TMPDIR or /tmp'],
    usual: ['-t', 'make it in $TMPDIR or /tmp'],
  },
  lacking: '-q --quiet',
  async run(tool) {
    const { options, process, volume } = tool;
    if (tool.operands.length > 1) throw tool.misuse('too many templates');
    const [template = 'tmp.XXXXXXXXXX'] = tool.operands;
    const [, start = '', blanks = '', end = ''] = /^(.*?)(X*)([^X]*)$/s.exec(template) ?? [];
    if (blanks.length < 3) throw tool.failure(`too few X's in template ${curlyQuoted(template)}`);
    const placed = tool.operands.length === 0 || options.last('parent', 'temporary', 'usual');
    const folder = placed
      ? options.value('parent') || options.value('temporary') || process.env.get('TMPDIR') || '/tmp'
      : '';
    const spell = (filling: string): string =>
      joinPath(folder, start + filling + end + (options.value('suffix') ?? ''));
    const invent = (): string =>
      spell(blanks.replace(/X/g, () => LETTERS.charAt(process.host.random() * LETTERS.length)));
    let name = invent();
    for (let tries = 0; tries < MAX_TRIES && volume.findLink(tool.path(name)); tries++) name = invent();
    const kind = options.has('directory') ? 'directory' : 'file';
    tool.succeeds(`failed to create ${kind} via template ${curlyQuoted(spell(blanks))}`, () => {
      if (volume.findLink(tool.path(name))) throw new FsError('EEXIST', name);
      if (!options.has('dryRun')) {
        if (kind === 'directory') volume.makeDirectory(tool.path(name), 0o700 & ~process.umask);
        else tool.writeFile(name, '', 0o600);
      }
      tool.print(`${name}\n`);
    });
  },
});
