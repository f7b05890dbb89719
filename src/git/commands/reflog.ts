import type { ParsedOptions } from '../../shell/options.ts';
import { resolveLoggedRef } from '../history/names.ts';
import { parseSelector } from '../history/reflog-selector.ts';
import { allRefTips } from '../history/resolve.ts';
import { listCommits } from '../history/walk.ts';
import { defineLogCommand } from '../print/log/command.ts';
import { defineGitCommand, UsageError } from '../repository/command.ts';
import { parseExpiry } from '../repository/dates/approximate.ts';
import type { Git } from '../repository/invocation.ts';
import { type PruneSettings, pruneReflog } from '../repository/refs/expiry.ts';
import { failure, fatal } from '../store/failure.ts';
import { type Oid, ZERO_OID } from '../store/objects/format.ts';
import { isValidRefName } from '../store/refs/names.ts';

const PRUNE_OPTIONS = {
  dryRun: ['--dry-run', 'change nothing'],
  rewrite: ['--rewrite', 'close the gaps that dropped entries leave'],
  updateRef: ['--updateref', 'move the ref to its newest remaining entry'],
  verbose: ['--verbose', 'say what happens to each entry'],
} as const;

/** The exit code of C's `return -1`. */
const FAILED = 255;

function readPruneSettings(options: ParsedOptions): PruneSettings {
  return Object.fromEntries(Object.keys(PRUNE_OPTIONS).map((key) => [key, options.has(key)]));
}

/** Entries from before the instant that this gives are old. */
function readExpiry(git: Git, option: string, text: string): number {
  const seconds = parseExpiry(text, git);
  if (seconds === undefined) throw fatal(`invalid timestamp '${text}' given to '--${option}'`);
  return seconds;
}

async function expireLog(git: Git, ref: string, options: ParsedOptions): Promise<void> {
  const { repo } = git;
  const limit = (option: string, setting: string, age: string): number =>
    readExpiry(
      git,
      option,
      options.value(option) ?? (ref === 'refs/stash' ? 'never' : (git.config.get(setting) ?? age)),
    );
  const anyBefore = limit('expire', 'gc.reflogExpire', '90 days ago');
  const lostBefore = limit('expire-unreachable', 'gc.reflogExpireUnreachable', '30 days ago');
  const tip = await repo.objects.peel(repo.refs.resolve(ref) ?? ZERO_OID, 'commit');
  const include = ref === 'HEAD' ? await allRefTips(repo) : tip ? [tip] : [];
  const reachable = new Set<Oid>([ZERO_OID, ...(await listCommits(repo, { include })).map(({ oid }) => oid)]);
  pruneReflog(
    git,
    ref,
    ({ from, to, who }) =>
      who.seconds < anyBefore || (who.seconds < lostBefore && !(reachable.has(from) && reachable.has(to))),
    readPruneSettings(options),
  );
}

const expire = defineGitCommand({
  summary: 'Drop old entries',
  usage: ['git reflog expire [--expire=<time>] [--expire-unreachable=<time>] [<options>] [--all | <ref>...]'],
  needs: 'repository',
  options: {
    ...PRUNE_OPTIONS,
    expire: ['--expire <time>', 'drop entries older than this'],
    'expire-unreachable': ['--expire-unreachable <time>', 'the same, for commits that the ref no longer reaches'],
    all: ['--all', 'do every log'],
  },
  lacking: '--stale-fix --single-worktree',
  operands: ['revision'],
  async run(git, options) {
    let exitCode = 0;
    for (const ref of options.has('all') ? git.repo.refs.loggedRefs() : []) await expireLog(git, ref, options);
    for (const name of options.operands) {
      const ref = resolveLoggedRef(git.repo, name);
      if (ref) await expireLog(git, ref, options);
      else {
        git.error(`${name} points nowhere!`);
        exitCode = FAILED;
      }
    }
    return exitCode;
  },
});

/** Gives what is wrong, if anything. */
function deleteEntry(git: Git, word: string, settings: PruneSettings): string | undefined {
  const [, name, text = ''] = /^(.*?)@\{([^}]*)/s.exec(word) ?? [];
  if (name === undefined) return `not a reflog: ${word}`;
  const ref = resolveLoggedRef(git.repo, name);
  if (!ref) return `no reflog for '${word}'`;
  const selector = parseSelector(git, text) ?? { steps: -1 };
  const entries = git.repo.refs.readLog(ref).reverse();
  const doomed = 'steps' in selector ? selector.steps : entries.findIndex(({ who }) => who.seconds < selector.seconds);
  pruneReflog(git, ref, (_, steps) => steps === doomed, settings);
  return undefined;
}

const remove = defineGitCommand({
  summary: 'Drop single entries',
  usage: ['git reflog delete [<options>] <ref>@{<n>}...'],
  needs: 'repository',
  options: PRUNE_OPTIONS,
  async run(git, options) {
    if (options.operands.length === 0) throw failure('no reflog specified to delete', FAILED);
    const problems = options.operands.flatMap((word) => deleteEntry(git, word, readPruneSettings(options)) ?? []);
    for (const problem of problems) git.error(problem);
    return problems.length ? FAILED : 0;
  },
});

const exists = defineGitCommand({
  summary: 'Exit with 0 if a ref has a log',
  usage: ['git reflog exists <ref>'],
  needs: 'repository',
  options: {},
  async run(git, { operands: [ref] }) {
    if (ref === undefined) throw new UsageError();
    if (!isValidRefName(ref)) throw fatal(`invalid ref format: ${ref}`);
    return git.repo.refs.hasLog(ref) ? 0 : 1;
  },
});

const show = defineLogCommand({
  summary: 'Show where HEAD or a branch has been',
  usage: ['git reflog [show] [<log options>] [<ref>]'],
  implied: ['--walk-reflogs', '--abbrev-commit', '--pretty=oneline'],
});

export default defineGitCommand({ ...show, subcommands: { show, expire, delete: remove, exists } });
