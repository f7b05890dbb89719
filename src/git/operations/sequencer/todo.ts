// The todo list, in the format of `rebase-merge/git-rebase-todo` and `sequencer/todo`.
import { joinLines, splitLines } from '../../../text/lines.ts';
import { resolveCommit } from '../../history/resolve.ts';
import type { Git } from '../../repository/invocation.ts';
import type { Oid } from '../../store/objects/format.ts';

/** Each verb with its one-letter form. */
const VERBS = {
  pick: 'p',
  revert: '',
  edit: 'e',
  reword: 'r',
  fixup: 'f',
  squash: 's',
  exec: 'x',
  break: 'b',
  label: 'l',
  reset: 't',
  merge: 'm',
  'update-ref': 'u',
  noop: '',
  drop: 'd',
} as const;

type Verb = keyof typeof VERBS;

export interface TodoItem {
  /** A blank line is a comment too. */
  readonly verb: Verb | 'comment' | 'invalid';
  /** For `fixup` and `merge`: use this commit's message, and with `-c` edit it. */
  readonly flag?: '-C' | '-c';
  readonly commit?: Oid;
  /** The rest of the line; all of it for a comment or an invalid line. */
  readonly text: string;
}

export interface Todo {
  readonly items: TodoItem[];
  /** What is wrong with it, one `error:` line each. */
  readonly errors: string[];
}

export const isCommand = ({ verb }: TodoItem): boolean => verb !== 'comment';

export const isMeld = (item: TodoItem | undefined): boolean => item?.verb === 'fixup' || item?.verb === 'squash';

export const hasEffect = ({ verb }: TodoItem): boolean => !['comment', 'invalid', 'noop', 'drop'].includes(verb);

/** The item, or what is wrong with the line; an empty string when there is no more to say than "invalid". */
async function parseLine(git: Git, line: string): Promise<TodoItem | string> {
  const [, word = '', rest = ''] = /^[ \t]*([^ \t]*)[ \t]*(.*)$/s.exec(line) ?? [];
  if (word === '' || word.startsWith(git.commentChar)) return { verb: 'comment', text: line.trimStart() };
  const verb = (Object.keys(VERBS) as Verb[]).find((name) => word.startsWith(name) || word === VERBS[name]);
  if (!verb) return '';
  const glued = word.slice(verb.length);
  if (verb === 'noop' || verb === 'break') {
    return glued || rest ? `${verb} does not accept arguments: '${glued}${rest}\n'` : { verb, text: '' };
  }
  if (glued || !rest) return `missing arguments for ${verb}`;
  if (verb === 'exec' || verb === 'label' || verb === 'reset' || verb === 'update-ref') return { verb, text: rest };
  const flag = verb === 'fixup' || verb === 'merge' ? (/^-[Cc]/.exec(rest)?.[0] as TodoItem['flag']) : undefined;
  if (verb === 'merge' && !flag) return { verb, text: rest };
  const [, name = '', text = ''] = /^[ \t]*([^ \t]*)[ \t]*(.*)$/s.exec(rest.slice(flag?.length)) ?? [];
  const commit = await resolveCommit(git, name, { quiet: true });
  return commit && git.repo.objects.has(commit) ? { verb, flag, commit, text } : `could not parse '${name}'`;
}

/** `started` says that commands were done before these, so that the first may meld into an earlier commit. */
export async function parseTodo(git: Git, text: string, started = true): Promise<Todo> {
  const todo: Todo = { items: [], errors: [] };
  let mayMeld = started;
  for (const [i, raw] of splitLines(text).entries()) {
    await git.process.yieldTurn();
    const line = raw.replace(/\r$/, '');
    const parsed = await parseLine(git, line);
    if (typeof parsed === 'string') todo.errors.push(...(parsed ? [parsed] : []), `invalid line ${i + 1}: ${line}`);
    const item: TodoItem = typeof parsed === 'string' ? { verb: 'invalid', text: line } : parsed;
    if (!mayMeld && isMeld(item)) todo.errors.push(`cannot '${item.verb}' without a previous commit`);
    else mayMeld ||= hasEffect(item);
    todo.items.push(item);
  }
  return todo;
}

export interface TodoStyle {
  abbreviate?(oid: Oid): string;
  readonly shortVerbs?: boolean;
}

export function formatItem({ verb, flag, commit, text }: TodoItem, style: TodoStyle = {}): string {
  if (verb === 'comment' || verb === 'invalid') return text;
  const name = commit && (style.abbreviate?.(commit) ?? commit);
  return [(style.shortVerbs && VERBS[verb]) || verb, flag, name, text].filter(Boolean).join(' ');
}

export function formatTodo(items: readonly TodoItem[], style?: TodoStyle): string {
  return joinLines(items.map((item) => formatItem(item, style)));
}
