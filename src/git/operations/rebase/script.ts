// Writes the todo list that a rebase starts from.
import { patchId } from '../../changes/diff/patch-id.ts';
import { mergeBases } from '../../history/ancestry.ts';
import { RevisionWalk } from '../../history/walk.ts';
import type { Git } from '../../repository/invocation.ts';
import { subjectOf } from '../../repository/message/message.ts';
import type { Commit, Oid } from '../../store/objects/format.ts';
import { isEmptyCommit } from '../sequencer/pick.ts';
import { isMeld, type TodoItem } from '../sequencer/todo.ts';
import { autosquash } from './autosquash.ts';
import { type Candidate, scriptWithMerges } from './merges-script.ts';
import type { RebaseChoices } from './request.ts';
import type { RebaseTarget } from './target.ts';
import { addRefUpdates } from './update-refs.ts';

async function describe(git: Git, commit: Commit): Promise<string> {
  const format = git.config.get('rebase.instructionFormat');
  if (!format) return subjectOf(commit);
  return (await import('../../print/log/printer.ts')).formatCommit(git, commit, `format:${format}`);
}

/** The commits of the branch that upstream lacks, oldest first. Those to leave out have no item. */
async function listCandidates(
  git: Git,
  choices: RebaseChoices,
  target: RebaseTarget,
  bases: readonly Oid[],
): Promise<Candidate[]> {
  const { repo } = git;
  const upstream = target.upstream ?? target.onto;
  const walk = new RevisionWalk(repo, {
    include: [upstream, target.head],
    left: [upstream],
    exclude: [...bases, ...(target.forkPoint ? [target.forkPoint] : [])],
    side: 'right',
    order: 'topo',
    reverse: true,
    maxParents: choices.merges ? undefined : 1,
    cherry: choices.reappliesCherryPicks
      ? undefined
      : { omit: false, patchIdOf: async (commit) => (await patchId(repo, commit)) ?? commit.oid },
    pause: () => git.process.yieldTurn(),
  });
  const candidates: Candidate[] = [];
  let skipsAny = false;
  for await (const { commit, equivalent } of walk) {
    const isEmpty = await isEmptyCommit(git, commit);
    const isApplied = equivalent && !isEmpty;
    if (isApplied && !choices.quiet) git.warn(`skipped previously applied commit ${repo.abbreviate(commit.oid)}`);
    skipsAny ||= Boolean(isApplied);
    const text =
      (await describe(git, commit)) + (isEmpty && commit.parents.length < 2 ? ` ${git.commentChar} empty` : '');
    candidates.push({ commit, text, isSkipped: isApplied || (isEmpty && !choices.keepsEmpty) });
  }
  if (skipsAny && !choices.quiet && git.advises('skippedCherryPicks')) {
    const isDefault = git.config.get('advice.skippedCherryPicks') === undefined;
    git.hint(
      `use --reapply-cherry-picks to include skipped commits${isDefault ? '\nDisable this message with "git config advice.skippedCherryPicks false"' : ''}`,
    );
  }
  return candidates;
}

/** Each command runs after a commit is complete, which is after whatever melds into it. */
function addExecs(items: readonly TodoItem[], commands: readonly string[]): TodoItem[] {
  const execs = commands.map((text): TodoItem => ({ verb: 'exec', text }));
  let isDue = false;
  return items.flatMap((item, i) => {
    isDue ||= item.verb === 'pick' || item.verb === 'merge';
    if (!isDue || isMeld(items[i + 1])) return item;
    isDue = false;
    return [item, ...execs];
  });
}

export async function writeScript(git: Git, choices: RebaseChoices, target: RebaseTarget): Promise<TodoItem[]> {
  const bases = await mergeBases(git.repo, target.upstream ?? target.onto, target.head);
  const candidates = await listCandidates(git, choices, target, bases);
  const restartsAtOnto = choices.merges === 'rebase-cousins' || (!target.upstream && !target.rootStandIn);
  let items = choices.merges
    ? await scriptWithMerges(git, candidates, {
        base: bases[0],
        movesCousins: choices.merges === 'rebase-cousins',
        restartsAtOnto,
      })
    : candidates
        .filter(({ isSkipped }) => !isSkipped)
        .map(({ commit, text }): TodoItem => ({ verb: 'pick', commit: commit.oid, text }));
  if (items.length === 0) items = [{ verb: 'noop', text: '' }];
  if (choices.updatesRefs) items = addRefUpdates(git, items);
  if (choices.autosquash) items = await autosquash(git, items);
  return addExecs(items, choices.execs);
}
