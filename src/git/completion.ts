import { CommandFailure, type CompletionRequest, type Completions } from '../shell/command.ts';
import { flagsOf, readSyntax } from '../shell/options.ts';
import { GIT_COMMANDS } from './command-table.ts';
import { aliasNames, splitAlias } from './repository/alias.ts';
import type { GitCommand, OperandKind } from './repository/command.ts';
import { discoverRepository } from './repository/discovery.ts';
import { GLOBAL_FLAGS, readGlobalOptions } from './repository/global-options.ts';
import { remoteNames } from './repository/remotes/remotes.ts';
import type { Repository } from './repository/repository.ts';
import { Config, userConfigSources } from './store/config/config.ts';
import { prettyRefName } from './store/refs/names.ts';

const COMMON_SETTINGS = `advice.detachedHead branch.autoSetupMerge branch.sort color.ui commit.template commit.verbose
  core.autocrlf core.editor core.excludesFile core.hooksPath diff.algorithm fetch.prune help.autocorrect
  init.defaultBranch log.date log.decorate merge.conflictStyle merge.ff pull.ff pull.rebase push.autoSetupRemote
  push.default push.followTags rebase.autoSquash rebase.autoStash status.short tag.sort user.email user.name`.split(
  /\s+/,
);

const SPECIAL_HEADS = ['HEAD', 'ORIG_HEAD', 'FETCH_HEAD', 'MERGE_HEAD', 'REBASE_HEAD', 'CHERRY_PICK_HEAD'];

/** What an option's value is, going by its name in the help. */
const VALUE_KINDS: readonly (readonly [RegExp, OperandKind])[] = [
  [/commit|rev|upstream|object|tree|base|branch/, 'revision'],
  [/file|path|dir/, 'path'],
];

interface Setting {
  readonly repo: Repository | undefined;
  readonly config: Config;
  /** The command's name, with any alias expanded. */
  readonly name?: string;
}

function wordsOfKind({ repo, config, name }: Setting, kind: OperandKind): string[] {
  const under = (folder: string): string[] => repo?.refs.list(folder).map((ref) => prettyRefName(ref.name)) ?? [];
  // These two make a local branch from a remote one of the same name.
  const guesses = name === 'switch' || name === 'checkout' ? under('refs/remotes/') : [];
  const branches = [
    ...under('refs/heads/'),
    ...guesses.map((ref) => ref.replace(/^[^/]*\//, '')).filter((ref) => ref !== 'HEAD'),
  ];
  switch (kind) {
    case 'path':
      return [];
    case 'branch':
      return branches;
    case 'tag':
      return under('refs/tags/');
    case 'revision':
      return [
        ...SPECIAL_HEADS.filter((head) => repo?.refs.resolve(head)),
        ...branches,
        ...under('refs/tags/'),
        ...under('refs/remotes/'),
      ];
    case 'remote':
      return remoteNames(config);
    case 'stash':
      return repo?.refs.readLog('refs/stash').map((_, i) => `stash@{${i}}`) ?? [];
    case 'config-key': {
      const common = new Set(COMMON_SETTINGS.map((key) => key.toLowerCase()));
      return [...COMMON_SETTINGS, ...config.entries().flatMap(({ key }) => (common.has(key) ? [] : key))];
    }
    case 'command':
      return [...GIT_COMMANDS.keys(), ...aliasNames(config)];
  }
}

/** The kinds of value that the flag takes in the next word; undefined if it takes none there. */
function kindsAfterFlag({ options }: GitCommand, flag: string | undefined): OperandKind[] | undefined {
  const syntax = Object.values(options)
    .map(readSyntax)
    .find(({ flags }) => flags.includes(flag ?? ''));
  if (!syntax?.takes.startsWith('value')) return undefined;
  return VALUE_KINDS.flatMap(([name, kind]) => (name.test(syntax.placeholder ?? '') ? kind : []));
}

/** A remote comes first and alone, as in `git push origin main`; other kinds may stand anywhere. */
function operandKinds(command: GitCommand, args: readonly string[]): readonly OperandKind[] {
  if (args.includes('--')) return ['path'];
  const [first, ...rest] = command.operands ?? (command.subcommands ? [] : (['path'] as const));
  if (first !== 'remote') return first ? [first, ...rest] : [];
  const hasOperand = args.some((arg, i) => !arg.startsWith('-') && !kindsAfterFlag(command, args[i - 1]));
  return hasOperand && rest.length ? rest : ['remote'];
}

function completeArguments(setting: Setting, command: GitCommand, args: readonly string[], word: string): Completions {
  const subcommand = Object.entries(command.subcommands ?? {}).find(([name]) => name === args[0])?.[1];
  if (subcommand) return completeArguments(setting, subcommand, args.slice(1), word);
  if (word.startsWith('-') && !args.includes('--')) return { words: flagsOf(command.options), paths: false };
  const kinds = kindsAfterFlag(command, args.at(-1)) ?? operandKinds(command, args);
  const rangeStart = kinds.includes('revision') ? (/^(.*\.\.(?!\/)|\^)/.exec(word)?.[0] ?? '') : '';
  const words = kinds.flatMap((kind) => wordsOfKind(setting, kind)).map((name) => rangeStart + name);
  const subcommands = args.length ? [] : Object.keys(command.subcommands ?? {});
  return { words: [...new Set([...subcommands, ...words])], paths: kinds.includes('path') };
}

async function complete(request: CompletionRequest): Promise<Completions> {
  const { place, words } = readGlobalOptions(request, request.args);
  const repo = discoverRepository(place);
  const config = repo?.config ?? new Config(place.volume, place.env, userConfigSources(place.env));
  const [typed, ...rest] = words;
  if (typed === undefined) {
    return {
      words: request.word.startsWith('-') ? GLOBAL_FLAGS : wordsOfKind({ repo, config }, 'command'),
      paths: false,
    };
  }
  const alias = GIT_COMMANDS.has(typed) ? undefined : config.get(`alias.${typed}`);
  const [name = '', ...args] = alias === undefined ? words : [...splitAlias(typed, alias), ...rest];
  const command = await GIT_COMMANDS.get(name)?.();
  return command ? completeArguments({ repo, config, name }, command, args, request.word) : { words: [], paths: true };
}

/** What Tab offers after `git`. A line that git would refuse so far, such as `git -C`, gets file names. */
export async function completeGit(request: CompletionRequest): Promise<Completions> {
  try {
    return await complete(request);
  } catch (error) {
    if (error instanceof CommandFailure) return { words: [], paths: true };
    throw error;
  }
}
