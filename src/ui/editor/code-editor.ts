import { defaultKeymap, history, historyKeymap, insertNewline, moveLineDown, moveLineUp } from '@codemirror/commands';
import { EditorState } from '@codemirror/state';
import {
  EditorView,
  highlightActiveLine,
  highlightSpecialChars,
  type KeyBinding,
  keymap,
  lineNumbers,
} from '@codemirror/view';
import { type ConflictStatus, conflictMarks, conflictStatus } from './conflict-marks.ts';
import type { EditedDocument } from './document.ts';
import { dimComments, highlightPlan } from './highlighting.ts';
import type { Purpose } from './purpose.ts';

export interface CodeEditorOptions {
  readonly parent: HTMLElement;
  readonly document: EditedDocument;
  readonly label: string;
  readonly purpose: Purpose;
  readonly onChange: () => void;
  readonly onConflict: (status: ConflictStatus | undefined) => void;
  /** Hears a try at leaving the way vim or nano would. */
  readonly onHabit: (editor: 'vim' | 'nano') => void;
}

/** `:w`, `:q` and `:x` end ordinary text too, so they count only as a whole line. */
const VIM_EXIT = /(?:^:[wqx]!?|:wq!?|:q!)$/;

function habitKeys(onHabit: CodeEditorOptions['onHabit']): KeyBinding[] {
  const vimExit = (view: EditorView): boolean => {
    const { head } = view.state.selection.main;
    const typed = VIM_EXIT.exec(view.state.sliceDoc(view.state.doc.lineAt(head).from, head));
    if (!typed) return false;
    view.dispatch({ changes: { from: head - typed[0].length, to: head } });
    onHabit('vim');
    return true;
  };
  // With nothing selected, Ctrl-X would cut the whole line from under someone who only meant to leave.
  const nanoExit = (view: EditorView): boolean => {
    if (!view.state.selection.main.empty) return false;
    onHabit('nano');
    return true;
  };
  return [
    { key: 'Enter', run: vimExit },
    { key: 'Ctrl-x', run: nanoExit },
    { key: 'Ctrl-o', run: nanoExit },
  ];
}

export function moveLine(view: EditorView, direction: 'up' | 'down'): void {
  (direction === 'up' ? moveLineUp : moveLineDown)(view);
}

/** Tab is left unbound, so it always leads on to Save and Cancel. */
export function createCodeEditor({
  parent,
  document,
  label,
  purpose,
  onChange,
  onConflict,
  onHabit,
}: CodeEditorOptions): EditorView {
  return new EditorView({
    parent,
    doc: document.text,
    extensions: [
      document.keepsCarriageReturns ? EditorState.lineSeparator.of('\n') : [],
      purpose.hasComments ? dimComments() : conflictMarks,
      purpose.reordersLines ? highlightPlan() : [],
      lineNumbers(),
      highlightActiveLine(),
      highlightSpecialChars(),
      history(),
      // Enter never indents: in a transcript test, leading spaces decide what a line means.
      keymap.of([...habitKeys(onHabit), { key: 'Enter', run: insertNewline }, ...defaultKeymap, ...historyKeymap]),
      EditorView.lineWrapping,
      EditorView.darkTheme.of(true),
      EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, selectionSet, state }) => {
        if (docChanged) onChange();
        if (docChanged || selectionSet) onConflict(conflictStatus(state));
      }),
    ],
  });
}
