import { Playground } from '../src/playground/playground.ts';
import { packArchive } from '../src/storage/archive.ts';

/** An export of a fresh sandbox with one more file, since importing is how a large file gets into the page. */
export function sandboxWith(path: string, data: Uint8Array): Uint8Array {
  const playground = new Playground();
  playground.volume.writeFile(path, data);
  const timeline = { checkpoints: [{ world: playground.capture() }], cursor: 0, history: [] };
  return packArchive({ workspaces: new Map([['sandbox', timeline]]), pageData: undefined });
}
