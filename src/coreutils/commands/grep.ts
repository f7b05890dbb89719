import { FsError } from '../../fs/errors.ts';
import { basename, joinPath } from '../../fs/path.ts';
import { CommandFailure } from '../../shell/command.ts';
import { Input } from '../../shell/streams.ts';
import { splitLines } from '../../text/lines.ts';
import { RegexSyntaxError } from '../../text/posix-regex.ts';
import { matchesAny } from '../files/name-patterns.ts';
import { BARE_CLASS_COMPLAINT, hasBareClass, LineMatcher } from '../grep/matcher.ts';
import { GREP_OPTIONS, type Grep } from '../grep/options.ts';
import { Search } from '../grep/search.ts';
import { defineUtility } from '../utility.ts';

const USAGE = '[OPTION]... PATTERNS [FILE]...';
const ADVICE = `Usage: grep ${USAGE}\nTry 'grep --help' for more information.`;

async function readPatterns(tool: Grep): Promise<{ patterns: string[]; names: readonly string[] }> {
  const { options, operands } = tool;
  if (!options.last('pattern', 'patternFile')) {
    if (operands[0] === undefined) throw new CommandFailure(ADVICE, 2);
    return { patterns: operands[0].split('\n'), names: operands.slice(1) };
  }
  let patterns = options.values('pattern').flatMap((text) => text.split('\n'));
  for (const name of options.values('patternFile'))
    patterns = patterns.concat(splitLines(await tool.openOrFail(name).readText()));
  return { patterns, names: operands };
}

function compile(tool: Grep, patterns: readonly string[]): LineMatcher {
  const { options } = tool;
  const [syntax = 'basic', rival] = (['extended', 'fixed', 'basic', 'perl'] as const).filter((key) => options.has(key));
  if (rival) throw tool.failure('conflicting matchers specified');
  for (const pattern of syntax === 'basic' || syntax === 'extended' ? patterns : []) {
    if (hasBareClass(pattern)) throw tool.failure(BARE_CLASS_COMPLAINT);
    if (syntax === 'extended' && /^[*+?]/.test(pattern)) tool.warn(`warning: ${pattern[0]} at start of expression`);
  }
  try {
    const [ignoreCase, wholeWord, wholeText] = [options.has('ignoreCase'), options.has('word'), options.has('line')];
    return new LineMatcher(patterns, { syntax, ignoreCase, wholeWord, wholeText, lenient: true });
  } catch (error) {
    throw error instanceof RegexSyntaxError ? tool.failure(error.message) : error;
  }
}

/** The last `--include` or `--exclude` that matches decides; if none does, the first says what the default is. */
function fileFilter({ options }: Grep): (name: string) => boolean {
  const rules = options.given
    .filter(({ key }) => key === 'include' || key === 'exclude')
    .map(({ key, value = '' }) => ({ includes: key === 'include', matches: matchesAny([value]) }));
  return (name) =>
    rules.findLast(({ matches }) => matches(basename(name)) || matches(name))?.includes ?? !rules[0]?.includes;
}

/** The files to search for one operand. The empty name is the current folder, shown without `./`. */
function* filesUnder(
  tool: Grep,
  name: string,
  skipsFolder: (name: string) => boolean,
  ancestors: readonly string[] = [],
): Generator<string> {
  const { volume, options } = tool;
  const path = tool.path(name || '.');
  if (name === '-' || !volume.isDirectory(path)) return yield name;
  if (name && skipsFolder(basename(name))) return;
  const real = volume.realPath(path);
  if (ancestors.includes(real)) return tool.warn(`${name}: warning: recursive directory loop`);
  for (const child of volume.list(path)) {
    const isLink = volume.findLink(joinPath(path, child))?.kind === 'symlink';
    if (!isLink || options.has('recursiveLinks'))
      yield* filesUnder(tool, joinPath(name, child), skipsFolder, [...ancestors, real]);
  }
}

export default defineUtility({
  summary: 'Print the lines that match a pattern',
  usage: USAGE,
  options: GREP_OPTIONS,
  lacking:
    '--no-ignore-case --binary-files -d --directories -D --devices --exclude-from -T --initial-tab -U --binary -V -y',
  troubleCode: 2,
  advise: () => ADVICE,
  async run(tool) {
    const { options } = tool;
    const { patterns, names } = await readPatterns(tool);
    const search = new Search(tool, compile(tool, patterns));
    const recursive = options.last('recursive', 'recursiveLinks');
    const naming = options.last('withName', 'noName');
    const wanted = fileFilter(tool);
    const skipsFolder = matchesAny(options.values('excludeFolder').map((pattern) => pattern.replace(/(?<=.)\/+$/, '')));
    for (const operand of names.length ? names : [recursive ? '' : '-']) {
      for (const name of recursive ? filesUnder(tool, operand, skipsFolder) : [operand]) {
        const input = tool.open(name);
        const showsName = naming ? naming === 'withName' : names.length > 1 || name !== operand;
        if (input instanceof FsError) {
          if (!options.has('noMessages')) tool.warn(`${name}: ${input.message}`);
          tool.exitCode = 2;
          if (input.code === 'EISDIR') await search.scan(Input.of(''), name, showsName);
        } else if (name === '-') await search.scan(input, options.value('label') ?? '(standard input)', showsName);
        else if (wanted(name)) await search.scan(input, name, showsName);
        if (search.found && options.has('quiet')) return 0;
      }
    }
    return tool.exitCode || (search.found ? 0 : 1);
  },
});
