import { isBinary } from '../../diff/lines.ts';
import { decode } from '../../text/bytes.ts';
import { splitLines } from '../../text/lines.ts';
import { headingFinder } from '../changes/diff/headings.ts';
import { GIT_GREP_OPTIONS, type GrepOptions } from '../operations/grep/options.ts';
import { GrepPrinter } from '../operations/grep/printer.ts';
import { type Query, readQuery } from '../operations/grep/query.ts';
import { sourcesOf } from '../operations/grep/sources.ts';
import { withSurroundings } from '../operations/grep/surroundings.ts';
import { attributesOf } from '../repository/attributes.ts';
import { defineGitCommand, runGitCommand } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import { failure } from '../store/failure.ts';

function numberOption(
  options: GrepOptions,
  ...keys: ('before' | 'after' | 'context' | 'limit' | 'maxDepth')[]
): number | undefined {
  const key = options.last(...keys);
  const { flag = '', value } = options.given.findLast((given) => given.key === key) ?? {};
  if (value === undefined || /^-?\d+$/.test(value)) return value === undefined ? undefined : Number(value);
  const option = flag.startsWith('--') ? `option \`${flag.slice(2)}'` : `switch \`${flag.slice(1)}'`;
  throw failure(`${option} expects a numerical value`, 129);
}

/** The indexes of the selected lines. */
function select(lines: readonly string[], { alternatives }: Query, options: GrepOptions, limit: number): number[] {
  if (options.has('allMatch') && !alternatives.every((test) => lines.some(test))) return [];
  const inverted = options.has('invert');
  const selected = lines.flatMap((line, at) => (alternatives.some((test) => test(line)) === inverted ? [] : at));
  return limit < 0 ? selected : selected.slice(0, limit);
}

async function search(git: Git, options: GrepOptions): Promise<number> {
  const { repo } = git;
  const [before, after] = [
    numberOption(options, 'before', 'context') ?? 0,
    numberOption(options, 'after', 'context') ?? 0,
  ];
  const limit = numberOption(options, 'limit') ?? -1;
  const maxDepth = options.flag('recursive') === false ? 0 : (numberOption(options, 'maxDepth') ?? -1);
  const { query, used } = await readQuery(git, options);
  // Options end at the first operand, so a `--` after the pattern is still among the operands.
  const words = options.operands.slice(used);
  const separator = options.separator === 0 && !used ? 0 : words.includes('--') ? words.indexOf('--') : undefined;
  const targets = words.filter((word, at) => at !== separator || word !== '--');
  const functions = options.has('wholeFunction') ? 'whole' : options.has('showFunction') ? 'heading' : undefined;
  const printer = new GrepPrinter(git, options, query.matcher, before > 0 || after > 0 || functions === 'whole');
  const listing = options.last('withoutMatch') ?? options.last('withMatch');
  let found = false;
  for await (const source of sourcesOf(git, options, maxDepth, targets, separator)) {
    await git.process.yieldTurn();
    const driver = source.path ? attributesOf(repo, source.path).get('diff') : undefined;
    const binary = !options.has('text') && (driver === false || (driver !== true && isBinary(source.data)));
    if (binary && options.has('skipBinary')) continue;
    const lines = splitLines(decode(source.data));
    const selected = select(lines, query, options, limit);
    if ((selected.length === 0) !== (listing === 'withoutMatch')) continue;
    found = true;
    if (options.has('quiet')) break;
    if (listing) printer.printName(source);
    else if (options.has('count')) printer.printCount(source, selected.length);
    else if (binary) printer.printBinary(source);
    else {
      const findHeading = headingFinder(repo.config, driver);
      const startsFunction = (line: string): boolean => findHeading(line) !== undefined;
      printer.printLines(
        source,
        lines,
        withSurroundings(lines, selected, { before, after, functions, startsFunction }),
      );
    }
  }
  return found ? 0 : 1;
}

const GREP = defineGitCommand({
  summary: 'Search tracked files, the index or past commits for a pattern',
  usage: ['git grep [<options>] [-e] <pattern> [<rev>...] [[--] <path>...]'],
  needs: 'repository',
  operands: ['revision', 'path'],
  options: GIT_GREP_OPTIONS,
  lacking:
    '--no-index --exclude-standard --recurse-submodules --textconv --threads -O --open-files-in-pager --ext-grep',
  stopAtOperand: true,
  run: search,
});

/** Parentheses are options without a dash, which the option parser needs spelled with one. */
export default defineGitCommand({
  ...GREP,
  parsesOwnArguments: true,
  run: (git, _options, args) => {
    const spelled = args.map((word, at) =>
      /^[()]$/.test(word) && !/^(-e|--)$/.test(args[at - 1] ?? '') ? `-${word}` : word,
    );
    return runGitCommand(git, 'grep', GREP, spelled);
  },
});
