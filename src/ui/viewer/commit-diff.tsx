import type { VNode } from 'preact';
import { splitLines } from '../../text/lines.ts';
import type { TerminalSession } from '../connection/terminal-session.ts';
import { type ListedLine, Listing } from './listing.tsx';

const HUNK_LINES: Readonly<Record<string, ListedLine['kind']>> = { '+': 'added', '-': 'removed', '\\': 'detail' };

/** What a line means depends on where it stands: `--- a` names a file before a hunk, and removes `-- a` within one. */
function classifyLines(shown: string): ListedLine[] {
  let part: 'message' | 'header' | 'hunk' = 'message';
  return splitLines(shown).map((text): ListedLine => {
    if (text.startsWith('diff --git ')) {
      part = 'header';
      return { text, kind: 'file' };
    }
    if (part === 'message') return { text, kind: text.startsWith(' ') ? undefined : 'detail' };
    if (text.startsWith('@@')) {
      part = 'hunk';
      return { text, kind: 'hunk' };
    }
    return { text, kind: part === 'header' ? 'detail' : HUNK_LINES[text.charAt(0)] };
  });
}

export async function loadCommitDiff(session: TerminalSession, id: string): Promise<VNode> {
  return <Listing lines={classifyLines(await session.ask((api) => api.describeCommit(id)))} />;
}
