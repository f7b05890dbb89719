import { Volume } from '../../fs/volume.ts';
import { concatBytes, decode, encode } from '../../text/bytes.ts';
import type { Git } from '../repository/invocation.ts';
import { subjectOf } from '../repository/message/message.ts';
import { writePackedRefs } from '../repository/refs/packed.ts';
import { Repository } from '../repository/repository.ts';
import { failure } from '../store/failure.ts';
import type { Commit, Oid } from '../store/objects/format.ts';
import type { Ref } from '../store/refs/store.ts';
import { receivePack } from './packing.ts';
import type { Transfer } from './transfer.ts';

const SIGNATURE = '# v2 git bundle\n';

export interface Bundle {
  readonly refs: readonly Ref[];
  /** The commits that the receiver must have already. */
  readonly prerequisites: readonly Oid[];
  readonly pack: Uint8Array;
}

export function formatBundle(refs: readonly Ref[], edge: readonly Commit[], pack: Uint8Array): Uint8Array {
  const lines = [
    ...edge.map((commit) => `-${commit.oid} ${subjectOf(commit)}`),
    ...refs.map(({ oid, name }) => `${oid} ${name}`),
  ];
  return concatBytes([encode(`${SIGNATURE}${lines.join('\n')}\n\n`), pack]);
}

export function readBundle(git: Git, name: string): Bundle {
  const file = git.volume.find(git.resolvePath(name));
  if (file?.kind !== 'file') throw failure(`could not open '${name}'`);
  const { data } = file;
  const end = data.findIndex((byte, at) => byte === 10 && data[at - 1] === 10);
  const header = decode(data.subarray(0, Math.max(end, 0)));
  if (!header.startsWith(SIGNATURE)) throw failure(`'${name}' does not look like a v2 or v3 bundle file`);
  return {
    refs: [...header.matchAll(/^([0-9a-f]{40}) (.+)$/gm)].map(([, oid = '', ref = '']) => ({ oid, name: ref })),
    prerequisites: [...header.matchAll(/^-([0-9a-f]{40})/gm)].map(([, oid = '']) => oid),
    pack: data.subarray(end + 1),
  };
}

export function checkPrerequisites(repo: Repository | undefined, { prerequisites }: Bundle): void {
  const missing = prerequisites.filter((oid) => !repo?.objects.has(oid)).map((oid) => `\nerror: ${oid} `);
  if (missing.length) throw failure(`Repository lacks these prerequisite commits:${missing.join('')}`);
}

/** The bundle as a repository to fetch from, on a volume of its own. */
export async function openBundle(git: Git, { refs, pack }: Bundle, showsProgress: boolean): Promise<Repository> {
  const { host, env } = git;
  const volume = new Volume(() => host.now());
  const gitDir = '/bundle';
  const repo = new Repository({ volume, host, env, cwd: gitDir }, { gitDir, workTree: undefined });
  const known = (git.findRepo() ?? repo).objects;
  repo.objects.addPack(await receivePack(git, pack, known, showsProgress ? 'Receiving objects' : undefined));
  await writePackedRefs(
    repo,
    refs.filter(({ name }) => name !== 'HEAD'),
  );
  volume.writeFile(`${gitDir}/HEAD`, `${refs.find(({ name }) => name === 'HEAD')?.oid ?? 'ref: refs/heads/master'}\n`);
  return repo;
}

/** Stores an opened bundle's pack as it is, if a tip is new. Tells whether the commits behind the tips are all there. */
export async function unbundle({ git, from, to }: Transfer, tips: readonly Oid[]): Promise<boolean> {
  const fresh = tips.filter((oid) => !to.objects.has(oid));
  const commits = new Set(await Promise.all(fresh.map((oid) => from.objects.peel(oid, 'commit'))));
  for (const oid of commits) {
    await git.process.yieldTurn();
    for (const parent of oid ? (await from.objects.readCommit(oid)).parents : []) {
      if (to.objects.has(parent)) continue;
      commits.add(parent);
      if (from.objects.has(parent)) continue;
      git.error(`Could not read ${parent}`);
      git.tell(`fatal: Failed to traverse parents of commit ${oid}`);
      return false;
    }
  }
  for (const pack of fresh.length ? from.objects.packs().values() : []) to.objects.addPack(pack);
  return true;
}
