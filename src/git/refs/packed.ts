import { compareBytewise } from '../../text/bytes.ts';
import type { Repository } from '../repository.ts';
import type { Ref } from './store.ts';

/** Replaces `packed-refs`, the one file in which a clone or `git gc` keeps many refs. */
export async function writePackedRefs(repo: Repository, refs: readonly Ref[]): Promise<void> {
  let text = '# pack-refs with: peeled fully-peeled sorted \n';
  for (const { name, oid } of refs.toSorted((a, b) => compareBytewise(a.name, b.name))) {
    const peeled = (await repo.objects.peel(oid)) ?? oid;
    text += `${oid} ${name}\n${peeled === oid ? '' : `^${peeled}\n`}`;
  }
  repo.volume.writeFile(`${repo.commonDir}/packed-refs`, text);
}
