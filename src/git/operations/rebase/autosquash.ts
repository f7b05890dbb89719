import { resolveCommit } from '../../history/resolve.ts';
import type { Git } from '../../repository/invocation.ts';
import { subjectOf } from '../../repository/message/message.ts';
import type { TodoItem } from '../sequencer/todo.ts';

const MARKS: Readonly<Record<string, Pick<TodoItem, 'verb' | 'flag'>>> = {
  fixup: { verb: 'fixup' },
  amend: { verb: 'fixup', flag: '-C' },
  squash: { verb: 'squash' },
};

interface Entry {
  readonly item: TodoItem;
  readonly subject: string | undefined;
  /** The commands that meld into this one, in order. */
  readonly followers: Entry[];
}

/** A target is named by its whole subject, by a revision, or by the start of its subject. */
async function findTarget(git: Git, earlier: readonly Entry[], name: string): Promise<Entry | undefined> {
  const exact = earlier.find(({ subject }) => subject === name);
  if (exact) return exact;
  const oid = name.includes(' ') ? undefined : await resolveCommit(git, name, { quiet: true });
  return (
    (oid && earlier.find(({ item }) => item.commit === oid)) || earlier.find(({ subject }) => subject?.startsWith(name))
  );
}

function flatten({ item, followers }: Entry): TodoItem[] {
  return [item, ...followers.flatMap(flatten)];
}

/** Moves each commit marked `fixup!`, `amend!` or `squash!` behind its target, with the verb that melds it. */
export async function autosquash(git: Git, items: readonly TodoItem[]): Promise<TodoItem[]> {
  const seen: Entry[] = [];
  const leaders: Entry[] = [];
  for (const item of items) {
    const subject = item.commit && subjectOf(await git.repo.objects.readCommit(item.commit));
    const [, mark = '', name] =
      /^(fixup|amend|squash)! \s*(?:(?:fixup|amend|squash)! \s*)*(.*)$/.exec(subject ?? '') ?? [];
    const target = name === undefined ? undefined : await findTarget(git, seen, name);
    const entry: Entry = { item: target ? { ...item, ...MARKS[mark] } : item, subject, followers: [] };
    (target?.followers ?? leaders).push(entry);
    seen.push(entry);
  }
  return leaders.flatMap(flatten);
}
