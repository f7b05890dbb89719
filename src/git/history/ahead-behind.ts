import type { Repository } from '../repository/repository.ts';
import type { Oid } from '../store/objects/format.ts';
import { findRange } from './range.ts';

/** How many commits only `ours` has, and how many only `theirs` has. */
export async function countAheadBehind(
  repo: Repository,
  ours: Oid,
  theirs: Oid,
): Promise<{ ahead: number; behind: number }> {
  if (ours === theirs) return { ahead: 0, behind: 0 };
  const ahead = await findRange(repo, { include: [ours], exclude: [theirs] });
  const behind = await findRange(repo, { include: [theirs], exclude: [ours] });
  return { ahead: ahead.length, behind: behind.length };
}
