import { ZERO_OID } from '../../store/objects/format.ts';
import type { ReflogEntry } from '../../store/refs/reflog.ts';
import type { Git } from '../invocation.ts';

export interface PruneSettings {
  readonly dryRun?: boolean;
  readonly verbose?: boolean;
  /** Makes each entry start where the one now before it ended. */
  readonly rewrite?: boolean;
  /** Moves the ref to its newest remaining entry. */
  readonly updateRef?: boolean;
}

/** Drops entries from a ref's log. `steps` is the entry's number, as in `ref@{steps}`. */
export function pruneReflog(
  git: Git,
  ref: string,
  isDoomed: (entry: ReflogEntry, steps: number) => boolean,
  { dryRun, verbose, rewrite, updateRef }: PruneSettings,
): void {
  const { refs } = git.repo;
  const entries = refs.readLog(ref);
  const kept: ReflogEntry[] = [];
  for (const [i, entry] of entries.entries()) {
    const doomed = isDoomed(entry, entries.length - 1 - i);
    if (verbose) git.print(`${doomed ? 'prune' : 'keep'} ${entry.message}`);
    if (!doomed) kept.push(rewrite ? { ...entry, from: kept.at(-1)?.to ?? ZERO_OID } : entry);
  }
  if (dryRun) return;
  const newest = kept.at(-1);
  const headLog = refs.readLog('HEAD');
  if (updateRef && newest && !refs.symbolicTarget(ref)) {
    refs.update(ref, newest.to, '');
    // The move itself is not history.
    if (refs.hasLog('HEAD')) refs.writeLog('HEAD', headLog);
  }
  refs.writeLog(ref, kept);
}
