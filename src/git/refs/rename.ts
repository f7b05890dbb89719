import type { Repository } from '../repository.ts';
import { deleteRef } from './guard.ts';
import type { Ref } from './store.ts';

/** Gives a ref's value and log to another name, adding one entry. Unless `keep` is set, the old ref goes. */
export function transferRef(repo: Repository, { name, oid }: Ref, to: string, message: string, keep = false): void {
  const { refs } = repo;
  const log = refs.hasLog(name) ? refs.readLog(name) : undefined;
  if (!keep) deleteRef(repo, name, message);
  refs.delete(to);
  refs.update(to, oid, message);
  if (!log) return;
  refs.writeLog(to, log);
  refs.appendLog(to, oid, oid, message);
}
