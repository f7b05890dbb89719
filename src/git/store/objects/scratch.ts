import { Buffer } from 'buffer';
import type { PromiseFsClient } from 'isomorphic-git';
import { Volume } from '../../../fs/volume.ts';
import { isomorphicFs } from './isomorphic-fs.ts';

// isomorphic-git's pack code expects Node's global.
(globalThis as { Buffer?: unknown }).Buffer ??= Buffer;

export const SCRATCH = '/scratch';
export const SCRATCH_PACK = 'objects/pack/only.pack';
export const SCRATCH_INDEX = 'objects/pack/only.idx';

/** A repository of one pack, on a volume of its own, where isomorphic-git can work without touching the learner's. */
export function scratchRepository(data: Uint8Array, index?: Uint8Array): { volume: Volume; fs: PromiseFsClient } {
  const volume = new Volume(() => 0);
  volume.makeDirectories(`${SCRATCH}/objects/pack`);
  volume.writeFile(`${SCRATCH}/${SCRATCH_PACK}`, data);
  if (index) volume.writeFile(`${SCRATCH}/${SCRATCH_INDEX}`, index);
  return { volume, fs: isomorphicFs(volume) };
}
