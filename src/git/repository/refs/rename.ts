import type { Ref } from '../../store/refs/store.ts';
import type { Repository } from '../repository.ts';
import { deleteRef } from './guard.ts';

/** Gives a ref's value and log to another name, adding one entry. Unless `keep` is set, the old ref goes. */
export function transferRef(repo: Repository, { name, oid }: Ref, to: string, message: string, keep = false): void {
  const { refs } = repo;
  const logs = new Map(refs.hasLog(name) ? [[to, refs.readLog(name)]] : []);
  if (!keep) deleteRef(repo, name, message);
  if (refs.symbolicTarget('HEAD') === to && refs.hasLog('HEAD')) logs.set('HEAD', refs.readLog('HEAD'));
  refs.delete(to);
  refs.update(to, oid, message);
  // The update was logged as the birth of a ref, where git logs a step from the id to itself.
  for (const [ref, log] of logs) {
    refs.writeLog(ref, log);
    refs.appendLog(ref, oid, oid, message);
  }
}
