// What `git merge` is asked to merge.
import { CommandFailure } from '../../../shell/command.ts';
import { splitLines } from '../../../text/lines.ts';
import { expandBranchName, resolveRefName } from '../../history/names.ts';
import { resolveRevision } from '../../history/resolve.ts';
import type { Git } from '../../repository/invocation.ts';
import { upstreamOf } from '../../repository/remotes/upstream.ts';
import { fatal } from '../../store/failure.ts';
import type { Oid } from '../../store/objects/format.ts';
import { branchRef } from '../../store/refs/names.ts';

export interface MergeHead {
  /** The commit. */
  readonly oid: Oid;
  /** The object that was named, which may be a tag. */
  readonly named: Oid;
  /** For conflict markers and the reflog. */
  readonly name: string;
  /** As a line of FETCH_HEAD has it, such as `branch 'main' of ../origin`. */
  readonly description: string;
}

const REF_KINDS = { heads: 'branch', tags: 'tag', remotes: 'remote-tracking branch' } as const;

function describeName(git: Git, typed: string, isTag: boolean): string {
  const name = expandBranchName(git.repo, typed);
  const area = /^refs\/(heads|tags|remotes)\//.exec(resolveRefName(git, name) ?? '')?.[1];
  if (area) return `${REF_KINDS[area as keyof typeof REF_KINDS]} '${name}' of .`;
  const [, branch, steps] = /^(.+?)(\^+|~\d*)$/.exec(name) ?? [];
  if (branch && git.repo.refs.resolve(branchRef(branch))) {
    return `branch '${branch}'${/^~0+$/.test(steps ?? '') ? '' : ' (early part)'} of .`;
  }
  return `${isTag ? 'tag' : 'commit'} '${name}'`;
}

function notMergeable({ repo }: Git, name: string): CommandFailure {
  const similar = repo.refs
    .list('refs/remotes/')
    .filter((ref) => ref.name.slice(ref.name.lastIndexOf('/') + 1) === name);
  const question =
    similar.length > 1 ? '\n\nDid you mean one of these?' : similar.length ? '\n\nDid you mean this?' : '';
  const list = similar.map((ref) => `\n\t${repo.refs.shorten(ref.name)}`).join('');
  return new CommandFailure(`merge: ${name} - not something we can merge${question}${list}`);
}

async function readNamed(git: Git, name: string): Promise<MergeHead> {
  const { objects } = git.repo;
  const named = await resolveRevision(git, name);
  const target = named && (await objects.peel(named));
  if (!named || !target) throw notMergeable(git, name);
  const { type } = await objects.read(target);
  if (type === 'commit') return { oid: target, named, name, description: describeName(git, name, named !== target) };
  git.error(`${name}: expected commit type, but the object dereferences to ${type} type`);
  throw notMergeable(git, name);
}

async function readFetched(git: Git): Promise<MergeHead[]> {
  const { repo } = git;
  const path = repo.displayPath(repo.statePath('FETCH_HEAD'));
  const text = repo.readState('FETCH_HEAD');
  if (text === undefined) throw fatal(`could not open '${path}' for reading: No such file or directory`);
  const heads: MergeHead[] = [];
  for (const line of splitLines(text)) {
    const [named = '', mark, description = ''] = line.split('\t');
    if (mark) continue;
    const oid = /^[0-9a-f]{40}$/.test(named) ? await repo.objects.peel(named, 'commit') : undefined;
    if (!oid) throw fatal(`not something we can merge in ${path}: ${line}`);
    heads.push({ oid, named, name: named, description });
  }
  return heads;
}

function defaultUpstream({ repo, config }: Git): string {
  if (config.getBoolean('merge.defaultToUpstream') === false)
    throw fatal('No commit specified and merge.defaultToUpstream not set.');
  const branch = repo.currentBranch();
  if (branch === undefined) throw fatal('No current branch.');
  const remote = config.get(`branch.${branch}.remote`);
  const merge = config.get(`branch.${branch}.merge`);
  if (remote === undefined) throw fatal('No remote for the current branch.');
  if (merge === undefined) throw fatal('No default upstream defined for the current branch.');
  const { ref } = upstreamOf(repo, branch);
  if (!ref) throw fatal(`No remote-tracking branch for ${merge} from ${remote}`);
  return ref;
}

export async function resolveMergeHeads(git: Git, operands: readonly string[]): Promise<MergeHead[]> {
  const [first = defaultUpstream(git), ...rest] = operands;
  if (rest.length === 0 && first === 'FETCH_HEAD') return readFetched(git);
  const heads: MergeHead[] = [];
  for (const name of [first === '-' && rest.length === 0 ? '@{-1}' : first, ...rest])
    heads.push(await readNamed(git, name));
  return heads;
}
