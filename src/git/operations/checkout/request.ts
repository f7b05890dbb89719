import type { ParsedOptions } from '../../../shell/options.ts';
import type { Git } from '../../repository/invocation.ts';
import { readTrackOption, type TrackMode } from '../../repository/remotes/tracking.ts';
import { fatal } from '../../store/failure.ts';
import { literalLength } from '../../store/wildmatch.ts';
import { checkNewBranch, readBranchName } from '../branch/create.ts';
import { type LocalMerge, readMergeOption, type SWITCH_OPTIONS } from './options.ts';
import { guessRemoteBranch, resolveTarget, type Target } from './target.ts';

type SwitchKey = keyof typeof SWITCH_OPTIONS | 'create' | 'forceCreate';

export interface NewBranch {
  readonly name: string;
  readonly how: 'create' | 'forceCreate' | 'orphan';
}

/** Where a `git checkout` or `git switch` is to go, and how. */
export interface SwitchRequest {
  readonly command: 'checkout' | 'switch';
  /** Undefined when none was named. */
  readonly target: Target | undefined;
  readonly newBranch: NewBranch | undefined;
  readonly track: TrackMode | undefined;
  readonly detach: boolean;
  readonly discard: 'tracked' | 'everything' | undefined;
  readonly merge: LocalMerge | undefined;
  readonly keepIgnored: boolean;
  readonly ignoreWorkTrees: boolean;
  readonly quiet: boolean;
}

/** How the first operand may be read. */
export interface OperandRules {
  /** Nothing says that it is a revision. */
  readonly mayBePath: boolean;
  readonly mayBeGuessed: boolean;
}

function readNewBranch<Key extends string>(
  options: ParsedOptions<Key | SwitchKey>,
  letter: string,
): NewBranch | undefined {
  const [how, rival] = (['create', 'forceCreate', 'orphan'] as const).filter((key) => options.has(key));
  if (rival) throw fatal(`options '-${letter}', '-${letter.toUpperCase()}', and '--orphan' cannot be used together`);
  if (how) return { how, name: options.value(how) ?? '' };
  if (options.flag('track') === undefined) return undefined;
  const [start] = options.beforeSeparator;
  if (start === undefined) throw fatal('--track needs a branch name');
  const name = /\/(.+)/.exec(start.replace(/^(refs\/)?(remotes\/)?/, ''))?.[1];
  if (name === undefined) throw fatal(`missing branch name; try -${letter}`);
  return { how: 'create', name };
}

function guessStart(git: Git, word: string, command: string, { mayBePath }: OperandRules): string | undefined {
  if (mayBePath && literalLength(word) < word.length) return undefined;
  const ref = guessRemoteBranch(git, word, command);
  if (ref && mayBePath && git.volume.findLink(git.resolvePath(word))) {
    throw fatal(
      `'${word}' could be both a local file and a tracking branch.\nPlease use -- (and optionally --no-guess) to disambiguate`,
    );
  }
  return ref;
}

export async function readSwitchRequest<Key extends string>(
  git: Git,
  options: ParsedOptions<Key | SwitchKey>,
  command: SwitchRequest['command'],
  rules: OperandRules,
): Promise<SwitchRequest> {
  const track = readTrackOption(options, 'track');
  const merge = readMergeOption(options);
  let newBranch = readNewBranch(options, command === 'switch' ? 'c' : 'b');
  const [operand] = command === 'switch' ? options.operands : options.beforeSeparator;
  const word = operand === '-' ? '@{-1}' : operand;
  let target = word === undefined ? undefined : await resolveTarget(git, word);
  if (word !== undefined && !target) {
    const guesses = options.flag('guess') ?? git.config.getBoolean('checkout.guess') ?? true;
    const start = guesses && rules.mayBeGuessed && !newBranch ? guessStart(git, word, command, rules) : undefined;
    if (!start && !rules.mayBePath) throw fatal(`invalid reference: ${word}`);
    if (start) [target, newBranch] = [await resolveTarget(git, start), { how: 'create', name: word }];
  }
  return {
    command,
    target,
    newBranch,
    track,
    merge,
    detach: options.has('detach'),
    discard: options.has('force') ? 'everything' : undefined,
    keepIgnored: options.flag('overwriteIgnore') === false,
    ignoreWorkTrees: options.has('ignoreWorkTrees'),
    quiet: options.has('quiet'),
  };
}

/** Fails unless the new branch may be made; gives its name and whether it exists. */
export function checkBranchToMake(git: Git, { name, how }: NewBranch): { name: string; exists: boolean } {
  const exists = checkNewBranch(git, name, { force: how === 'forceCreate', allowCurrent: true });
  return { name: readBranchName(git, name), exists };
}
