import type { Selection } from '../../changes/commit-selection.ts';
import type { Revision } from '../../history/arguments.ts';
import { matchesAny } from '../../history/filter.ts';
import { expandBranchName, resolveLoggedRef } from '../../history/names.ts';
import { parseSelector } from '../../history/reflog-selector.ts';
import { RevisionWalk } from '../../history/walk.ts';
import type { Git } from '../../repository/invocation.ts';
import { fatal } from '../../store/failure.ts';
import type { LogEntry, ReflogPlace } from './entry.ts';

/** The entries of the log that a revision such as `main` or `HEAD@{2}` names, newest first. */
function placesOf(git: Git, { name, excluded }: Revision): ReflogPlace[] {
  const { refs } = git.repo;
  if (excluded) throw fatal(`cannot walk reflogs for ${name}`);
  const [, typed = '', text] = /^(.*?)(?:@\{(?!-|(?:u|upstream|push)\})([^}]*)\}.*)?$/is.exec(name) ?? [];
  const spelled = expandBranchName(git.repo, typed) || refs.follow('HEAD');
  const plain = [spelled, refs.follow(spelled), `refs/${spelled}`, `refs/heads/${spelled}`].find((ref) =>
    refs.hasLog(ref),
  );
  const logged = plain ?? resolveLoggedRef(git.repo, spelled);
  if (!logged) return [];
  const selector = text === undefined ? undefined : parseSelector(git, text);
  const selectedBy = selector && ('steps' in selector ? 'steps' : 'date');
  const entries = refs.readLog(logged).reverse();
  const first = !selector
    ? 0
    : 'steps' in selector
      ? selector.steps
      : entries.findIndex(({ who }) => who.seconds <= selector.seconds);
  const places = entries.map(
    (entry, steps): ReflogPlace => ({ ref: plain ? spelled : logged, steps, entry, selectedBy }),
  );
  return first < 0 ? [] : places.slice(first);
}

/** Several logs are interleaved by date, but each keeps its own order. */
function* interleave(logs: readonly ReflogPlace[][]): Generator<ReflogPlace> {
  const stacks = logs.map((log) => log.toReversed());
  const dateOf = (stack: readonly ReflogPlace[]): number => stack.at(-1)?.entry.who.seconds ?? Number.NEGATIVE_INFINITY;
  for (;;) {
    const place = stacks.reduce((best, stack) => (dateOf(stack) > dateOf(best) ? stack : best), []).pop();
    if (!place) return;
    yield place;
  }
}

/** The commits of `log -g`. Dates limit by when the ref moved, not by when the commit was made. */
export async function* walkReflogs(git: Git, { revisions, patterns, walk }: Selection): AsyncGenerator<LogEntry> {
  const { since = 0, until = Number.POSITIVE_INFINITY, minParents, maxParents, matches, differs, pause } = walk;
  let { skip = 0, maxCount = -1 } = walk;
  for (const place of interleave(revisions.map((revision) => placesOf(git, revision)))) {
    const { to, who, message } = place.entry;
    if (maxCount === 0) return;
    if (who.seconds < since || who.seconds > until || !matchesAny(patterns.reflog, message)) continue;
    if ((await git.repo.objects.find(to))?.type !== 'commit') continue;
    const alone = { include: [to], noWalk: 'unsorted', minParents, maxParents, matches, differs, pause } as const;
    for await (const walked of new RevisionWalk(git.repo, alone)) {
      if (skip-- > 0) continue;
      maxCount--;
      yield { ...walked, reflog: place };
    }
  }
}
