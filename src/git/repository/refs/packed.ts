import { compareBytewise } from '../../../text/bytes.ts';
import type { Ref } from '../../store/refs/store.ts';
import type { Repository } from '../repository.ts';

const HEADER = '# pack-refs with: peeled fully-peeled sorted \n';

/** Replaces `packed-refs`, the one file in which a clone or `git gc` keeps many refs. */
export async function writePackedRefs(repo: Repository, refs: readonly Ref[]): Promise<void> {
  let text = HEADER;
  for (const { name, oid } of refs.toSorted((a, b) => compareBytewise(a.name, b.name))) {
    const peeled = (await repo.objects.peel(oid)) ?? oid;
    text += `${oid} ${name}\n${peeled === oid ? '' : `^${peeled}\n`}`;
  }
  repo.volume.writeFile(`${repo.commonDir}/packed-refs`, text);
}

/** Deleting branches or tags makes real git rewrite `packed-refs`, and so leaves one where there was none. */
export function ensurePackedRefs({ volume, commonDir }: Repository): void {
  if (!volume.isFile(`${commonDir}/packed-refs`)) volume.writeFile(`${commonDir}/packed-refs`, HEADER);
}
