import { type Oid, ZERO_OID } from '../../store/objects/format.ts';
import { isValidRefName } from '../../store/refs/names.ts';
import { RefLockFailure, type UpdateOptions } from '../../store/refs/store.ts';
import type { Git } from '../invocation.ts';
import type { Repository } from '../repository.ts';
import { ensurePackedRefs } from './packed.ts';

/** In git's words, why a ref is not as expected; `ZERO_OID` expects it not to exist. */
export function describeUnexpected({ refs }: Repository, name: string, expected: Oid): string | undefined {
  const actual = refs.resolve(name) ?? ZERO_OID;
  if (actual === expected) return undefined;
  const cause =
    expected === ZERO_OID
      ? 'reference already exists'
      : actual === ZERO_OID
        ? `unable to resolve reference '${refs.follow(name)}'`
        : `is at ${actual} but expected ${expected}`;
  return `cannot lock ref '${name}': ${cause}`;
}

/** Points a ref at an object that nothing has vouched for. If it cannot, gives the reason in git's words. */
export async function tryUpdateRef(
  { refs, objects }: Repository,
  name: string,
  oid: Oid,
  message: string,
  options?: UpdateOptions,
): Promise<string | undefined> {
  if (!isValidRefName(name)) return `refusing to update ref with bad name '${name}'`;
  const final = options?.noDeref ? name : refs.follow(name);
  const type = (await objects.find(oid))?.type;
  const refusal = `cannot update ref '${final}': trying to write`;
  if (!type) return `${refusal} ref '${final}' with nonexistent object ${oid}`;
  if (type !== 'commit' && /^(HEAD$|refs\/heads\/)/.test(final)) {
    return `${refusal} non-commit object ${oid} to branch '${final}'`;
  }
  try {
    refs.update(name, oid, message, options);
    return undefined;
  } catch (error) {
    if (error instanceof RefLockFailure) return error.reason;
    throw error;
  }
}

/** Deletes a ref, noting it in HEAD's log when HEAD is on it. */
export function deleteRef({ refs }: Repository, name: string, message: string): void {
  const old = refs.resolve(name);
  refs.delete(name);
  if (old && refs.symbolicTarget('HEAD') === name) refs.appendLog('HEAD', old, ZERO_OID, message);
}

/** Deletes all of the refs or, when one is named twice, none. Tells which. */
export function deleteTogether(git: Git, names: readonly string[]): boolean {
  const repeated = names.toSorted().find((name, i, all) => name === all[i + 1]);
  if (repeated) {
    git.error(`could not delete references: multiple updates for ref '${repeated}' not allowed`);
    git.error('could not delete references: ');
  } else for (const name of names) git.repo.refs.delete(name);
  if (names.length) ensurePackedRefs(git.repo);
  return !repeated;
}
