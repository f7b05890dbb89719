import 'fake-indexeddb/auto';
import { vi } from 'vitest';
import { Session, type SessionParts } from '../../src/session/session.ts';
import { openLightningStore } from '../../src/storage/lightning-store.ts';

// lightning-fs looks at these as it starts.
if (!('navigator' in globalThis)) vi.stubGlobal('navigator', {});

let workspaces = 0;
export const newWorkspace = () => `test/${++workspaces}`;

/** A tab: a session on the real storage code, with a screen that keeps what it is sent. */
export async function openTab(
  workspace: string,
  {
    lessonSource = undefined,
    client = {},
    ...parts
  }: { lessonSource?: string; client?: object } & Partial<SessionParts> = {},
) {
  let screen = '';
  const session = new Session({ openStore: openLightningStore, ...parts });
  const opened = await session.open(
    { workspace, lessonSource, columns: 80, rows: 24 },
    {
      write: async (chunk) => {
        screen += Buffer.from(chunk).toString();
      },
      readLine: async () => null,
      edit: async () => null,
      showPython: () => {},
      ...client,
    },
  );
  const run = async (line: string) => {
    screen = '';
    return { ...(await session.run(line)), output: screen };
  };
  return { session, opened, run, output: async (line: string) => (await run(line)).output };
}
