import { ASSET_LIST_PATH } from '../protocol.ts';

/**
 * Commands load on first use, and a page on plain HTTP can have no service worker. So the rest of the app goes into the
 * browser's HTTP cache now, one file at a time, for when the network or the server has gone.
 */
export async function prefetchApp(): Promise<void> {
  const paths: string[] = await (await fetch(ASSET_LIST_PATH)).json();
  for (const path of paths) await (await fetch(path, { priority: 'low' })).blob();
}
