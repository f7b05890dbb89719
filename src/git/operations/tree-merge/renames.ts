// Brings the versions of a renamed file together under its new path.
import { compareBytewise } from '../../../text/bytes.ts';
import type { FileChange } from '../../changes/diff/changes.ts';
import { detectRenames } from '../../changes/diff/renames.ts';
import { FULL_SCORE } from '../../changes/diff/similarity.ts';
import { isRegularFile, sameVersion } from '../../store/objects/format.ts';
import { mergeVersions } from './content.ts';
import { type Arrival, followFolderRenames, liesInAny, vacatedFolders } from './folder-renames.ts';
import { type Contest, type Ledger, opposite, SIDES, type Side } from './merge-state.ts';

/** Like git, this searches only for files whose whereabouts can change the result. */
async function findArrivals(
  ledger: Ledger,
  side: Side,
  changes: readonly FileChange[],
  vacated: ReadonlySet<string>,
): Promise<Arrival[]> {
  const { repo, settings } = ledger;
  const matters = ({ status, path, before }: FileChange): boolean =>
    status === 'D' && (!sameVersion(before, ledger.contest(path)[opposite(side)]) || liesInAny(vacated, path));
  let found = changes;
  if (changes.some(matters)) ledger.searched.add(side);
  if (settings.findsRenames && ledger.searched.has(side)) {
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

async function joinDoubleRename(ledger: Ledger, source: string, targets: Record<Side, string>): Promise<void> {
  const old = ledger.contest(source);
  const [first, second] = [ledger.contest(targets.ours), ledger.contest(targets.theirs)];
  const { ours } = first;
  const { theirs } = second;
  first.renamed = second.renamed = true;
  if (first === second) first.base = old.base;
  if (first === second || !ours || !theirs) return;
  const origins = { base: source, ...targets };
  const { version, clean } = await mergeVersions(ledger, source, { base: old.base, ours, theirs, origins }, true);
  first.ours = version;
  // A binary file cannot hold both, so each name keeps its own.
  if (clean || !sameVersion(version, ours)) second.theirs = version;
  old.disputed = first.disputed = second.disputed = true;
  ledger.note(
    source,
    `CONFLICT (rename/rename): ${source} renamed to ${targets.ours} in ${ledger.labels.ours} and to ${targets.theirs} in ${ledger.labels.theirs}.`,
  );
}

/** The new name is taken on the other side: the renamed file is merged first, and then meets that one. */
async function joinCollidingRename(ledger: Ledger, side: Side, source: string, target: string): Promise<void> {
  const old = ledger.contest(source);
  const contest = ledger.contest(target);
  const { base, ours, theirs }: Contest = { ...old, [side]: contest[side] };
  if (!ours || !theirs) return;
  const origins = { ...old.origins, [side]: target };
  const { version, clean } = await mergeVersions(ledger, source, { base, ours, theirs, origins }, true);
  contest[side] = version;
  if (clean) return;
  ledger.note(
    target,
    `CONFLICT (rename involved in collision): rename of ${source} -> ${target} has content conflicts AND collides ` +
      'with another path; this may result in nested conflict markers.',
  );
}

async function joinRename(ledger: Ledger, side: Side, source: string, target: string): Promise<void> {
  const other = opposite(side);
  const old = ledger.contest(source);
  const contest = ledger.contest(target);
  const counterpart = old[other];
  const changedKind = counterpart && isRegularFile(counterpart.mode) !== isRegularFile(contest[side]?.mode ?? 0);
  const collides = contest[other] !== undefined && !changedKind;
  contest.renamed = true;
  if (!collides) {
    contest.base = old.base;
    contest.origins.base = source;
  }
  if (changedKind) old.base = undefined;
  else if (!counterpart) {
    contest.disputed = true;
    ledger.note(
      target,
      `CONFLICT (rename/delete): ${source} renamed to ${target} in ${ledger.labels[side]}, but deleted in ${ledger.labels[other]}.`,
    );
  } else {
    if (collides) await joinCollidingRename(ledger, side, source, target);
    else {
      contest[other] = counterpart;
      contest.origins[other] = source;
    }
    old[other] = undefined;
  }
}

export async function followRenames(ledger: Ledger, changes: Record<Side, readonly FileChange[]>): Promise<void> {
  const vacated = { ours: await vacatedFolders(ledger, 'ours'), theirs: await vacatedFolders(ledger, 'theirs') };
  const arrivals = {
    ours: await findArrivals(ledger, 'ours', changes.ours, vacated.ours),
    theirs: await findArrivals(ledger, 'theirs', changes.theirs, vacated.theirs),
  };
  await followFolderRenames(ledger, arrivals, vacated);
  const bySource = new Map<string, Partial<Record<Side, string>>>();
  for (const side of SIDES) {
    for (const { source, path } of arrivals[side])
      if (source) bySource.set(source, { ...bySource.get(source), [side]: path });
  }
  for (const [source, { ours, theirs }] of [...bySource].sort(([a], [b]) => compareBytewise(a, b))) {
    if (ours && theirs) await joinDoubleRename(ledger, source, { ours, theirs });
    else if (ours) await joinRename(ledger, 'ours', source, ours);
    else if (theirs) await joinRename(ledger, 'theirs', source, theirs);
  }
}
