// A sandbox remembers the lines that led to each checkpoint, for "Save as lesson". Unlike the history, they follow undo.

import type { TypedLines } from '../../storage/timeline.ts';
import { singleQuote } from '../../text/escapes.ts';

/** Each checkpoint stores all of its lines, so those past this many characters are not kept. */
export const MAX_TYPED_LENGTH = 20_000;

/** What the learner gave a line while it ran. */
export interface Answers {
  readonly input: string[];
  readonly edits: { readonly path: string; readonly text: string }[];
}

function writing({ path, text }: Answers['edits'][number]): string {
  let end = 'END';
  while (text.includes(end)) end += '_';
  return `cat > ${singleQuote(path)} <<'${end}'\n${text.replace(/(?<=[^\n])$/, '\n')}${end}`;
}

/** The line in a form that needs nobody at the keyboard, as far as there is one. */
function unattended(line: string, { input, edits }: Answers): string {
  if (input.length) return `printf '%s\\n' ${input.map(singleQuote).join(' ')} | {\n${line}\n}`;
  const [edit] = edits;
  if (!edit) return line;
  if (/^\s*(?:edit|nano|vim?|code) [^;&|]*$/.test(line)) return edits.map(writing).join('\n');
  if (!/\bgit commit\b[^;&|#\n]*$/.test(line) || !edit.path.endsWith('/COMMIT_EDITMSG')) return line;
  return `${line.trimEnd()} -m ${singleQuote(edit.text.replace(/^#.*\n?/gm, '').trim())}`;
}

/** Once the record is full it stays as it is, since later lines would make no sense after a gap. */
export function withTyped(typed: TypedLines | undefined, line: string, answers: Answers): TypedLines | undefined {
  if (typed?.full || /^\s*(?:clear|history|exit|help)?\s*$/.test(line)) return typed;
  const earlier = typed?.lines ?? [];
  const lines = [...earlier, unattended(line, answers)];
  const full = lines.reduce((length, text) => length + text.length, 0) > MAX_TYPED_LENGTH;
  return { lines: full ? earlier : lines, full };
}
