import { REBASE_OPTIONS, type RebaseOptions, readRebaseChoices } from '../operations/rebase/request.ts';
import { RESUMPTIONS } from '../operations/rebase/resume.ts';
import { startRebase } from '../operations/rebase/start.ts';
import { FOLDER } from '../operations/rebase/state.ts';
import { readTarget } from '../operations/rebase/target.ts';
import { defineGitCommand, UsageError } from '../repository/command.ts';
import { chosenMode } from '../repository/plumbing.ts';
import { fatal } from '../store/failure.ts';

const RIVALS = [
  ['keepBase', 'onto', "'--keep-base' and '--onto'"],
  ['keepBase', 'root', "'--keep-base' and '--root'"],
  ['root', 'forkPoint', "'--root' and '--fork-point'"],
] as const;

function rejectRivals(options: RebaseOptions): void {
  for (const [one, other, names] of RIVALS) {
    if (options.has(one) && options.has(other)) throw fatal(`options ${names} cannot be used together`);
  }
}

export default defineGitCommand({
  summary: 'Replay commits on a new base, or rewrite them',
  usage: [
    'git rebase [-i] [<options>] [--onto <newbase> | --keep-base] [<upstream> [<branch>]]',
    'git rebase [-i] [<options>] [--onto <newbase>] --root [<branch>]',
    'git rebase --continue | --abort | --skip | --edit-todo',
  ],
  needs: 'work-tree',
  operands: ['revision', 'branch'],
  options: REBASE_OPTIONS,
  lacking: '--apply -C --whitespace -S --gpg-sign --rerere-autoupdate',
  async run(git, options, args) {
    const { repo } = git;
    if (repo.hasState('rebase-apply/applying')) throw fatal("It looks like 'git am' is in progress. Cannot rebase.");
    const mode = chosenMode(options, ...(Object.keys(RESUMPTIONS) as (keyof typeof RESUMPTIONS)[]));
    if (options.has('preserveMerges')) {
      throw fatal(
        "--preserve-merges was replaced by --rebase-merges\nNote: Your `pull.rebase` configuration may also be set to 'preserve',\nwhich is no longer supported; use 'merges' instead",
      );
    }
    if ((mode && args.length > 1) || options.operands.length > 2) throw new UsageError();
    rejectRivals(options);
    if (mode && !repo.hasState(FOLDER)) throw fatal('No rebase in progress?');
    if (mode) return RESUMPTIONS[mode](git);
    if (repo.hasState(FOLDER)) {
      throw fatal(`It seems that there is already a ${FOLDER} directory, and
I wonder if you are in the middle of another rebase.  If that is the
case, please try
\tgit rebase (--continue | --abort | --skip)
If that is not the case, please
\trm -fr "${repo.displayPath(repo.statePath(FOLDER))}"
and run me again.  I am stopping in case you still have something
valuable there.
`);
    }
    return startRebase(git, readRebaseChoices(git, options), await readTarget(git, options));
  },
});
