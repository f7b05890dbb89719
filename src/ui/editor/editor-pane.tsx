import type { EditorView } from '@codemirror/view';
import type { RefObject, VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { EditRequest } from '../connection/terminal-session.ts';
import styles from '../styles/editor.css?inline';
import { visible } from '../terminal/visible.ts';
import { createCodeEditor, moveLine } from './code-editor.ts';
import { ConflictBar } from './conflict-bar.tsx';
import { type ConflictStatus, showCurrentConflict, showNextConflict, takeSide } from './conflict-marks.ts';
import { openDocument } from './document.ts';
import { purposeOf } from './purpose.ts';

const NUDGES = {
  vim: 'This is not vim, so that was left out of your text. Save (Ctrl+S) or Cancel (Esc) closes the editor.',
  nano: 'This is not nano. Save (Ctrl+S) or Cancel (Esc) closes the editor.',
  unsaved: 'You have unsaved changes. Ctrl+S saves them; Esc again throws them away.',
} as const;

interface MoveButtonProps {
  readonly direction: 'up' | 'down';
  readonly editor: RefObject<EditorView | null>;
}

/** Alt with an arrow, for those who have no such keys or have not heard of them. The focus stays in the text. */
function MoveButton({ direction, editor }: MoveButtonProps): VNode {
  const arrow = direction === 'up' ? '↑' : '↓';
  return (
    <button
      type="button"
      class="tool"
      aria-label={`Move line ${direction}`}
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => editor.current && moveLine(editor.current, direction)}
      title={`Alt+${arrow}`}
    >
      {arrow} Line
    </button>
  );
}

/** Edits one file; give each request a pane of its own. */
export function EditorPane({ path, text, close }: EditRequest): VNode {
  const mount = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const [nudge, setNudge] = useState<keyof typeof NUDGES>();
  const document = useMemo(() => openDocument(text), [text]);
  // Undefined for a file that has had no conflict.
  const [conflict, setConflict] = useState<{ status: ConflictStatus | undefined }>();
  const purpose = purposeOf(path);
  const { title, explanation, reordersLines } = purpose;
  const name = visible(path.slice(path.lastIndexOf('/') + 1));

  useLayoutEffect(() => {
    if (!mount.current) return;
    editor.current = createCodeEditor({
      parent: mount.current,
      document,
      label: `Text of ${name}`,
      purpose,
      onChange: () => setNudge(undefined),
      onConflict: (status) => setConflict((earlier) => (status || earlier) && { status }),
      onHabit: setNudge,
    });
    editor.current.focus();
    showCurrentConflict(editor.current);
    return () => editor.current?.destroy();
  }, []);

  const edited = (): string => editor.current?.state.sliceDoc() ?? document.text;
  const save = (): void => close(document.toFile(edited()));

  function inText(change: (view: EditorView) => void): void {
    if (!editor.current) return;
    change(editor.current);
    if (!matchMedia('(pointer: coarse)').matches) editor.current.focus();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (event.key.toLowerCase() === 's' && (event.ctrlKey || event.metaKey) && !event.altKey) save();
    else if (event.key !== 'Escape') return;
    // A vim user's Escape only means "stop inserting", and must not cost them their text.
    else if (edited() !== document.text && nudge !== 'unsaved') setNudge('unsaved');
    else close(null);
    event.preventDefault();
  }

  return (
    <section class="cover" role="dialog" aria-label={`Editor: ${name}`} tabIndex={-1} onKeyDown={onKeyDown}>
      <style>{styles}</style>
      <div class="cover-heading">
        <div>
          <h2>
            {title} <bdi title={visible(path)}>{name}</bdi>
          </h2>
          <p>{explanation}</p>
        </div>
      </div>
      {conflict && (
        <ConflictBar
          status={conflict.status}
          onTake={(side) => inText((view) => takeSide(view, side))}
          onNext={() => inText(showNextConflict)}
        />
      )}
      <div class="editor-text" ref={mount} />
      <div class="editor-actions">
        {reordersLines && <MoveButton direction="up" editor={editor} />}
        {reordersLines && <MoveButton direction="down" editor={editor} />}
        <p role="alert">{nudge && NUDGES[nudge]}</p>
        <button type="button" class="button primary" onClick={save} aria-keyshortcuts="Control+S">
          Save{' '}
          <span class="shortcut" aria-hidden="true">
            Ctrl+S
          </span>
        </button>
        <button type="button" class="button" onClick={() => close(null)} aria-keyshortcuts="Escape">
          Cancel{' '}
          <span class="shortcut" aria-hidden="true">
            Esc
          </span>
        </button>
      </div>
    </section>
  );
}
