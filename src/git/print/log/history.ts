import type { ParsedOptions } from '../../../shell/options.ts';
import type { Selection } from '../../changes/commit-selection.ts';
import { RevisionWalk } from '../../history/walk.ts';
import type { Git } from '../../repository/invocation.ts';
import type { Oid } from '../../store/objects/format.ts';
import type { LogEntry } from './entry.ts';

/** The entries of a log, from parents or from reflogs. */
export interface History extends AsyncIterable<LogEntry> {
  /** Whether a graph should draw a line to this parent. */
  wouldList(oid: Oid): boolean;
}

async function* withChildren(walk: RevisionWalk, reverse = false): AsyncGenerator<LogEntry> {
  const entries: LogEntry[] = [];
  for await (const entry of walk) entries.push(entry);
  const children = new Map<Oid, Oid[]>();
  for (const { commit, parents } of reverse ? entries : entries.toReversed()) {
    for (const parent of parents) children.set(parent, [...(children.get(parent) ?? []), commit.oid]);
  }
  for (const entry of entries) yield { ...entry, children: children.get(entry.commit.oid) };
}

export async function openHistory(git: Git, options: ParsedOptions, selection: Selection): Promise<History> {
  const walk = new RevisionWalk(git.repo, selection.walk);
  if (!options.last('walkReflogs', 'children')) return walk;
  const entries = options.has('walkReflogs')
    ? (await import('./reflog-walk.ts')).walkReflogs(git, selection)
    : withChildren(walk, selection.walk.reverse);
  return { [Symbol.asyncIterator]: () => entries, wouldList: (oid) => walk.wouldList(oid) };
}
