import { parseAlgorithm } from '../../../diff/lines.ts';
import type { OptionTable, ParsedOptions } from '../../../shell/options.ts';
import { compilePosixRegex, type RegexSettings, RegexSyntaxError } from '../../../text/posix-regex.ts';
import {
  type DiffFormat,
  type DiffSettings,
  defaultDiffSettings,
  type Pickaxe,
  PLUMBING_SETTINGS,
  parseHighlightedSigns,
  parseMovedMode,
  parseSubmoduleFormat,
  type StatLayout,
} from '../../changes/diff/settings.ts';
import { parseScore } from '../../changes/diff/similarity.ts';
import { wantsColor } from '../../repository/color.ts';
import type { Git } from '../../repository/invocation.ts';
import { failure, fatal } from '../../store/failure.ts';

/** Spread into the table of every command that shows a diff. */
export const DIFF_OPTIONS = {
  patch: ['-p, -u, --patch', 'show the changed lines'],
  noPatch: ['-s, --no-patch', 'show no diff'],
  unified: ['-U, --unified[=<n>]', 'show <n> lines around each change'],
  functionContext: ['-W, --function-context', 'show the whole function around each change'],
  interHunkContext: ['--inter-hunk-context <n>', 'join hunks that are up to <n> lines apart'],
  raw: ['--raw', 'list modes, ids and status of the changed files'],
  patchWithRaw: ['--patch-with-raw', 'the same as -p --raw'],
  patchWithStat: ['--patch-with-stat', 'the same as -p --stat'],
  stat: ['--stat[=<width>]', 'chart how much each file changed'],
  statWidth: ['--stat-width <width>', 'fit the chart into this many columns'],
  statNameWidth: ['--stat-name-width <width>', 'limit the names in the chart'],
  statGraphWidth: ['--stat-graph-width <width>', 'limit the bars in the chart'],
  statCount: ['--stat-count <count>', 'chart only the first files'],
  compactSummary: ['--compact-summary', 'mark new and deleted files in the chart'],
  numstat: ['--numstat', 'count added and deleted lines for each file'],
  shortstat: ['--shortstat', 'show only the totals'],
  dirstat: ['-X, --dirstat[=<rules>]', "show each folder's share of the change"],
  dirstatByFile: ['--dirstat-by-file[=<rules>]', 'the same, counting files'],
  summary: ['--summary', 'list creations, deletions, renames and mode changes'],
  nameOnly: ['--name-only', 'list the changed files'],
  nameStatus: ['--name-status', 'list the changed files with a letter for what happened'],
  check: ['--check', 'report whitespace errors and conflict markers'],
  nul: ['-z', 'end names with NUL and do not quote them'],
  color: ['--color[=<when>]', 'use colour: always, never or auto'],
  colorMoved: ['--color-moved[=<mode>]', 'give moved lines colours of their own: zebra, blocks, plain or no'],
  wsErrorHighlight: ['--ws-error-highlight <kind>', 'colour whitespace errors in old, new or context lines'],
  wordDiff: ['--word-diff[=<mode>]', 'compare words: plain, color, porcelain or none'],
  wordDiffRegex: ['--word-diff-regex <regex>', 'what counts as a word'],
  colorWords: ['--color-words[=<regex>]', 'compare words and show the changes by colour alone'],
  findRenames: ['-M, --find-renames[=<n>]', 'detect renames of files that are at least this similar'],
  findCopies: ['-C, --find-copies[=<n>]', 'detect copies of changed files too'],
  findCopiesHarder: ['--find-copies-harder', 'detect copies of unchanged files too'],
  noRenames: ['--no-renames', 'show a rename as a deletion and an addition'],
  renameLimit: ['-l <n>', 'find only exact renames among more files than this'],
  irreversibleDelete: ['-D, --irreversible-delete', 'leave out the lines of deleted files'],
  diffFilter: ['--diff-filter <letters>', 'show only these kinds of change; small letters leave kinds out'],
  pickaxeCount: ['-S <string>', 'show only changes in how often the string occurs'],
  pickaxeLine: ['-G <regex>', 'show only changes that add or remove a matching line'],
  pickaxeAll: ['--pickaxe-all', 'with -S or -G, show every file once one matches'],
  pickaxeRegex: ['--pickaxe-regex', 'read the string of -S as a regular expression'],
  ignoreAllSpace: ['-w, --ignore-all-space', 'ignore all whitespace'],
  ignoreSpaceChange: ['-b, --ignore-space-change', 'ignore changes in the amount of whitespace'],
  ignoreSpaceAtEol: ['--ignore-space-at-eol', 'ignore whitespace at the ends of lines'],
  ignoreCrAtEol: ['--ignore-cr-at-eol', 'ignore a carriage return at the end of a line'],
  ignoreBlankLines: ['--ignore-blank-lines', 'ignore added and removed blank lines'],
  ignoreMatchingLines: ['-I, --ignore-matching-lines <regex>', 'ignore changes in which every line matches'],
  minimal: ['--minimal', 'search longer for the smallest diff'],
  patience: ['--patience', 'use the patience algorithm'],
  histogram: ['--histogram', 'use the histogram algorithm'],
  diffAlgorithm: ['--diff-algorithm <name>', 'use myers, minimal, patience or histogram'],
  indentHeuristic: ['--indent-heuristic', 'place changes by indentation (the default)'],
  reverseDiff: ['-R', 'swap the two sides'],
  relative: ['--relative[=<folder>]', 'show only this folder, with names relative to it'],
  text: ['-a, --text', 'treat every file as text'],
  binary: ['--binary', 'show binary changes in a form that can be applied'],
  fullIndex: ['--full-index', 'show whole ids on index lines'],
  abbrev: ['--abbrev[=<n>]', 'shorten ids to <n> digits'],
  srcPrefix: ['--src-prefix <prefix>', 'use this instead of a/'],
  dstPrefix: ['--dst-prefix <prefix>', 'use this instead of b/'],
  noPrefix: ['--no-prefix', 'show names without a/ and b/'],
  exitCode: ['--exit-code', 'exit with 1 if there are differences'],
  quiet: ['--quiet', 'print nothing, and exit as --exit-code does'],
  output: ['--output <file>', 'write to a file'],
  noExtDiff: ['--no-ext-diff', 'use no external diff program (the playground never does)'],
  textconv: ['--textconv', 'let the commands in diff.<driver>.textconv make files readable first'],
  submodule: ['--submodule[=<format>]', "tell a submodule's change as short, log or diff"],
  ignoreSubmodules: ['--ignore-submodules[=<when>]', 'leave out nested repositories'],
} as const satisfies OptionTable;

export type DiffOptionKey = keyof typeof DIFF_OPTIONS;

/** Add it to the `lacking` of every command that takes `DIFF_OPTIONS`. */
export const DIFF_LACKING = `-B --break-rewrites --cumulative --line-prefix --anchored
  --output-indicator-new --output-indicator-old --output-indicator-context --rename-empty --color-moved-ws
  --ext-diff --ita-invisible-in-index --ita-visible-in-index -O --rotate-to
  --skip-to --find-object`;

type Options = ParsedOptions<DiffOptionKey>;

const FORMATS_BY_OPTION: Partial<Record<DiffOptionKey, readonly DiffFormat[]>> = {
  patch: ['patch'],
  unified: ['patch'],
  binary: ['patch'],
  raw: ['raw'],
  patchWithRaw: ['patch', 'raw'],
  patchWithStat: ['patch', 'stat'],
  stat: ['stat'],
  statWidth: ['stat'],
  statNameWidth: ['stat'],
  statGraphWidth: ['stat'],
  statCount: ['stat'],
  compactSummary: ['stat'],
  numstat: ['numstat'],
  shortstat: ['shortstat'],
  dirstat: ['dirstat'],
  dirstatByFile: ['dirstat'],
  summary: ['summary'],
  nameOnly: ['name-only'],
  nameStatus: ['name-status'],
  check: ['check'],
};

/** The formats that the options ask for; undefined when they name none. */
export function requestedFormats<Key extends string>(
  parsed: ParsedOptions<Key | DiffOptionKey>,
): DiffFormat[] | undefined {
  const options = parsed as Options;
  const formats = new Set<DiffFormat | 'none'>();
  for (const { key, negated } of options.given) {
    const named = negated ? [] : (FORMATS_BY_OPTION[key] ?? []);
    if (named.includes('patch')) formats.delete('none');
    for (const format of key === 'noPatch' ? (['none'] as const) : named) formats.add(format);
  }
  const [sole, rival] = (['name-only', 'name-status', 'check', 'none'] as const).filter((format) =>
    formats.has(format),
  );
  if (rival) throw fatal("options '--name-only', '--name-status', '--check', and '-s' cannot be used together");
  if (sole === 'none' || options.has('quiet')) return [];
  return sole ? [sole] : formats.size ? ([...formats] as DiffFormat[]) : undefined;
}

export function compileDiffRegex(
  pattern: string,
  describe: (cause: string) => Error,
  more?: Partial<RegexSettings>,
): RegExp {
  try {
    return compilePosixRegex(pattern, { syntax: 'extended', multiline: true, ...more });
  } catch (error) {
    throw error instanceof RegexSyntaxError ? describe(error.message) : error;
  }
}

function readNumber(options: Options, key: DiffOptionKey): number | undefined {
  const value = options.value(key);
  if (value === undefined || /^\d*$/.test(value)) return value === undefined ? undefined : Number(value);
  const [long] = /--[\w-]+/.exec(DIFF_OPTIONS[key][0]) ?? ["switch `l'"];
  throw failure(`${key === 'unified' ? long : long.replace('--', '')} expects a numerical value`, 129);
}

function readStatLayout(options: Options, base: StatLayout): StatLayout {
  const value = options.values('stat').at(-1) ?? '';
  if (!/^\d*(,\d*){0,2}$/.test(value)) throw failure(`invalid --stat value: ${value}`, 129);
  const [width, nameWidth, count] = value.split(',').map(Number);
  return {
    ...base,
    width: readNumber(options, 'statWidth') || width || base.width,
    nameWidth: readNumber(options, 'statNameWidth') || nameWidth,
    graphWidth: readNumber(options, 'statGraphWidth') ?? base.graphWidth,
    count: readNumber(options, 'statCount') || count,
    compact: options.has('compactSummary'),
  };
}

function readPickaxe(options: Options, ignoreCase: boolean): Pickaxe | undefined {
  const [counted, matched] = [options.value('pickaxeCount'), options.value('pickaxeLine')];
  const source = counted ?? matched;
  if (source === undefined) return undefined;
  if (counted !== undefined && matched !== undefined) {
    throw fatal("options '-G', '-S', and '--find-object' cannot be used together");
  }
  if (matched !== undefined && options.has('pickaxeRegex')) {
    throw fatal("options '-G' and '--pickaxe-regex' cannot be used together, use '--pickaxe-regex' with '-S'");
  }
  const syntax = matched !== undefined || options.has('pickaxeRegex') ? 'extended' : 'fixed';
  const pattern = compileDiffRegex(source, (cause) => fatal(`invalid regex: ${cause}`), { syntax, ignoreCase });
  return { kind: matched === undefined ? 'count' : 'line', pattern, keepsAll: options.has('pickaxeAll') };
}

function readRenames(options: Options, base: DiffSettings): Partial<DiffSettings> {
  const last = options.last('findRenames', 'findCopies', 'noRenames');
  const renameScore = last && parseScore(options.value(last) ?? '');
  if (last && renameScore === undefined) {
    throw failure(`invalid argument to ${last === 'findCopies' ? 'find-copies' : 'find-renames'}`, 129);
  }
  const copiesHarder = options.has('findCopiesHarder') || options.count('findCopies') > 1;
  const asked = last && ({ findRenames: 'renames', findCopies: 'copies', noRenames: 'nothing' } as const)[last];
  const renameLimit = readNumber(options, 'renameLimit') ?? base.renameLimit;
  return { detects: copiesHarder ? 'copies' : (asked ?? base.detects), copiesHarder, renameScore, renameLimit };
}

function readComparison(options: Options, base: DiffSettings): Partial<DiffSettings> {
  const chosen = options.last('minimal', 'patience', 'histogram', 'diffAlgorithm');
  const algorithm = parseAlgorithm((chosen && options.value(chosen)) ?? chosen ?? base.algorithm);
  if (!algorithm) throw failure('option diff-algorithm accepts "myers", "minimal", "patience" and "histogram"', 129);
  const ignored = [
    ['ignoreAllSpace', 'all'],
    ['ignoreSpaceChange', 'change'],
    ['ignoreSpaceAtEol', 'at-eol'],
    ['ignoreCrAtEol', 'cr-at-eol'],
  ] as const;
  return {
    algorithm,
    indentHeuristic: options.flag('indentHeuristic') ?? base.indentHeuristic,
    ignoreWhitespace: ignored.find(([key]) => options.has(key))?.[1],
    ignoreBlankLines: options.has('ignoreBlankLines'),
    ignoredLines: options
      .values('ignoreMatchingLines')
      .map((pattern) => compileDiffRegex(pattern, () => failure(`invalid regex given to -I: '${pattern}'`, 129))),
    context: readNumber(options, 'unified') ?? base.context,
    interHunkContext: readNumber(options, 'interHunkContext') ?? base.interHunkContext,
    functionContext: options.has('functionContext'),
  };
}

function readColors(git: Git, options: Options, base: DiffSettings): Partial<DiffSettings> {
  const lastMode = options.last('wordDiff', 'colorWords');
  const mode = lastMode === 'colorWords' ? 'color' : options.value('wordDiff');
  if (mode !== undefined && mode !== 'plain' && mode !== 'color' && mode !== 'porcelain' && mode !== 'none') {
    throw failure(`bad --word-diff argument: ${mode}`, 129);
  }
  const implied = lastMode || options.has('wordDiffRegex') ? 'plain' : undefined;
  const colorFlag = options.flag('color');
  const asked = colorFlag && wantsColor(git, 'diff', options.value('color') ?? 'always');
  const movedFlag = options.flag('colorMoved');
  const kinds = options.value('wsErrorHighlight');
  const highlightedSigns = kinds === undefined ? base.highlightedSigns : parseHighlightedSigns(kinds);
  if (highlightedSigns === undefined) throw failure('unknown value after ws-error-highlight=', 129);
  return {
    color: asked ?? (mode === 'color' || (base.color && !options.has('output'))),
    wordDiff: mode === 'none' ? undefined : (mode ?? implied),
    wordPattern: options.value('wordDiffRegex') ?? options.value('colorWords') ?? base.wordPattern,
    highlightedSigns,
    colorMoved:
      movedFlag === undefined ? base.colorMoved : parseMovedMode(options.value('colorMoved') ?? `${movedFlag}`),
  };
}

function readNaming(git: Git, options: Options, base: DiffSettings): Partial<DiffSettings> {
  const [oldPrefix, newPrefix] = options.has('noPrefix') ? ['', ''] : base.prefixes;
  const relative = options.flag('relative');
  const folder = options.value('relative')?.replace(/(?<=[^/])$/, '/') ?? git.findRepo()?.prefix;
  const digits = options.value('abbrev');
  const abbrev = digits === undefined ? base.abbrev : Math.min(40, Math.max(4, Number.parseInt(digits, 10) || 0));
  return {
    prefixes: [options.value('srcPrefix') ?? oldPrefix, options.value('dstPrefix') ?? newPrefix],
    relativeTo: relative === undefined ? base.relativeTo : relative ? folder : undefined,
    abbrev,
    fullRawIds: !(options.flag('abbrev') ?? !base.fullRawIds),
    fullIndex: options.has('fullIndex'),
    nulTerminated: options.has('nul'),
  };
}

/**
 * `base` holds what the command does unasked, such as `defaultDiffSettings(git, { formats: [] })` for `git log`, whose
 * `-i` also applies to `-S` and `-G`.
 */
export function readDiffSettings<Key extends string>(
  git: Git,
  parsed: ParsedOptions<Key | DiffOptionKey>,
  base: DiffSettings = defaultDiffSettings(git),
  { ignoreCase = false } = {},
): DiffSettings {
  const options = parsed as Options;
  const filter = options.values('diffFilter').join('');
  const [unknownClass] = /[^ACDMRTUXB*]/i.exec(filter) ?? [];
  if (unknownClass) throw failure(`unknown change class '${unknownClass}' in --diff-filter=${filter}`, 129);
  return {
    ...base,
    ...readComparison(options, base),
    ...readRenames(options, base),
    ...readColors(git, options, base),
    ...readNaming(git, options, base),
    formats: requestedFormats(options) ?? base.formats,
    stat: readStatLayout(options, base.stat),
    dirstat: [
      ...(options.has('dirstatByFile') ? ['files'] : []),
      ...options.values('dirstatByFile'),
      ...options.values('dirstat'),
    ]
      .flatMap((rules) => rules.split(','))
      .filter(Boolean),
    textconv: options.flag('textconv') ?? base.textconv,
    submodule: options.has('submodule') ? parseSubmoduleFormat(options.value('submodule') ?? 'log') : base.submodule,
    ignoresSubmodules: options.has('ignoreSubmodules') && (options.value('ignoreSubmodules') ?? 'all') === 'all',
    pickaxe: readPickaxe(options, ignoreCase),
    filter: filter || undefined,
    reverse: options.has('reverseDiff'),
    binary: options.flag('binary') ?? base.binary,
    text: options.has('text'),
    omitsDeletedContent: options.has('irreversibleDelete'),
    exitCode: options.has('exitCode') || options.has('quiet'),
    outputFile: options.value('output'),
  };
}

/** The plumbing heeds none of the user's settings, and lists changes raw unless asked for more. */
export function readPlumbingSettings<Key extends string>(
  git: Git,
  options: ParsedOptions<Key | DiffOptionKey>,
): DiffSettings {
  const isCombined = options.given.some(({ flag }) => flag === '--cc');
  return readDiffSettings(git, options, {
    ...PLUMBING_SETTINGS,
    formats: [isCombined ? 'patch' : 'raw'],
    fullRawIds: true,
  });
}
