import type { EditorView } from '@codemirror/view';
import type { RefObject, VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { visible } from '../terminal/visible.ts';
import type { EditRequest } from '../workspace/terminal-session.ts';
import { openDocument } from './document.ts';
import { purposeOf } from './purpose.ts';

const NUDGES = {
  vim: 'This is not vim, so that was left out of your text. Save (Ctrl+S) or Cancel (Esc) closes the editor.',
  nano: 'This is not nano. Save (Ctrl+S) or Cancel (Esc) closes the editor.',
  unsaved: 'You have unsaved changes. Ctrl+S saves them; Esc again throws them away.',
  unavailable: 'The editor could not be loaded. Cancel, check your connection and reload the page.',
} as const;

interface MoveButtonProps {
  readonly direction: 'up' | 'down';
  readonly editor: RefObject<EditorView | null>;
}

/** Alt with an arrow, for those who have no such keys or have not heard of them. The focus stays in the text. */
function MoveButton({ direction, editor }: MoveButtonProps): VNode {
  const arrow = direction === 'up' ? '↑' : '↓';
  async function move(): Promise<void> {
    const view = editor.current;
    if (view) (await import('./code-editor.ts')).moveLine(view, direction);
  }
  return (
    <button
      type="button"
      class="tool"
      aria-label={`Move line ${direction}`}
      onMouseDown={(event) => event.preventDefault()}
      onClick={move}
      title={`Alt+${arrow}`}
    >
      {arrow} Line
    </button>
  );
}

/** Edits one file; give each request a pane of its own. */
export function EditorPane({ path, text, close }: EditRequest): VNode {
  const pane = useRef<HTMLElement>(null);
  const mount = useRef<HTMLDivElement>(null);
  const editor = useRef<EditorView>(null);
  const [nudge, setNudge] = useState<keyof typeof NUDGES>();
  const document = useMemo(() => openDocument(text), [text]);
  const { title, explanation, hasComments, reordersLines } = purposeOf(path);
  const name = visible(path.slice(path.lastIndexOf('/') + 1));

  useLayoutEffect(() => {
    // Escape must work while CodeMirror is still on its way.
    pane.current?.focus({ preventScroll: true });
    import('./code-editor.ts').then(
      ({ createCodeEditor }) => {
        if (!mount.current) return;
        editor.current = createCodeEditor({
          parent: mount.current,
          document,
          label: `Text of ${name}`,
          dimsComments: hasComments,
          onChange: () => setNudge(undefined),
          onHabit: setNudge,
        });
        editor.current.focus();
      },
      () => setNudge('unavailable'),
    );
    return () => editor.current?.destroy();
  }, []);

  const edited = (): string => editor.current?.state.sliceDoc() ?? document.text;
  const save = (): void => close(document.toFile(edited()));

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
    <section
      class="editor-pane"
      ref={pane}
      role="dialog"
      aria-label={`Editor: ${name}`}
      tabIndex={-1}
      onKeyDown={onKeyDown}
    >
      <div class="editor-heading">
        <h2>
          {title} <bdi title={visible(path)}>{name}</bdi>
        </h2>
        <p>{explanation}</p>
      </div>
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
