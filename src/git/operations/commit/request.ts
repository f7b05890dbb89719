import type { ParsedOptions } from '../../../shell/options.ts';
import { resolveCommit } from '../../history/resolve.ts';
import { STATUS_OPTIONS } from '../../print/status/settings.ts';
import type { Git } from '../../repository/invocation.ts';
import { type CleanupMode, readCleanupMode } from '../../repository/message/cleanup.ts';
import { type ConcludedOperation, readConcluding } from '../../repository/operation.ts';
import { PATHSPEC_FILE_OPTIONS } from '../../repository/pathspec-options.ts';
import { fatal } from '../../store/failure.ts';
import type { Commit } from '../../store/objects/format.ts';

export const COMMIT_OPTIONS = {
  message: ['-m, --message <message>', 'use this message; each further -m is a paragraph'],
  all: ['-a, --all', 'first stage every change to tracked files'],
  amend: ['--amend', 'replace the last commit'],
  edit: ['-e, --edit', 'open the message in the editor; --no-edit keeps it as it is'],
  file: ['-F, --file <file>', 'read the message from a file, or from stdin with -'],
  reuse: ['-C, --reuse-message <commit>', 'take the message and author of a commit'],
  reedit: ['-c, --reedit-message <commit>', 'the same, and open the editor'],
  fixup: ['--fixup <commit>', 'mark it to be folded into a commit; amend:<commit> or reword:<commit> also rewords'],
  squash: ['--squash <commit>', 'mark it to be folded into a commit, message included'],
  template: ['-t, --template <file>', 'start the message from this file'],
  cleanup: ['--cleanup <mode>', 'how to tidy the message: strip, whitespace, verbatim or scissors'],
  status: ['--status', 'put the status in the editor as comments (the default)'],
  verbose: ['-v, --verbose', 'show the diff in the editor; twice for unstaged changes too'],
  signoff: ['-s, --signoff', 'add a Signed-off-by line'],
  trailer: ['--trailer <trailer>', 'add a line such as "Reviewed-by: Name"'],
  author: ['--author <author>', 'credit "Name <email>", or an earlier author who matches'],
  date: ['--date <date>', 'set the author date'],
  resetAuthor: ['--reset-author', 'with --amend, -C or -c, become the author, as of now'],
  patch: ['-p, --patch', 'first choose the changes to stage, hunk by hunk'],
  interactive: ['--interactive', 'first stage and unstage from a menu'],
  include: ['-i, --include', 'commit the named paths along with what is staged'],
  only: ['-o, --only', 'commit only the named paths (the default)'],
  allowEmpty: ['--allow-empty', 'commit even when nothing changed'],
  allowEmptyMessage: ['--allow-empty-message', 'commit even without a message'],
  noVerify: ['-n, --no-verify', 'skip the pre-commit and commit-msg hooks'],
  noPostRewrite: ['--no-post-rewrite', 'skip the post-rewrite hook'],
  noSign: ['--no-gpg-sign', 'do not sign the commit, whatever commit.gpgSign says'],
  quiet: ['-q, --quiet', 'print no summary'],
  dryRun: ['--dry-run', 'only show the status of what would be committed'],
  short: ['--short', 'a dry run in the short format'],
  porcelain: ['--porcelain', 'a dry run in the format for scripts'],
  branch: ['--branch', 'in a short dry run, show the branch too'],
  ...STATUS_OPTIONS,
  ...PATHSPEC_FILE_OPTIONS,
} as const;

export type CommitOptions = ParsedOptions<keyof typeof COMMIT_OPTIONS>;

export interface Fixup {
  readonly kind: 'fixup' | 'amend' | 'reword';
  readonly target: string;
}

/** A `git commit` command line, checked. */
export interface CommitRequest {
  readonly options: CommitOptions;
  readonly head: Commit | undefined;
  readonly concluding: ConcludedOperation;
  readonly edits: boolean;
  readonly cleanup: CleanupMode;
  readonly verbosity: number;
  readonly fixup: Fixup | undefined;
  /** The commit whose message is taken over, and its name as typed. */
  readonly reused: { readonly name: string; readonly commit: Commit } | undefined;
}

export async function lookUpCommit(git: Git, name: string): Promise<Commit> {
  const oid = await resolveCommit(git, name);
  if (!oid) throw fatal(`could not lookup commit ${name}`);
  return git.repo.objects.readCommit(oid);
}

function refuseTogether(options: CommitOptions, rivals: Partial<Record<keyof typeof COMMIT_OPTIONS, string>>): void {
  const given = Object.entries(rivals).filter(([key]) => options.has(key as keyof typeof COMMIT_OPTIONS));
  const names = given.map(([, flag]) => `'${flag}'`);
  if (names.length < 2) return;
  const list = `${names.slice(0, -1).join(', ')}${names.length > 2 ? ',' : ''} and ${names.at(-1)}`;
  throw fatal(`options ${list} cannot be used together`);
}

function readFixup(options: CommitOptions, concluding: ConcludedOperation): Fixup | undefined {
  const value = options.value('fixup');
  if (value === undefined) return undefined;
  const [, kind, target = ''] = /^(?:([a-z]+):)?(.*)/is.exec(value) ?? [];
  if (kind === undefined) return { kind: 'fixup', target };
  if (kind !== 'amend' && kind !== 'reword') throw fatal(`unknown option: --fixup=${value}`);
  if (kind === 'reword') {
    if (concluding) throw fatal(`You are in the middle of a ${concluding} -- cannot reword.`);
    const chooses =
      options.last('patch', 'interactive', 'all', 'include', 'only') && '--patch/--interactive/--all/--include/--only';
    const [path] = options.operands;
    if (path !== undefined) throw fatal(`reword option of '--fixup' and path '${path}' cannot be used together`);
    if (chooses) throw fatal(`reword option of '--fixup' and '${chooses}' cannot be used together`);
  }
  return { kind, target };
}

function readVerbosity({ config }: Git, options: CommitOptions): number {
  if (options.flag('verbose') !== undefined) return options.count('verbose');
  return Number(config.get('commit.verbose')) || Number(config.getBoolean('commit.verbose') ?? false);
}

export async function readCommitRequest(git: Git, options: CommitOptions): Promise<CommitRequest> {
  const head = await git.repo.headCommit();
  const concluding = readConcluding(git.repo);
  const amends = options.has('amend');
  refuseTogether(options, { resetAuthor: '--reset-author', author: '--author' });
  if (amends && !head) throw fatal('You have nothing to amend.');
  if (amends && concluding) throw fatal(`You are in the middle of a ${concluding} -- cannot amend.`);
  refuseTogether(options, { squash: '--squash', fixup: '--fixup' });
  refuseTogether(options, { reuse: '-C', reedit: '-c', file: '-F', fixup: '--fixup' });
  refuseTogether(options, { message: '-m', reuse: '-C', reedit: '-c', file: '-F' });
  const name =
    options.value('reuse') ?? options.value('reedit') ?? (amends && !options.has('fixup') ? 'HEAD' : undefined);
  if (options.has('resetAuthor') && name === undefined && (!concluding || concluding === 'merge')) {
    throw fatal('--reset-author can be used only with -C, -c or --amend.');
  }
  const reused = name === undefined ? undefined : { name, commit: await lookUpCommit(git, name) };
  const byHand = { [options.last('patch', 'interactive') ?? 'patch']: '--interactive/-p/--patch' };
  refuseTogether(options, { include: '-i/--include', only: '-o/--only', all: '-a/--all', ...byHand });
  const fixup = readFixup(options, concluding);
  const edits = options.flag('edit') ?? !(options.last('message', 'file', 'reuse') || fixup?.kind === 'fixup');
  const cleanup = readCleanupMode(git, options.value('cleanup'), edits);
  if (options.has('all') && options.operands.length) {
    throw fatal(`paths '${options.operands[0]} ...' with -a does not make sense`);
  }
  return { options, head, concluding, edits, cleanup, verbosity: readVerbosity(git, options), fixup, reused };
}
