// Hands the todo list to the user's editor, and checks what comes back.
import { launchEditor } from '../../repository/editor.ts';
import type { Git } from '../../repository/invocation.ts';
import { commentOut, stripSpace } from '../../repository/message/message.ts';
import { failure } from '../../store/failure.ts';
import { formatTodo, isCommand, parseTodo, type TodoItem } from '../sequencer/todo.ts';
import { DONE, FOLDER, TODO } from './state.ts';

const BACKUP = `${TODO}.backup`;
/** Exists while the list lacks commits that `rebase.missingCommitsCheck` insists on. */
const DROPPED = `${FOLDER}/dropped`;

const COMMANDS = `
Commands:
p, pick <commit> = use commit
r, reword <commit> = use commit, but edit the commit message
e, edit <commit> = use commit, but stop for amending
s, squash <commit> = use commit, but meld into previous commit
f, fixup [-C | -c] <commit> = like "squash" but keep only the previous
                   commit's log message, unless -C is used, in which case
                   keep only this commit's message; -c is same as -C but
                   opens the editor
x, exec <command> = run command (the rest of the line) using shell
b, break = stop here (continue rebase later with 'git rebase --continue')
d, drop <commit> = remove commit
l, label <label> = label current HEAD with a name
t, reset <label> = reset HEAD to a label
m, merge [-C <commit> | -c <commit>] <label> [# <oneline>]
        create a merge commit using the original merge commit's
        message (or the oneline, if no original merge commit was
        specified); use -c <commit> to reword the commit message
u, update-ref <ref> = track a placeholder for the <ref> to be updated
                      to this position in the new commits. The <ref> is
                      updated at the end of the rebase

These lines can be re-ordered; they are executed from top to bottom.
`;

const HOW_TO_FIX = `You can fix this with 'git rebase --edit-todo' and then run 'git rebase --continue'.
Or you can abort the rebase with 'git rebase --abort'.`;

function missingCommitsCheck({ config }: Git): string {
  return config.get('rebase.missingCommitsCheck')?.toLowerCase() ?? 'ignore';
}

/** `range` is given for the first edit only, and reads as `abc..def onto abc`. */
function instructions(git: Git, items: readonly TodoItem[], range: string | undefined): string {
  const count = items.filter(isCommand).length;
  const removal =
    missingCommitsCheck(git) === 'error'
      ? "Do not remove any line. Use 'drop' explicitly to remove a commit."
      : 'If you remove a line here THAT COMMIT WILL BE LOST.';
  const closing = range
    ? 'However, if you remove everything, the rebase will be aborted.'
    : 'You are editing the todo file of an ongoing interactive rebase.\nTo continue rebase after editing, run:\n    git rebase --continue';
  const title = range ? `Rebase ${range} (${count} ${count === 1 ? 'command' : 'commands'})\n` : '';
  return (range ? '\n' : '') + commentOut(`${title}${COMMANDS}\n${removal}\n\n${closing}\n\n`, git.commentChar);
}

/** Warns of commits that left the list without a `drop`. False when the settings forbid that. */
function checkMissing(git: Git, before: readonly TodoItem[], after: readonly TodoItem[]): boolean {
  const level = missingCommitsCheck(git);
  if (level !== 'warn' && level !== 'error') return true;
  const kept = new Set(after.map((item) => item.commit));
  const lines = before.flatMap(({ commit, text }) =>
    commit && !kept.has(commit) ? ` - ${git.repo.abbreviate(commit)} ${text}\n` : [],
  );
  if (lines.length === 0) return true;
  git.tell(`Warning: some commits may have been dropped accidentally.
Dropped commits (newer to older):
${lines.reverse().join('')}To avoid this message, use "drop" to explicitly remove a commit.

Use 'git config rebase.missingCommitsCheck' to change the level of warnings.
The possible behaviours are: ignore, warn, error.
`);
  if (level === 'warn') return true;
  git.repo.writeState(DROPPED, '');
  git.tell(HOW_TO_FIX);
  return false;
}

/** Prints what is wrong with the list, if anything. */
export async function readTodo(
  git: Git,
  text: string = git.repo.readState(TODO) ?? '',
): Promise<{ items: TodoItem[]; isValid: boolean }> {
  const { items, errors } = await parseTodo(git, text, git.repo.hasState(DONE));
  for (const error of errors) git.error(error);
  return { items, isValid: errors.length === 0 };
}

/** False while commits that were found missing are still not back in the list. */
export async function checkDroppedAreBack(git: Git, items: readonly TodoItem[]): Promise<boolean> {
  const { repo } = git;
  if (!repo.hasState(DROPPED)) return true;
  repo.removeState(DROPPED);
  return checkMissing(git, (await parseTodo(git, repo.readState(BACKUP) ?? '')).items, items);
}

export type EditedTodo = TodoItem[] | 'editor-failed' | 'emptied' | 'invalid';

export interface Editing {
  readonly range?: string;
  /** A rebase without `-i` goes through the same files. */
  readonly skipsEditor?: boolean;
  /** The list is known to be wrong, so the last good one stays the backup. */
  readonly isBroken?: boolean;
}

export async function editTodo(
  git: Git,
  items: readonly TodoItem[],
  { range, skipsEditor, isBroken }: Editing,
): Promise<EditedTodo> {
  const { repo } = git;
  const help = instructions(git, items, range);
  const shortVerbs = git.config.getBoolean('rebase.abbreviateCommands');
  const whole = formatTodo(items, { shortVerbs }) + help;
  if (!isBroken && !repo.hasState(DROPPED)) repo.writeState(BACKUP, whole);
  repo.writeState(
    TODO,
    skipsEditor ? whole : formatTodo(items, { shortVerbs, abbreviate: (oid) => repo.abbreviate(oid) }) + help,
  );
  const edited = skipsEditor ? whole : await launchEditor(git, repo.statePath(TODO), 'sequence');
  if (edited === undefined) return 'editor-failed';
  const text = stripSpace(edited, git.commentChar);
  if (range && text === '') return 'emptied';
  const todo = await readTodo(git, text);
  if (!todo.isValid) git.tell(HOW_TO_FIX);
  if (isBroken && todo.isValid) repo.writeState(DROPPED, '');
  const passes =
    todo.isValid &&
    (repo.hasState(DROPPED) ? await checkDroppedAreBack(git, todo.items) : checkMissing(git, items, todo.items));
  return passes ? todo.items : 'invalid';
}

export async function readValidTodo(git: Git): Promise<TodoItem[]> {
  const { items, isValid } = await readTodo(git);
  if (!isValid) throw failure("please fix this using 'git rebase --edit-todo'.");
  return items;
}
