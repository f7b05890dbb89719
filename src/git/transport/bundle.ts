// A bundle is a list of refs and a pack of their objects, in one file.
import { sha1 } from '@noble/hashes/legacy';
import { zlibSync } from 'fflate';
import { Volume } from '../../fs/volume.ts';
import { concatBytes, decode, encode } from '../../text/bytes.ts';
import type { Git } from '../repository/invocation.ts';
import { subjectOf } from '../repository/message/message.ts';
import { writePackedRefs } from '../repository/refs/packed.ts';
import { Repository } from '../repository/repository.ts';
import { failure } from '../store/failure.ts';
import type { Commit, GitObject, Oid } from '../store/objects/format.ts';
import { isomorphicFs } from '../store/objects/isomorphic-fs.ts';
import { indexPack } from '../store/objects/packs.ts';
import type { Ref } from '../store/refs/store.ts';

const SIGNATURE = '# v2 git bundle\n';
const PACKED_TYPES = { commit: 1, tree: 2, blob: 3, tag: 4 };

export interface Bundle {
  readonly refs: readonly Ref[];
  /** The commits that the receiver must have already. */
  readonly prerequisites: readonly Oid[];
  readonly pack: Uint8Array;
}

/** The type and the size come first: four bits of the size beside the type, then seven to a byte. */
function packEntry({ type, data }: GitObject): Uint8Array {
  const head = [(PACKED_TYPES[type] << 4) | (data.length & 15)];
  for (let rest = data.length >> 4; rest; rest >>= 7) head.push(rest & 127);
  return concatBytes([Uint8Array.from(head, (byte, i) => (i < head.length - 1 ? byte | 128 : byte)), zlibSync(data)]);
}

export function formatBundle(refs: readonly Ref[], edge: readonly Commit[], objects: readonly GitObject[]): Uint8Array {
  const lines = [
    ...edge.map((commit) => `-${commit.oid} ${subjectOf(commit)}`),
    ...refs.map(({ oid, name }) => `${oid} ${name}`),
  ];
  const start = encode('PACK\0\0\0\x02\0\0\0\0').slice();
  new DataView(start.buffer).setUint32(8, objects.length);
  const pack = concatBytes([start, ...objects.map(packEntry)]);
  return concatBytes([encode(`${SIGNATURE}${lines.join('\n')}\n\n`), pack, sha1(pack)]);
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
export async function openBundle({ host, env }: Git, { refs, pack }: Bundle): Promise<Repository> {
  const volume = new Volume(() => host.now());
  const gitDir = '/bundle';
  const filepath = 'objects/pack/bundle.pack';
  volume.makeDirectories(`${gitDir}/objects/pack`);
  volume.writeFile(`${gitDir}/${filepath}`, pack);
  try {
    await indexPack({ fs: isomorphicFs(volume), dir: gitDir, gitdir: gitDir, filepath });
  } catch {
    throw failure('index-pack died');
  }
  const repo = new Repository({ volume, host, env, cwd: gitDir }, { gitDir, workTree: undefined });
  await writePackedRefs(
    repo,
    refs.filter(({ name }) => name !== 'HEAD'),
  );
  volume.writeFile(`${gitDir}/HEAD`, `${refs.find(({ name }) => name === 'HEAD')?.oid ?? 'ref: refs/heads/master'}\n`);
  return repo;
}
