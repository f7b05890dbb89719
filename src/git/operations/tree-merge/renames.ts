// Brings the versions of a renamed file together under its new path.
import { compareBytewise } from '../../../text/bytes.ts';
import type { FileChange } from '../../changes/diff/changes.ts';
import { detectRenames } from '../../changes/diff/renames.ts';
import { FULL_SCORE } from '../../changes/diff/similarity.ts';
import { isRegularFile, sameVersion } from '../../store/objects/format.ts';
import { mergeVersions } from './content.ts';
import { followFolderRenames, liesInAny, type NewPath, vacatedFolders } from './folder-renames.ts';
import { type MergeState, opposite, type PathVersions, SIDES, type Side } from './merge-state.ts';

/** Like git, this searches only for files whose whereabouts can change the result. */
async function findArrivals(
  state: MergeState,
  side: Side,
  changes: readonly FileChange[],
  vacated: ReadonlySet<string>,
): Promise<NewPath[]> {
  const { repo, settings } = state;
  const matters = ({ status, path, before }: FileChange): boolean =>
    status === 'D' && (!sameVersion(before, state.versionsAt(path)[opposite(side)]) || liesInAny(vacated, path));
  let found = changes;
  if (changes.some(matters)) state.searched.add(side);
  if (settings.findsRenames && state.searched.has(side)) {
    const options = { skipsEmpty: true, limit: settings.renameLimit };
    const exact = await detectRenames(repo, changes, { ...options, minimumScore: FULL_SCORE });
    const open = exact.filter((change) => change.status === 'A' || matters(change));
    const similar = await detectRenames(repo, open, { ...options, minimumScore: settings.renameScore });
    found = [...exact.filter(({ status }) => status === 'R'), ...similar];
  }
  return found
    .filter(({ status }) => status === 'A' || status === 'R')
    .map(({ path, before }) => ({ source: before?.path, path }));
}

async function joinDoubleRename(state: MergeState, source: string, targets: Record<Side, string>): Promise<void> {
  const old = state.versionsAt(source);
  const [first, second] = [state.versionsAt(targets.ours), state.versionsAt(targets.theirs)];
  const { ours } = first;
  const { theirs } = second;
  first.renamed = second.renamed = true;
  if (first === second) first.base = old.base;
  if (first === second || !ours || !theirs) return;
  const origins = { base: source, ...targets };
  const { version, clean } = await mergeVersions(state, source, { base: old.base, ours, theirs, origins }, true);
  first.ours = version;
  // A binary file cannot hold both, so each name keeps its own.
  if (clean || !sameVersion(version, ours)) second.theirs = version;
  old.disputed = first.disputed = second.disputed = true;
  state.note(
    source,
    `CONFLICT (rename/rename): ${source} renamed to ${targets.ours} in ${state.labels.ours} and to ${targets.theirs} in ${state.labels.theirs}.`,
  );
}

/** The new name is taken on the other side: the renamed file is merged first, and then meets that one. */
async function joinCollidingRename(state: MergeState, side: Side, source: string, target: string): Promise<void> {
  const old = state.versionsAt(source);
  const entry = state.versionsAt(target);
  const { base, ours, theirs }: PathVersions = { ...old, [side]: entry[side] };
  if (!ours || !theirs) return;
  const origins = { ...old.origins, [side]: target };
  const { version, clean } = await mergeVersions(state, source, { base, ours, theirs, origins }, true);
  entry[side] = version;
  if (clean) return;
  state.note(
    target,
    `CONFLICT (rename involved in collision): rename of ${source} -> ${target} has content conflicts AND collides ` +
      'with another path; this may result in nested conflict markers.',
  );
}

async function joinRename(state: MergeState, side: Side, source: string, target: string): Promise<void> {
  const other = opposite(side);
  const old = state.versionsAt(source);
  const entry = state.versionsAt(target);
  const counterpart = old[other];
  const changedKind = counterpart && isRegularFile(counterpart.mode) !== isRegularFile(entry[side]?.mode ?? 0);
  const collides = entry[other] !== undefined && !changedKind;
  entry.renamed = true;
  if (!collides) {
    entry.base = old.base;
    entry.origins.base = source;
  }
  if (changedKind) old.base = undefined;
  else if (!counterpart) {
    entry.disputed = true;
    state.note(
      target,
      `CONFLICT (rename/delete): ${source} renamed to ${target} in ${state.labels[side]}, but deleted in ${state.labels[other]}.`,
    );
  } else {
    if (collides) await joinCollidingRename(state, side, source, target);
    else {
      entry[other] = counterpart;
      entry.origins[other] = source;
    }
    old[other] = undefined;
  }
}

export async function followRenames(state: MergeState, changes: Record<Side, readonly FileChange[]>): Promise<void> {
  const vacated = { ours: await vacatedFolders(state, 'ours'), theirs: await vacatedFolders(state, 'theirs') };
  const newPaths = {
    ours: await findArrivals(state, 'ours', changes.ours, vacated.ours),
    theirs: await findArrivals(state, 'theirs', changes.theirs, vacated.theirs),
  };
  await followFolderRenames(state, newPaths, vacated);
  const bySource = new Map<string, Partial<Record<Side, string>>>();
  for (const side of SIDES) {
    for (const { source, path } of newPaths[side])
      if (source) bySource.set(source, { ...bySource.get(source), [side]: path });
  }
  for (const [source, { ours, theirs }] of [...bySource].sort(([a], [b]) => compareBytewise(a, b))) {
    if (ours && theirs) await joinDoubleRename(state, source, { ours, theirs });
    else if (ours) await joinRename(state, 'ours', source, ours);
    else if (theirs) await joinRename(state, 'theirs', source, theirs);
  }
}
