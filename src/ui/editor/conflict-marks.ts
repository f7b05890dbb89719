import { type EditorState, type Range, StateField, type Text } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView } from '@codemirror/view';
import { type Conflict, findConflicts, keptLines, type Side } from './conflicts.ts';

/** The conflict that the buttons act on. */
export interface ConflictStatus {
  /** From 1. */
  readonly number: number;
  readonly count: number;
  /** What the markers call each side. */
  readonly ours: string;
  readonly theirs: string;
}

const linesOf = (doc: Text): string[] => [...doc.iterLines()];

/** The one that holds the cursor or follows it, or else the last. */
function currentConflict(state: EditorState): Conflict | undefined {
  const cursor = state.doc.lineAt(state.selection.main.head).number - 1;
  const conflicts = state.field(conflictMarks, false);
  return conflicts?.find(({ end }) => end >= cursor) ?? conflicts?.at(-1);
}

function classOf({ start, base, divider, end }: Conflict, line: number): string {
  const marker = [start, base, divider, end].includes(line) ? ' marker' : '';
  if (line > divider) return `theirs${marker}`;
  return `${line < (base ?? divider) ? 'ours' : 'between'}${marker}`;
}

function decorate(state: EditorState): DecorationSet {
  const current = currentConflict(state);
  const marks: Range<Decoration>[] = [];
  for (const conflict of state.field(conflictMarks)) {
    for (let line = conflict.start; line <= conflict.end; line++) {
      const classes = classOf(conflict, line) + (conflict === current ? ' current' : '');
      marks.push(Decoration.line({ class: classes }).range(state.doc.line(line + 1).from));
    }
  }
  return Decoration.set(marks);
}

export const conflictMarks: StateField<Conflict[]> = StateField.define({
  create: ({ doc }) => findConflicts(linesOf(doc)),
  update: (conflicts, { docChanged, newDoc }) => (docChanged ? findConflicts(linesOf(newDoc)) : conflicts),
  provide: (field) => EditorView.decorations.compute([field, 'selection'], decorate),
});

export function conflictStatus(state: EditorState): ConflictStatus | undefined {
  const current = currentConflict(state);
  if (!current) return undefined;
  const conflicts = state.field(conflictMarks);
  const label = (line: number): string => state.doc.line(line + 1).text.replace(/^\S+\s*/, '');
  const number = conflicts.indexOf(current) + 1;
  return { number, count: conflicts.length, ours: label(current.start), theirs: label(current.end) };
}

function moveTo(view: EditorView, conflict: Conflict | undefined): void {
  if (!conflict) return;
  const anchor = view.state.doc.line(conflict.start + 1).from;
  view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'start', yMargin: 60 }) });
}

export function showCurrentConflict(view: EditorView): void {
  moveTo(view, currentConflict(view.state));
}

export function showNextConflict(view: EditorView): void {
  const conflicts = view.state.field(conflictMarks);
  moveTo(view, conflicts[(conflictStatus(view.state)?.number ?? 0) % conflicts.length]);
}

export function takeSide(view: EditorView, side: Side): void {
  const { doc } = view.state;
  const conflict = currentConflict(view.state);
  if (!conflict) return;
  const from = doc.line(conflict.start + 1).from;
  const to = Math.min(doc.length, doc.line(conflict.end + 1).to + 1);
  const insert = keptLines(linesOf(doc), conflict, side)
    .map((line) => `${line}\n`)
    .join('');
  view.dispatch({ changes: { from, to, insert }, selection: { anchor: from }, userEvent: 'resolve' });
  showCurrentConflict(view);
}
