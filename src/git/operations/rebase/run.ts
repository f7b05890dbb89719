// Works through a rebase's todo list.
import { encode, equalBytes } from '../../../text/bytes.ts';
import { diffTrees } from '../../changes/diff/changes.ts';
import { reportUnclean } from '../../changes/diff/local-changes.ts';
import { PLUMBING_SETTINGS } from '../../changes/diff/settings.ts';
import { formatDiff } from '../../print/diff/format.ts';
import type { Commit, Oid } from '../../store/objects/format.ts';
import { AUTHOR_SCRIPT } from '../sequencer/author-script.ts';
import { pickCommit } from '../sequencer/pick.ts';
import { labelOf, ReplayFailure, withoutLeadingBlankLines } from '../sequencer/replay.ts';
import { SQUASH_MESSAGE } from '../sequencer/squash.ts';
import { formatItem, formatTodo, isCommand, isMeld, type TodoItem } from '../sequencer/todo.ts';
import { applyAutostash } from '../stash/autostash.ts';
import { printChanges } from '../tree-merge/checkout.ts';
import { readValidTodo } from './edit-todo.ts';
import { labelHead, mergeLabels, resetToLabel } from './labels.ts';
import { announceRewritten, meldComesNext, recordRewritten } from './rewritten.ts';
import {
  AMEND,
  AUTOSTASH,
  appendState,
  DONE,
  FOLDER,
  MESSAGE,
  PATCH,
  type Rebase,
  reflogActionOf,
  removeRebaseState,
  replayOf,
  STOPPED_AT,
  TODO,
  writeRebaseState,
} from './state.ts';
import { writeRootStandIn } from './target.ts';
import { applyRefUpdates, planRefUpdate } from './update-refs.ts';

const HOW_TO_AMEND = `You can amend the commit now, with

  git commit --amend 

Once you are satisfied with your changes, run

  git rebase --continue`;

const THEN_CONTINUE = 'and then run\n\n  git rebase --continue\n\n';

/** The exit code when the rebase stops here; undefined when it goes on. */
type Stop = number | undefined;

class TodoRun {
  /** Git names a rebuilt merge in the reflog after the pick before it. */
  private lastPickVerb = 'merge';
  /** The todo file as last written, for as long as it lists what remains. */
  private savedTodo: Uint8Array | undefined;
  private previous: TodoItem | undefined;

  constructor(
    private rebase: Rebase,
    private remaining: TodoItem[],
    private readonly progress: { done: number; total: number },
  ) {}

  async run(): Promise<number> {
    const { git } = this.rebase;
    const { repo } = git;
    repo.writeState(`${FOLDER}/end`, `${this.progress.total}\n`);
    repo.removeState(MESSAGE, STOPPED_AT, AMEND, PATCH);
    for (let item = this.remaining.shift(); item; item = this.remaining.shift()) {
      await git.process.yieldTurn();
      const line = formatTodo([item]);
      // Dropping the first line spares a long rebase from writing out its whole list at every step.
      this.saveTodo(this.savedTodo?.subarray(encode(line).length));
      appendState(repo, DONE, line);
      const stop = isCommand(item) ? await this.attempt(item) : undefined;
      if (stop !== undefined) return stop;
      this.previous = item;
      // A command or an editor may have changed what is left.
      const file = repo.volume.find(repo.statePath(TODO));
      if (file?.kind === 'file' && this.savedTodo && equalBytes(file.data, this.savedTodo)) continue;
      this.savedTodo = undefined;
      this.remaining = await readValidTodo(git);
    }
    return this.finish();
  }

  private saveTodo(bytes: Uint8Array = encode(formatTodo(this.remaining))): void {
    this.savedTodo = bytes;
    this.rebase.git.repo.writeState(TODO, bytes);
  }

  private reportProgress(): void {
    const { git, quiet, verbose } = this.rebase;
    git.repo.writeState(`${FOLDER}/msgnum`, `${++this.progress.done}\n`);
    if (!quiet) git.stderr.write(`Rebasing (${this.progress.done}/${this.progress.total})${verbose ? '\n' : '\r'}`);
  }

  /** Says something in place of the progress line. */
  private announce(text: string): void {
    const { git, verbose } = this.rebase;
    const isDumb = (git.env.get('TERM') ?? 'dumb') === 'dumb';
    const blank = isDumb ? `\r${' '.repeat(Number(git.env.get('COLUMNS')) || 80)}\r` : '\r\x1b[K';
    git.tell((verbose ? '' : blank) + text);
  }

  private async attempt(item: TodoItem): Promise<Stop> {
    const { repo } = this.rebase.git;
    this.reportProgress();
    repo.removeState(AUTHOR_SCRIPT, 'MERGE_HEAD', 'AUTO_MERGE', 'REBASE_HEAD');
    const commit = item.commit ? await repo.objects.readCommit(item.commit) : undefined;
    try {
      return await this.perform(item, commit);
    } catch (error) {
      if (!(error instanceof ReplayFailure)) throw error;
      this.reschedule(item);
      return commit ? this.stopAfterFailure(item, commit, false) : 1;
    }
  }

  private async perform(item: TodoItem, commit: Commit | undefined): Promise<Stop> {
    const { git } = this.rebase;
    const { verb, text } = item;
    if (verb === 'exec') return this.execute(item);
    if (verb === 'merge') return this.merge(item, commit);
    if (verb === 'break') {
      const head = await git.repo.headCommit();
      this.announce(`Stopped at ${head ? labelOf(git.repo, head) : 'HEAD'}`);
      return 0;
    }
    if (verb === 'label') labelHead(git, text);
    else if (verb === 'reset') await resetToLabel(replayOf(this.rebase, verb), text, () => this.rootStandIn());
    else if (verb === 'update-ref') planRefUpdate(git.repo, text);
    else if (commit && verb !== 'drop') return this.pick(item, commit);
    return undefined;
  }

  private async rootStandIn(): Promise<Oid> {
    const { git, options } = this.rebase;
    const rootStandIn = options.rootStandIn ?? (await writeRootStandIn(git.repo));
    this.rebase = { ...this.rebase, options: { ...options, rootStandIn } };
    writeRebaseState(this.rebase);
    return rootStandIn;
  }

  private async pick(item: TodoItem, commit: Commit): Promise<Stop> {
    const { git } = this.rebase;
    this.lastPickVerb = item.verb;
    const done = await pickCommit(replayOf(this.rebase, item.verb), item, commit, !meldComesNext(this.remaining));
    if (!done) return this.stopAfterFailure(item, commit, true);
    if (item.verb !== 'edit') return void recordRewritten(git.repo, commit.oid, this.remaining);
    this.announce(`Stopped at ${git.repo.abbreviate(commit.oid)}...  ${item.text}`);
    await this.recordStop(commit);
    this.offerAmend();
    return 0;
  }

  private async merge(item: TodoItem, commit: Commit | undefined): Promise<Stop> {
    const { git } = this.rebase;
    const done = await mergeLabels(replayOf(this.rebase, this.lastPickVerb), item);
    if (commit) recordRewritten(git.repo, commit.oid, this.remaining);
    if (done) return undefined;
    if (commit) return this.stopAfterFailure(item, commit, true);
    git.repo.writeState(MESSAGE, git.repo.readState('MERGE_MSG') ?? '');
    git.tell(`Could not merge ${item.text}`);
    return 1;
  }

  private async execute(item: TodoItem): Promise<Stop> {
    const { git, reschedulesExec } = this.rebase;
    const command = item.text;
    this.announce(`Executing: ${command}`);
    // Git runs a lone word without a shell, and so words its absence itself.
    const isMissing = /^[\w.+-]+$/.test(command) && !git.process.which(command);
    if (isMissing) git.error(`cannot run ${command}: No such file or directory`);
    const failed = isMissing || (await git.runShell(command)) !== 0;
    const isDirty = await reportUnclean(git, 'rebase');
    if (!failed && !isDirty) return undefined;
    const changes = 'changes to the index and/or the working tree\n';
    if (failed)
      git.warn(
        `execution failed: ${command}\n${isDirty ? `and made ${changes}` : ''}You can fix the problem, ${THEN_CONTINUE}`,
      );
    else git.warn(`execution succeeded: ${command}\nbut left ${changes}Commit or stash your changes, ${THEN_CONTINUE}`);
    if (reschedulesExec) this.reschedule(item);
    return 1;
  }

  private reschedule(item: TodoItem): void {
    this.rebase.git.hint(`Could not execute the todo command

    ${formatItem(item)}

It has been rescheduled; To edit the command before continuing, please
edit the todo list first:

    git rebase --edit-todo
    git rebase --continue`);
    // Git steps back by one, and so lists the command before this one as done twice.
    if (this.previous) appendState(this.rebase.git.repo, DONE, formatTodo([this.previous]));
    this.remaining.unshift(item);
    this.saveTodo();
  }

  /** Leaves what `--continue` and `--show-current-patch` need. */
  private async recordStop(commit: Commit): Promise<void> {
    const { git } = this.rebase;
    const { repo } = git;
    const [parent] = commit.parents;
    const changes = await diffTrees(repo, parent && (await repo.objects.peel(parent, 'tree')), commit.tree);
    repo.writeState(PATCH, await formatDiff(git, changes, PLUMBING_SETTINGS));
    for (const name of [STOPPED_AT, 'REBASE_HEAD']) repo.writeState(name, `${commit.oid}\n`);
    if (!repo.hasState(MESSAGE)) repo.writeState(MESSAGE, `${withoutLeadingBlankLines(commit.message)}\n`);
  }

  private offerAmend(): void {
    const { git } = this.rebase;
    git.repo.writeState(AMEND, `${git.repo.head()}\n`);
    git.tell(HOW_TO_AMEND);
  }

  private async stopAfterFailure(item: TodoItem, commit: Commit, wasTried: boolean): Promise<Stop> {
    const { git } = this.rebase;
    const { repo } = git;
    const melded = isMeld(item) ? repo.readState(SQUASH_MESSAGE) : undefined;
    if (melded !== undefined) {
      if (wasTried) repo.writeState(AMEND, `${repo.head()}\n`);
      for (const name of [MESSAGE, 'MERGE_MSG']) repo.writeState(name, melded);
    }
    await this.recordStop(commit);
    if (item.verb === 'reword' && repo.head() === commit.oid) this.offerAmend();
    else git.tell(`Could not apply ${repo.abbreviate(commit.oid)}... ${item.text}`);
    return 1;
  }

  private async finish(): Promise<number> {
    const { git, ref, onto, originalHead, quiet, verbose } = this.rebase;
    const { repo } = git;
    const head = repo.head() ?? onto;
    if (ref) {
      const action = `${reflogActionOf(git)} (finish)`;
      const current = repo.refs.resolve(ref);
      if (current !== originalHead) {
        const cause = current
          ? `is at ${current} but expected ${originalHead}`
          : `unable to resolve reference '${ref}'`;
        git.error(`update_ref failed for ref '${ref}': cannot lock ref '${ref}': ${cause}`);
        git.error(`could not update ${ref}`);
        return 1;
      }
      repo.refs.update(ref, head, `${action}: ${ref} onto ${onto}`);
      repo.refs.setSymbolic('HEAD', ref, `${action}: returning to ${ref}`);
    }
    if (verbose) await printChanges(git, originalHead, head, ['stat']);
    await announceRewritten(git);
    await applyAutostash(git, AUTOSTASH);
    if (!quiet) this.announce(`Successfully rebased and updated ${ref ?? 'detached HEAD'}.`);
    if (!applyRefUpdates(this.rebase)) return 1;
    removeRebaseState(repo);
    return 0;
  }
}

/** Gives the exit code, which is 0 also when the list itself asks for a stop. */
export function runTodo(
  rebase: Rebase,
  items: readonly TodoItem[],
  progress: { done: number; total: number },
): Promise<number> {
  return new TodoRun(rebase, [...items], progress).run();
}
