import { isWithin } from '../../fs/path.ts';
import { rawByte } from '../../text/bytes.ts';
import { resolveRevision } from '../history/resolve.ts';
import { defineGitCommand, UsageError } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import { describeOutside, pathFromHere, pathFromTop } from '../repository/pathspec.ts';
import { chosenMode } from '../repository/plumbing.ts';
import { quotePath } from '../repository/quote.ts';
import { fatal } from '../store/failure.ts';
import { formatMode, Mode, type Oid, type TreeEntry, typeOfMode } from '../store/objects/format.ts';

const FORMATS = {
  usual: '%(objectmode) %(objecttype) %(objectname)%x09%(path)',
  long: '%(objectmode) %(objecttype) %(objectname) %(objectsize:padded)%x09%(path)',
  nameOnly: '%(path)',
  objectOnly: '%(objectname)',
} as const;

/** Paths are taken literally. A final slash, which the working folder has too, asks for a folder's contents. */
function wantedPaths({ repo }: Git, names: readonly string[], fromTop: boolean): string[] {
  if (names.length === 0) return [fromTop ? '' : repo.prefix];
  return names.map((name) => {
    const path = pathFromTop(repo, fromTop ? repo.prefix.replace(/[^/]+/g, '..') + name : name);
    if (path === undefined) throw fatal(`${name}: ${describeOutside(repo, name)}`);
    return path && /(^|\/)\.{0,2}$/.test(name) ? path.replace(/\/?$/, '/') : path;
  });
}

async function expand(
  git: Git,
  format: string,
  { mode, oid }: TreeEntry,
  shown: { id: string; path: string },
): Promise<string> {
  const type = typeOfMode(mode);
  const size =
    type === 'blob' && format.includes('%(objectsize') ? String((await git.repo.objects.read(oid)).data.length) : '-';
  const fields = new Map(
    Object.entries({
      objectmode: formatMode(mode),
      objecttype: type,
      objectname: shown.id,
      objectsize: size,
      'objectsize:padded': size.padStart(7),
      path: shown.path,
    }),
  );
  return format.replace(
    /%(?:\((.*?)\)|x([\da-fA-F]{2})|([n%]))/g,
    (whole, field = '', hex?: string, letter?: string) => {
      const text = hex ? rawByte(Number.parseInt(hex, 16)) : letter ? letter.replace('n', '\n') : fields.get(field);
      if (text === undefined) throw fatal(`bad ls-tree format: ${whole}`);
      return text;
    },
  );
}

export default defineGitCommand({
  summary: 'List what a tree holds',
  usage: ['git ls-tree [<options>] <tree-ish> [<path>...]'],
  needs: 'repository',
  operands: ['revision', 'path'],
  options: {
    treesOnly: ['-d', 'show only folders'],
    recursive: ['-r', 'go into folders'],
    showTrees: ['-t', 'show folders too when going into them'],
    zero: ['-z', 'end lines with NUL and do not quote names'],
    long: ['-l, --long', 'show the size of each file'],
    nameOnly: ['--name-only, --name-status', 'show only names'],
    objectOnly: ['--object-only', 'show only ids'],
    fullName: ['--full-name', 'show paths from the top of the work tree'],
    fullTree: ['--full-tree', 'act as if run at the top of the work tree'],
    format: ['--format <format>', 'lay out each line, with placeholders such as %(path)'],
    abbrev: ['--abbrev[=<n>]', 'shorten ids'],
  },
  async run(git, options) {
    const { repo } = git;
    const [name, ...names] = options.operands;
    const layout = chosenMode(options, 'long', 'nameOnly', 'objectOnly');
    if (layout && options.has('format'))
      throw new UsageError("fatal: --format can't be combined with other format-altering options\n");
    if (name === undefined) throw new UsageError();
    const named = await resolveRevision(git, name);
    if (!named) throw fatal(`Not a valid object name ${name}`);
    const wanted = wantedPaths(git, names, options.has('fullTree'));
    const root = await repo.objects.peel(named, 'tree');
    if (!root) throw fatal('not a tree object');
    const [recursive, treesOnly, zero] = [options.has('recursive'), options.has('treesOnly'), options.has('zero')];
    const format = options.value('format') ?? FORMATS[layout ?? 'usual'];
    const digits = options.value('abbrev');

    const print = async (entry: TreeEntry, fullPath: string): Promise<void> => {
      const path = options.last('fullName', 'fullTree') ? fullPath : pathFromHere(repo, fullPath);
      const id = options.has('abbrev')
        ? repo.abbreviate(entry.oid, digits ? Math.max(4, Number(digits) || 40) : undefined)
        : entry.oid;
      git.stdout.write(
        (await expand(git, format, entry, { id, path: zero ? path : quotePath(repo.config, path) })) +
          (zero ? '\0' : '\n'),
      );
    };
    const visit = async (tree: Oid, prefix: string): Promise<void> => {
      await git.process.yieldTurn();
      for (const entry of await repo.objects.readTree(tree)) {
        const path = prefix + entry.name;
        const isTree = entry.mode === Mode.tree;
        const leadsOn = isTree && wanted.some((item) => item.startsWith(`${path}/`));
        if (!leadsOn && !wanted.some((item) => isWithin(item, path))) continue;
        const enters = isTree && (recursive || leadsOn);
        const shown = enters
          ? options.has('showTrees') || (treesOnly && recursive)
          : !treesOnly || typeOfMode(entry.mode) !== 'blob';
        if (shown) await print(entry, path);
        if (enters) await visit(entry.oid, `${path}/`);
      }
    };
    await visit(root, '');
  },
});
