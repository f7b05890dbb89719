// Making and receiving a pack, with git's progress lines.
import { ProgressLine } from '../print/progress.ts';
import type { Git } from '../repository/invocation.ts';
import type { Oid } from '../store/objects/format.ts';
import type { Pack } from '../store/objects/pack.ts';
import { entriesOf } from '../store/objects/pack-entries.ts';
import type { ObjectStore } from '../store/objects/store.ts';
import { indexedPack, makePack } from '../store/objects/write-pack.ts';

const countDeltas = (entries: readonly { base?: Oid }[]): number => entries.filter(({ base }) => base).length;

export async function writePack(
  git: Git,
  objects: ObjectStore,
  oids: ReadonlySet<Oid>,
  quiet: boolean,
): Promise<Uint8Array> {
  const tell = (line: string): unknown => !quiet && git.stderr.isTerminal && git.tell(line);
  tell(`Enumerating objects: ${oids.size}, done.`);
  new ProgressLine(git, 'Counting objects', quiet).finish(oids.size);
  const progress = new ProgressLine(git, 'Writing objects', quiet);
  const { data, reused } = await makePack(objects, oids, progress.update);
  progress.finish(oids.size);
  const deltas = countDeltas(reused);
  tell(`Total ${oids.size} (delta ${deltas}), reused ${reused.length} (delta ${deltas}), pack-reused 0`);
  return data;
}

/** `title` is undefined for no progress lines. `known` may hold the bases of its deltas. */
export async function receivePack(
  git: Git,
  data: Uint8Array,
  known: ObjectStore,
  title: 'Receiving objects' | 'Unbundling objects' | undefined,
): Promise<Pack> {
  const progress = new ProgressLine(git, title ?? '', !title);
  const pack = await indexedPack(data, known, progress.update);
  progress.finish(pack.count);
  if (title) new ProgressLine(git, 'Resolving deltas', false).finish(countDeltas(entriesOf(pack)));
  return pack;
}
