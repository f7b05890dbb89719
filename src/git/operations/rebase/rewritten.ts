// Which commit became which, for the post-rewrite hook.
import { Input } from '../../../shell/streams.ts';
import { runHook } from '../../repository/hooks.ts';
import type { Git } from '../../repository/invocation.ts';
import type { Repository } from '../../repository/repository.ts';
import type { Oid } from '../../store/objects/format.ts';
import { hasEffect, isMeld, type TodoItem } from '../sequencer/todo.ts';
import { appendState, FOLDER, readStateLines } from './state.ts';

const LIST = `${FOLDER}/rewritten-list`;
/** Commits whose successor is not known yet, because more will be melded into it. */
const PENDING = `${FOLDER}/rewritten-pending`;

export function meldComesNext(remaining: readonly TodoItem[]): boolean {
  return isMeld(remaining.find(hasEffect));
}

function settlePending(repo: Repository): void {
  const head = repo.head();
  for (const oid of readStateLines(repo, PENDING)) appendState(repo, LIST, `${oid} ${head}\n`);
  repo.removeState(PENDING);
}

export function recordRewritten(repo: Repository, oid: Oid, remaining: readonly TodoItem[]): void {
  appendState(repo, PENDING, `${oid}\n`);
  if (!meldComesNext(remaining)) settlePending(repo);
}

export async function announceRewritten(git: Git): Promise<void> {
  settlePending(git.repo);
  const list = git.repo.readState(LIST);
  if (list) await runHook(git, 'post-rewrite', ['rebase'], { stdin: Input.of(list) });
}
