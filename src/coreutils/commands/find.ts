import { joinPath } from '../../fs/path.ts';
import { parseExpression } from '../find/expression.ts';
import { ACTIONS, type Search, TESTS, type Test } from '../find/primaries.ts';
import { curlyQuoted } from '../quote.ts';
import { defineUtility } from '../utility.ts';

/** Everything after the leading options is for the expression parser. */
function protectExpression(args: readonly string[]): readonly string[] {
  const end = args.findIndex((word) => !/^(-[HLP]|--help|--version)$/.test(word));
  return end < 0 ? args : args.toSpliced(end, 0, '--');
}

/** `ancestors` are the real paths of the folders above, by which a loop of symlinks is noticed. */
async function visit(
  search: Search,
  test: Test,
  root: string,
  name: string,
  ancestors: readonly string[],
): Promise<void> {
  const { tool } = search;
  const { volume } = tool;
  await tool.process.yieldTurn();
  const path = tool.path(name);
  const depth = ancestors.length;
  const links = tool.options.last('follow', 'followOperands', 'keepLinks');
  const follows = links === 'follow' || (links === 'followOperands' && depth === 0);
  const node = tool.attempt(curlyQuoted(name), () => (follows && volume.find(path)) || volume.lstat(path));
  if (!node) return;
  const real = node.kind === 'directory' ? volume.realPath(path) : undefined;
  if (real && ancestors.includes(real)) return tool.complain(`File system loop detected at ${curlyQuoted(name)}.`);
  const here = { name, node, root, depth, pruned: false };
  if (!search.contentsFirst && depth >= search.minDepth) await test(here);
  if (real && !here.pruned && depth < search.maxDepth) {
    for (const child of tool.attempt(curlyQuoted(name), () => volume.list(path)) ?? []) {
      if (!search.stopped) await visit(search, test, root, joinPath(name, child), [...ancestors, real]);
    }
  }
  if (search.contentsFirst && depth >= search.minDepth) await test(here);
}

export default defineUtility({
  summary: 'Search folders for files by name, kind, size or age',
  usage: '[-H | -L | -P] [PATH]... [EXPRESSION]',
  details: `An expression joins these with ! -a -o and \\( \\):\n${Object.keys({ ...TESTS, ...ACTIONS }).join(' ')}`,
  options: {
    followOperands: ['-H', 'follow symlinks that are named as paths'],
    follow: ['-L', 'follow all symlinks'],
    keepLinks: ['-P', 'never follow symlinks (the default)'],
  },
  prepare: protectExpression,
  async run(tool) {
    const { operands } = tool;
    const start = operands.findIndex((word) => /^(-.+|[(!])$/s.test(word));
    const roots = start < 0 ? operands : operands.slice(0, start);
    const search: Search = {
      tool,
      minDepth: 0,
      maxDepth: Number.POSITIVE_INFINITY,
      contentsFirst: false,
      stopped: false,
      finishers: [],
    };
    const test = parseExpression(search, operands.slice(roots.length));
    for (const root of roots.length ? roots : ['.']) if (!search.stopped) await visit(search, test, root, root, []);
    for (const finish of search.finishers) await finish();
  },
});
