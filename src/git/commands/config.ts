import { dirname } from '../../fs/path.ts';
import { CommandFailure } from '../../shell/command.ts';
import type { ParsedOptions } from '../../shell/options.ts';
import { compilePosixRegex, RegexSyntaxError } from '../../text/posix-regex.ts';
import { defineGitCommand, UsageError } from '../repository/command.ts';
import { canonicalValue, VALUE_TYPES, type ValueType } from '../repository/config-values.ts';
import { launchEditor } from '../repository/editor.ts';
import type { Git } from '../repository/invocation.ts';
import { Config, type ConfigEntry, userConfigSources } from '../store/config/config.ts';
import { ConfigFile } from '../store/config/file.ts';
import type { ConfigSource } from '../store/config/includes.ts';
import { canonicalKey, describeBadKey } from '../store/config/parse.ts';
import { failure, fatal, notInPlayground } from '../store/failure.ts';

const OPTIONS = {
  global: ['--global', 'use your own settings, in ~/.gitconfig'],
  system: ['--system', 'use the settings of the whole machine'],
  local: ['--local', "use this repository's settings"],
  worktree: ['--worktree', 'the same as --local'],
  file: ['-f, --file <file>', 'use this file'],
  get: ['--get', 'show the value that counts'],
  getAll: ['--get-all', 'show every value of a key'],
  getRegexp: ['--get-regexp', 'show the keys that match, with their values'],
  getColor: ['--get-color', 'print the escape sequence of a colour setting'],
  list: ['-l, --list', 'show everything'],
  add: ['--add', 'add a value beside any others'],
  replaceAll: ['--replace-all', 'replace every value of a key'],
  unset: ['--unset', 'remove a setting'],
  unsetAll: ['--unset-all', 'remove every value of a key'],
  renameSection: ['--rename-section', 'rename a whole section'],
  removeSection: ['--remove-section', 'remove a whole section'],
  edit: ['-e, --edit', 'open the file in the editor'],
  type: ['-t, --type <type>', 'check and spell the value as bool, int, path or color'],
  shorthand: ['--bool, --int, --bool-or-int, --bool-or-str, --path', 'short for --type'],
  fixedValue: ['--fixed-value', 'take the value pattern literally'],
  default: ['--default <value>', 'what to show when the key is not set'],
  nameOnly: ['--name-only', 'leave the values out'],
  showOrigin: ['--show-origin', 'say which file each value comes from'],
  showScope: ['--show-scope', 'say whether each value is global or local'],
  includes: ['--includes', 'also read the files that the chosen one includes'],
  null: ['-z, --null', 'end each value with NUL'],
} as const;

type Options = ParsedOptions<keyof typeof OPTIONS>;

/** The fewest and the most operands of each action. */
const ARITY = {
  get: [1, 2],
  getAll: [1, 2],
  getRegexp: [1, 2],
  getColor: [1, 2],
  list: [0, 0],
  add: [2, 2],
  replaceAll: [2, 3],
  unset: [1, 2],
  unsetAll: [1, 2],
  renameSection: [2, 2],
  removeSection: [1, 1],
  edit: [0, 0],
  set: [2, 3],
} as const;

type Action = keyof typeof ARITY;
const QUERIES: readonly Action[] = ['get', 'getAll', 'getRegexp', 'list'];
// Exit codes from git's manual.
const NOTHING_TO_CHANGE = 5;
const BAD_PATTERN = 6;

function chooseAction(options: Options): Action {
  const count = options.operands.length;
  const [named, another] = new Set(options.given.flatMap(({ key }) => (key in ARITY ? (key as Action) : [])));
  if (another) throw new UsageError('error: only one action at a time');
  if (!named && (count === 0 || count > 3)) throw new UsageError();
  const action = named ?? (count === 1 ? 'get' : 'set');
  const [fewest, most] = ARITY[action];
  const refuse = (complaint: string): UsageError => new UsageError(`error: ${complaint}`);
  if (options.has('nameOnly') && action !== 'list' && action !== 'getRegexp') {
    throw refuse('--name-only is only applicable to --list or --get-regexp');
  }
  if (options.has('showOrigin') && !QUERIES.includes(action)) {
    throw refuse('--show-origin is only applicable to --get, --get-all, --get-regexp, and --list');
  }
  if (options.has('default') && action !== 'get') throw refuse('--default is only applicable to --get');
  if (options.has('fixedValue') && count <= fewest) throw refuse("--fixed-value only applies with 'value-pattern'");
  if (count >= fewest && count <= most) return action;
  throw refuse(`wrong number of arguments, should be ${fewest === most ? most : `from ${fewest} to ${most}`}`);
}

function chooseType({ given }: Options): ValueType | undefined {
  const named = given.flatMap(
    ({ key, flag, value }) => (key === 'shorthand' ? flag.slice(2) : key === 'type' && value) || [],
  );
  const [name, another] = new Set(named);
  const type = VALUE_TYPES.find((known) => known === name);
  if (name === 'expiry-date') throw notInPlayground('git config --type=expiry-date');
  if (name && !type) throw fatal(`unrecognized --type argument, ${name}`);
  if (another) throw new UsageError('error: only one type at a time');
  return type;
}

/** The one file that the options name, if they do. */
function chooseSource(git: Git, options: Options): ConfigSource | undefined {
  const [scope, another] = (['global', 'system', 'local', 'worktree', 'file'] as const).filter((key) =>
    options.has(key),
  );
  if (another) throw new UsageError('error: only one config file at a time');
  const origin = options.value('file');
  if (origin !== undefined) return { scope: 'command', path: git.resolvePath(origin), origin };
  if (scope === 'global' || scope === 'system') {
    const sources = userConfigSources(new Map(git.env).set('GIT_CONFIG_NOSYSTEM', '')).filter(
      (one) => one.scope === scope,
    );
    return sources.findLast(({ path }) => git.volume.isFile(path)) ?? sources.at(-1);
  }
  if (scope && !git.findRepo()) throw fatal(`--${scope} can only be used inside a git repository`);
  return scope && git.repo.config.sources.at(-1);
}

function compile(pattern: string, kind: string): RegExp {
  try {
    return compilePosixRegex(pattern, { syntax: 'extended' });
  } catch (error) {
    throw error instanceof RegexSyntaxError ? failure(`invalid ${kind}: ${pattern}`, BAD_PATTERN) : error;
  }
}

function valueMatcher(options: Options, pattern: string | undefined): (value: string | null) => boolean {
  if (pattern === undefined) return () => true;
  if (options.has('fixedValue')) return (value) => value === pattern;
  const regex = compile(pattern.replace(/^!/, ''), 'pattern');
  return (value) => regex.test(value ?? '') !== pattern.startsWith('!');
}

function checkKey(key: string, incompleteExit: number): void {
  const problem = describeBadKey(key);
  if (problem) throw failure(problem, problem.startsWith('invalid') ? 1 : incompleteExit);
}

function readEntries(git: Git, options: Options, only: ConfigSource | undefined): ConfigEntry[] {
  const entries = (only ? new Config(git.volume, git.env, [only]) : git.config).entries();
  const includes = options.flag('includes') ?? !only;
  const roots = only ? [only] : git.config.sources;
  const isRoot = (source: ConfigSource): boolean => roots.some(({ path }) => path === source.path);
  return entries.filter(({ source }) => (source ? includes || isRoot(source) : !only));
}

function selectEntries(entries: ConfigEntry[], options: Options, action: Action): ConfigEntry[] {
  const [name = '', pattern] = options.operands;
  if (action === 'list') return entries;
  if (action !== 'getRegexp') checkKey(name, 1);
  const key = canonicalKey(name);
  const regex = action === 'getRegexp' ? compile(key, 'key pattern') : undefined;
  const matches = valueMatcher(options, pattern);
  const found = entries.filter((entry) => (regex?.test(entry.key) ?? entry.key === key) && matches(entry.value));
  const fallback = options.value('default');
  if (!found.length && fallback !== undefined) return [{ key, value: fallback, source: undefined }];
  return action === 'get' ? found.slice(-1) : found;
}

function query(git: Git, options: Options, action: Action, only: ConfigSource | undefined): number {
  if (action === 'list' && only && !git.volume.isFile(only.path)) {
    throw fatal(`unable to read config file '${only.origin}': No such file or directory`);
  }
  const type = action === 'list' ? undefined : chooseType(options);
  const [field, between, end] = options.has('null') ? ['\0', '\n', '\0'] : ['\t', action === 'list' ? '=' : ' ', '\n'];
  const entries = selectEntries(readEntries(git, options, only), options, action);
  for (const entry of entries) {
    const { key, value, source } = entry;
    const scope = options.has('showScope') ? (source?.scope ?? 'command') + field : '';
    const origin = options.has('showOrigin') ? (source ? `file:${source.origin}` : 'command line:') + field : '';
    const text = canonicalValue(git, entry, type);
    const pair = options.has('nameOnly') || (value === null && !type) ? key : key + between + text;
    git.stdout.write(scope + origin + (action === 'list' || action === 'getRegexp' ? pair : text) + end);
  }
  return entries.length || action === 'list' ? 0 : 1;
}

function setValue(git: Git, file: ConfigFile, options: Options, action: Action): void {
  const [key = '', typed = '', pattern] = options.operands;
  const type = chooseType(options);
  const canonical = canonicalValue(git, { key, value: typed, source: undefined }, type);
  const value = type === 'path' || type === 'color' ? typed : canonical;
  const matches = valueMatcher(options, pattern);
  if (action === 'set' && file.linesOf(key).filter((line) => matches(line.value)).length > 1) {
    git.warn(`${canonicalKey(key)} has multiple values`);
    if (pattern !== undefined) throw new CommandFailure('', NOTHING_TO_CHANGE);
    const advice = `       Use a regexp, --add or --replace-all to change ${key}.`;
    throw failure(`cannot overwrite multiple values with a single value\n${advice}`, NOTHING_TO_CHANGE);
  }
  if (action === 'add') file.add(key, value);
  else file.set(key, value, matches);
}

function unsetValue(git: Git, file: ConfigFile, options: Options, action: Action): number {
  const [key = '', pattern] = options.operands;
  const matches = valueMatcher(options, pattern);
  if (action === 'unset' && file.linesOf(key).filter((line) => matches(line.value)).length > 1) {
    git.warn(`${canonicalKey(key)} has multiple values`);
    return NOTHING_TO_CHANGE;
  }
  return file.unset(key, matches) ? 0 : NOTHING_TO_CHANGE;
}

async function change(git: Git, options: Options, action: Action, source: ConfigSource): Promise<number> {
  const [name = '', newName] = options.operands;
  const file = new ConfigFile(git.volume, source.path);
  if (!git.volume.isDirectory(dirname(source.path))) {
    throw failure(`could not lock config file ${source.origin}: No such file or directory`, 255);
  }
  if (action === 'edit') {
    if (!git.volume.find(source.path)) git.volume.writeFile(source.path, '');
    await launchEditor(git, source.path);
  } else if (action === 'renameSection' || action === 'removeSection') {
    if (newName !== undefined && describeBadKey(`${newName}.x`)) throw failure(`invalid section name: ${newName}`, 255);
    if (!file.renameSection(name, newName)) throw fatal(`no such section: ${name}`);
  } else {
    checkKey(name, 2);
    if (action === 'unset' || action === 'unsetAll') return unsetValue(git, file, options, action);
    setValue(git, file, options, action);
  }
  return 0;
}

export default defineGitCommand({
  summary: 'Read and change settings',
  usage: ['git config [--global] <key> [<value>]', 'git config [--global] --unset <key>', 'git config --list'],
  needs: 'nothing',
  options: OPTIONS,
  lacking: '--blob --get-urlmatch --get-colorbool --expiry-date',
  stopAtOperand: true,
  operands: ['config-key'],
  async run(git, options) {
    const only = chooseSource(git, options);
    const action = chooseAction(options);
    if (QUERIES.includes(action)) return query(git, options, action, only);
    if (action === 'getColor') {
      const [key = '', fallback = ''] = options.operands;
      const entry = readEntries(git, options, only).findLast((known) => known.key === canonicalKey(key));
      git.stdout.write(canonicalValue(git, entry ?? { key, value: fallback, source: undefined }, 'color'));
      return 0;
    }
    const source = only ?? git.findRepo()?.config.sources.at(-1);
    if (!source) throw fatal('not in a git directory');
    return change(git, options, action, source);
  },
});
