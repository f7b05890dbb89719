import type { Repository } from '../repository/repository.ts';
import type { Oid } from '../store/objects/format.ts';

/** The width of the column in which fetch and push print `old..new` or `[new branch]`. */
export function summaryWidth(repo: Repository, oids: readonly Oid[]): number {
  return 2 * oids.reduce((widest, oid) => Math.max(widest, repo.abbreviate(oid).length), oids.length ? 0 : 7) + 3;
}

export function describeMove(repo: Repository, from: Oid, to: Oid, forced: boolean): string {
  return `${repo.abbreviate(from)}${forced ? '...' : '..'}${repo.abbreviate(to)}`;
}
