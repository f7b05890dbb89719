import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { encode } from '../../text/bytes.ts';
import type { TerminalSession } from '../connection/terminal-session.ts';
import { download } from '../download.ts';

const FILE = 'my-lesson.md';

async function save(session: TerminalSession): Promise<void> {
  const draft = await session.ask((api) => api.draftLesson());
  if (!draft) return session.note('Type the commands of your lesson first. A line "# Title" starts a step.');
  download(FILE, encode(draft.source), 'text/markdown');
  const cut = draft.cutShort ? ' It ends early, because you typed more than a draft holds.' : '';
  session.note(`Saved ${FILE}.${cut} Write its text, then drop it on this page to try it.`);
}

export function SaveAsLesson({ session, idle }: { readonly session: TerminalSession; readonly idle: boolean }): VNode {
  const [busy, setBusy] = useState(false);
  async function onClick(): Promise<void> {
    if (busy || !idle) return;
    setBusy(true);
    await session.attempt(() => save(session));
    setBusy(false);
  }
  return (
    <button
      type="button"
      class="tool"
      title="Turn what you typed into the draft of a lesson"
      aria-disabled={busy || !idle}
      onMouseDown={(event) => event.preventDefault()}
      onClick={onClick}
    >
      Save as lesson
    </button>
  );
}
