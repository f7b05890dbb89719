import { basename } from '../../fs/path.ts';
import { counted } from '../../text/plural.ts';
import { colorOf } from '../files/colors.ts';
import { indicatorOf } from '../files/metadata.ts';
import { matchesAny } from '../files/name-patterns.ts';
import { childrenOf, type Entry } from '../files/walk.ts';
import { escapeBytes } from '../quote.ts';
import type { Tool } from '../tool.ts';
import { defineUtility } from '../utility.ts';

const OPTIONS = {
  all: ['-a', 'show names that start with a dot'],
  foldersOnly: ['-d', 'show only folders'],
  fullPath: ['-f', 'show the path of each name'],
  classify: ['-F', 'mark folders with / and programs with *'],
  depth: ['-L <n>', 'go at most n levels down'],
  only: ['-P <pattern>', 'show only files that match; | separates patterns'],
  ignore: ['-I <pattern>', 'leave out names that match'],
  foldersFirst: ['--dirsfirst', 'list folders before files'],
  noReport: ['--noreport', 'leave out the final count'],
  color: ['-C', 'always colour the names'],
  noColor: ['-n', 'never colour the names'],
} as const;

class Tree {
  folders = 0;
  files = 0;
  private readonly ignored: (name: string) => boolean;
  private readonly wanted: (name: string) => boolean;

  constructor(
    private readonly tool: Tool<keyof typeof OPTIONS>,
    private readonly maxDepth: number,
  ) {
    const patterns = (key: 'ignore' | 'only'): string[] => tool.options.values(key).flatMap((text) => text.split('|'));
    this.ignored = matchesAny(patterns('ignore'));
    this.wanted = tool.options.has('only') ? matchesAny(patterns('only')) : () => true;
  }

  async draw(entry: Entry, branch = '', indent = '', depth = 0): Promise<void> {
    await this.tool.process.yieldTurn();
    this.tool.print(`${branch}${this.label(entry, depth === 0)}\n`);
    const children = depth < this.maxDepth ? this.shownIn(entry) : [];
    if (!this.isFolder(entry)) this.files++;
    else if (depth || children.length) this.folders++;
    for (const child of children) {
      const last = child === children.at(-1);
      await this.draw(child, indent + (last ? '└── ' : '├── '), indent + (last ? '    ' : '│\u00a0\u00a0 '), depth + 1);
    }
  }

  private isFolder({ name }: Entry): boolean {
    return this.tool.volume.isDirectory(this.tool.path(name));
  }

  private shownIn(folder: Entry): Entry[] {
    const { options } = this.tool;
    const shown = childrenOf(folder).filter((child) => {
      const name = basename(child.name);
      if ((name.startsWith('.') && !options.has('all')) || this.ignored(name)) return false;
      return this.isFolder(child) || (!options.has('foldersOnly') && this.wanted(name));
    });
    return options.has('foldersFirst')
      ? shown.sort((a, b) => Number(this.isFolder(b)) - Number(this.isFolder(a)))
      : shown;
  }

  private label({ name, node }: Entry, isRoot: boolean): string {
    const { options, process } = this.tool;
    const printable = (text: string): string => text.replace(/\p{Cc}+/gu, escapeBytes);
    const text = printable(isRoot || options.has('fullPath') ? name : basename(name));
    const color = (options.has('color') || (process.stdout.isTerminal && !options.has('noColor'))) && colorOf(node);
    const suffix =
      node.kind === 'symlink' ? ` -> ${printable(node.target)}` : options.has('classify') ? indicatorOf(node) : '';
    return (color ? `\x1b[${color}m${text}\x1b[0m` : text) + suffix;
  }
}

export default defineUtility({
  summary: 'Draw folders and their contents as a tree',
  usage: '[OPTION]... [DIRECTORY]...',
  options: OPTIONS,
  lacking: `-l -x -R -o -q -N -Q -p -u -g -s -h -D -v -t -c -U -r -i -A -S -X -J -H -T --gitignore --ignore-case --matchdirs
    --prune --charset --filelimit --si --du --timefmt --inodes --device --filesfirst --sort --fromfile`,
  async run(tool) {
    const { options, operands } = tool;
    const maxDepth = Number(options.value('depth') ?? Number.POSITIVE_INFINITY);
    if (!(maxDepth > 0)) throw tool.failure('Invalid level, must be greater than 0.');
    const tree = new Tree(tool, maxDepth);
    for (const name of operands.length ? operands : ['.']) {
      const node = tool.volume.find(tool.path(name));
      if (node?.kind === 'directory') await tree.draw({ name, node });
      else tool.print(`${name}  [error opening dir]\n`);
      if (node?.kind === 'file') tree.files++;
      if (!node) tool.exitCode = 2;
    }
    const files = options.has('foldersOnly') ? '' : `, ${counted(tree.files, 'file')}`;
    if (!options.has('noReport')) tool.print(`\n${tree.folders} director${tree.folders === 1 ? 'y' : 'ies'}${files}\n`);
  },
});
