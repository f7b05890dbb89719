// `rr-cache/ID/` holds each conflict as `preimage` and its resolution as `postimage`. The same conflict in other
// surroundings is a variant, with a suffix such as `.1`. `MERGE_RR` lists the conflicts that wait for a resolution.
import { mergeText } from '../../../diff/merge.ts';
import { decode } from '../../../text/bytes.ts';
import type { Git } from '../../repository/invocation.ts';
import type { Repository } from '../../repository/repository.ts';
import type { Index } from '../../store/index/index.ts';
import { type FileVersion, isRegularFile } from '../../store/objects/format.ts';
import { type NormalConflicts, normalizeConflicts } from './conflicts.ts';

const LABELS = { base: 'base', ours: 'ours', theirs: 'theirs' };

/** A conflict's id with its variant's suffix, by path. */
export function readWaiting(repo: Repository): Map<string, string> {
  const records = repo.readState('MERGE_RR')?.matchAll(/([0-9a-f]{40}(?:\.\d+)?)\t([^\0]*)\0/g) ?? [];
  return new Map([...records].map(([, variant = '', path = '']) => [path, variant]));
}

function writeWaiting(repo: Repository, waiting: ReadonlyMap<string, string>): void {
  repo.writeState('MERGE_RR', [...waiting].map(([path, variant]) => `${variant}\t${path}\0`).join(''));
}

export function imagePath({ commonDir }: Repository, variant: string, image: 'preimage' | 'postimage'): string {
  return `${commonDir}/rr-cache/${variant.slice(0, 40)}/${image}${variant.slice(40)}`;
}

/** The recorded variants of a conflict, and the name for one more. */
function variantsOf(repo: Repository, id: string): { known: string[]; next: string } {
  const known: string[] = [];
  let next = id;
  while (repo.volume.isFile(imagePath(repo, next, 'preimage'))) next = `${id}.${known.push(next)}`;
  return { known, next };
}

/** The first recorded resolution that still fits, and the file that it gives. */
function replay(repo: Repository, { id, text }: NormalConflicts): { variant: string; text: string } | undefined {
  for (const variant of variantsOf(repo, id).known) {
    const resolved = repo.volume.findText(imagePath(repo, variant, 'postimage'));
    if (resolved === undefined) continue;
    const conflicted = repo.volume.readText(imagePath(repo, variant, 'preimage'));
    const merged = mergeText(conflicted, text, resolved, { labels: LABELS });
    if (merged.conflicts === 0) return { variant, text: merged.text };
  }
  return undefined;
}

/** Only conflicts between two regular files have markers. */
export function hasMarkers(index: Index, path: string): boolean {
  return [index.get(path, 2), index.get(path, 3)].every((entry) => entry && isRegularFile(entry.mode));
}

/** Deals with one file. Gives the variant that it now waits under, and whether an old resolution was used. */
function settle(git: Git, path: string, waitsAs: string | undefined): { waitsAs?: string; reused?: boolean } {
  const { repo, volume } = git;
  const content = volume.findText(repo.workPath(path));
  if (content === undefined) return {};
  const conflicts = normalizeConflicts(content);
  if (!conflicts) {
    if (!waitsAs || !volume.isFile(imagePath(repo, waitsAs, 'preimage'))) return {};
    volume.writeFile(imagePath(repo, waitsAs, 'postimage'), content);
    git.tell(`Recorded resolution for '${path}'.`);
    return {};
  }
  const replayed = replay(repo, conflicts);
  if (replayed) {
    volume.writeFile(repo.workPath(path), replayed.text);
    return { reused: true };
  }
  const variant = waitsAs?.startsWith(conflicts.id) ? waitsAs : variantsOf(repo, conflicts.id).next;
  volume.makeDirectories(`${repo.commonDir}/rr-cache/${conflicts.id}`);
  volume.writeFile(imagePath(repo, variant, 'preimage'), conflicts.text);
  git.tell(`Recorded preimage for '${path}'`);
  return { waitsAs: variant };
}

export async function recordAndReuse(git: Git, stages = git.config.getBoolean('rerere.autoUpdate')): Promise<void> {
  const { repo } = git;
  const index = await repo.readIndex();
  const before = readWaiting(repo);
  const waiting = new Map<string, string>();
  const toStage: string[] = [];
  repo.volume.makeDirectories(`${repo.commonDir}/rr-cache`);
  for (const path of new Set([...before.keys(), ...index.unmergedPaths().filter((one) => hasMarkers(index, one))])) {
    const { waitsAs, reused } = settle(git, path, before.get(path));
    if (waitsAs) waiting.set(path, waitsAs);
    else if (reused && stages) toStage.push(path);
    else if (reused) git.tell(`Resolved '${path}' using previous resolution.`);
  }
  if (toStage.length) await git.runGit(['update-index', '--', ...toStage], { cwd: repo.root });
  for (const path of toStage) git.tell(`Staged '${path}' using previous resolution.`);
  writeWaiting(repo, waiting);
}

/** Drops the resolution of a path's conflict, which is made anew from the index, so that another can be recorded. */
export async function forgetResolution(git: Git, index: Index, path: string): Promise<void> {
  const { repo, volume } = git;
  const read = async (version: FileVersion | undefined): Promise<string> =>
    version ? decode(await repo.objects.readBlob(version.oid)) : '';
  const { base, ours, theirs } = index.conflict(path) ?? {};
  const merged = mergeText(await read(base), await read(ours), await read(theirs), { labels: LABELS });
  const conflicts = normalizeConflicts(merged.text);
  if (!conflicts) return git.error(`could not parse conflict hunks in '${path}'`);
  const variant = replay(repo, conflicts)?.variant;
  if (!variant) return git.error(`no remembered resolution for '${path}'`);
  volume.unlink(imagePath(repo, variant, 'postimage'));
  volume.writeFile(imagePath(repo, variant, 'preimage'), conflicts.text);
  git.tell(`Updated preimage for '${path}'\nForgot resolution for '${path}'`);
  writeWaiting(repo, readWaiting(repo).set(path, variant));
}
