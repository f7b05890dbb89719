// The stash list, which is the reflog of `refs/stash`.
import { CommandFailure } from '../../../shell/command.ts';
import { resolveRefName } from '../../history/names.ts';
import { resolveRevision } from '../../history/resolve.ts';
import type { Git } from '../../repository/invocation.ts';
import type { Repository } from '../../repository/repository.ts';
import { failure, fatal } from '../../store/failure.ts';
import { type Commit, type Oid, ZERO_OID } from '../../store/objects/format.ts';

export const STASH_REF = 'refs/stash';

export interface Stash {
  /** As git names it in messages, such as `refs/stash@{0}`. */
  readonly name: string;
  /** The work tree as it was; its parents are the other three. */
  readonly commit: Commit;
  readonly base: Commit;
  readonly staged: Commit;
  readonly untracked: Commit | undefined;
}

/** The stash that the operands name, by default the latest. */
export async function findStash(git: Git, operands: readonly string[]): Promise<Stash> {
  const { refs, objects } = git.repo;
  if (operands.length > 1) throw new CommandFailure(`Too many revisions specified: '${operands.join("' '")}'`);
  if (operands.length === 0 && !refs.resolve(STASH_REF)) throw new CommandFailure('No stash entries found.');
  const [typed = '0'] = operands;
  const name = /^\d+$/.test(typed) ? `${STASH_REF}@{${typed}}` : typed;
  const named = await resolveRevision(git, name);
  if (!named) throw failure(`${name} is not a valid reference`);
  const oid = await objects.peel(named, 'commit');
  const commit = oid ? await objects.readCommit(oid) : undefined;
  const [base, staged, untracked] = await Promise.all(
    (commit?.parents ?? []).map((parent) => objects.readCommit(parent)),
  );
  if (!commit || !base || !staged) throw fatal(`'${name}' is not a stash-like commit`);
  return { name, commit, base, staged, untracked };
}

export function isListed(git: Git, { name }: Stash): boolean {
  return resolveRefName(git, name.split('@')[0] ?? '') === STASH_REF;
}

export function requireListed(git: Git, stash: Stash): Stash {
  if (!isListed(git, stash)) throw failure(`'${stash.name}' is not a stash reference`);
  return stash;
}

export function storeStash({ refs }: Repository, oid: Oid, message: string): void {
  refs.update(STASH_REF, oid, message, { createLog: true });
}

export function dropStash(git: Git, { name, commit }: Stash, quiet: boolean): void {
  const { refs } = git.repo;
  const selector = /@\{(.*)\}$/.exec(name)?.[1];
  if (selector === undefined) {
    git.error(`not a reflog: ${name}`);
    throw failure(`${name}: Could not drop stash entry`);
  }
  const log = refs.readLog(STASH_REF);
  const at = /^\d+$/.test(selector)
    ? log.length - 1 - Number(selector)
    : log.findLastIndex(({ to }) => to === commit.oid);
  const kept = log.filter((_, i) => i !== at);
  const latest = kept.at(-1);
  if (latest) {
    refs.update(STASH_REF, latest.to, latest.message);
    refs.writeLog(
      STASH_REF,
      kept.map((entry, i) => ({ ...entry, from: kept[i - 1]?.to ?? ZERO_OID })),
    );
  } else refs.delete(STASH_REF);
  if (!quiet) git.print(`Dropped ${name} (${commit.oid})`);
}
