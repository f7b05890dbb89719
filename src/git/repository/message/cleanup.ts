import { fatal } from '../../store/failure.ts';
import type { Git } from '../invocation.ts';
import { commentOut, stripSpace } from './message.ts';

export type CleanupMode = 'verbatim' | 'whitespace' | 'strip' | 'scissors';

const CUT_LINE = '------------------------ >8 ------------------------';

/** The mode that `--cleanup` or `commit.cleanup` asks for. Comments go by default only from an edited message. */
export function readCleanupMode(git: Git, option: string | undefined, edits: boolean): CleanupMode {
  const mode = option ?? git.config.get('commit.cleanup') ?? 'default';
  if (mode === 'default') return edits ? 'strip' : 'whitespace';
  if (mode === 'scissors') return edits ? mode : 'whitespace';
  if (mode === 'verbatim' || mode === 'whitespace' || mode === 'strip') return mode;
  throw fatal(`Invalid cleanup mode ${mode}`);
}

/** The comment lines below which nothing belongs to the message. */
export function scissors(comment: string): string {
  const text = `${CUT_LINE}\nDo not modify or remove the line above.\nEverything below it will be ignored.\n`;
  return commentOut(text, comment);
}

export function cutAtScissors(text: string, comment: string): string {
  const at = `\n${text}`.indexOf(`\n${comment} ${CUT_LINE}\n`);
  return at < 0 ? text : text.slice(0, at);
}

export function cleanUpMessage(text: string, mode: CleanupMode, comment: string): string {
  if (mode === 'verbatim') return text;
  return stripSpace(mode === 'scissors' ? cutAtScissors(text, comment) : text, mode === 'strip' ? comment : undefined);
}

/** Git counts a cleaned message as empty when it holds nothing but sign-offs. */
export function isEmptyMessage(message: string, mode: CleanupMode): boolean {
  if (mode === 'verbatim') return message === '';
  return message.split('\n').every((line) => line.trim() === '' || line.startsWith('Signed-off-by: '));
}
