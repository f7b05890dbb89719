// `--update-refs`: other branches among the rebased commits move along with them.

import type { Git } from '../../repository/invocation.ts';
import type { Repository } from '../../repository/repository.ts';
import { listWorkTrees } from '../../repository/work-trees.ts';
import { ZERO_OID } from '../../store/objects/format.ts';
import { isValidRefName } from '../../store/refs/names.ts';
import type { TodoItem } from '../sequencer/todo.ts';
import { appendState, FOLDER, type Rebase, readStateLines } from './state.ts';

/** Three lines a ref: its name, where it was and where it goes. */
const UPDATES = `${FOLDER}/update-refs`;

export function addRefUpdates({ repo, commentChar }: Git, items: readonly TodoItem[]): TodoItem[] {
  const current = repo.refs.follow('HEAD');
  const branches = repo.refs
    .list('refs/heads/')
    .filter(({ name }) => name !== current)
    .reverse();
  const checkedOut = new Map(listWorkTrees(repo).map((tree) => [tree.repo.refs.follow('HEAD'), tree.path]));
  const commandFor = (name: string): TodoItem[] => [
    checkedOut.has(name)
      ? { verb: 'comment', text: `${commentChar} Ref ${name} checked out at '${checkedOut.get(name)}'` }
      : { verb: 'update-ref', text: name },
    { verb: 'comment', text: '' },
  ];
  return items.flatMap((item) => [
    item,
    ...branches.filter(({ oid }) => oid === item.commit).flatMap(({ name }) => commandFor(name)),
  ]);
}

export function planRefUpdate(repo: Repository, ref: string): void {
  appendState(repo, UPDATES, `${ref}\n${repo.refs.resolve(ref) ?? ZERO_OID}\n${repo.head()}\n`);
}

/** False when a ref could not be moved, as when something else moved it meanwhile. */
export function applyRefUpdates({ git, quiet }: Rebase): boolean {
  const { refs } = git.repo;
  const lines = readStateLines(git.repo, UPDATES);
  const updates = new Map(lines.flatMap((ref, i) => (i % 3 ? [] : [[ref, lines.slice(i + 1, i + 3)] as const])));
  const moved: string[] = [];
  const failed: string[] = [];
  for (const ref of [...updates.keys()].sort()) {
    const [from, to] = updates.get(ref) ?? [];
    const canMove = to && isValidRefName(ref) && ref.startsWith('refs/') && (refs.resolve(ref) ?? ZERO_OID) === from;
    if (canMove) refs.update(ref, to, 'rewritten during rebase');
    (canMove ? moved : failed).push(`\n\t${ref}`);
  }
  if (!quiet && updates.size) git.tell(`Updated the following refs with --update-refs:${moved.join('')}`);
  if (!quiet && failed.length) git.tell(`Failed to update the following refs with --update-refs:${failed.join('')}`);
  return failed.length === 0;
}
