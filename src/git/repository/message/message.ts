import { joinLines } from '../../../text/lines.ts';

const trimEnd = (line: string): string => line.replace(/(?<![ \t\r])[ \t\r]+$/, '');

/** `git stripspace`: no trailing blanks, no doubled or outer empty lines, and no lines that start with `comment`. */
export function stripSpace(text: string, comment?: string): string {
  const lines = text.split('\n').filter((line) => !comment || !line.startsWith(comment));
  const kept = lines.map(trimEnd).filter((line, i, all) => line !== '' || all[i - 1]);
  if (kept.at(-1) === '') kept.pop();
  return joinLines(kept);
}

/** `%s` and `%b`: the first paragraph on one line, and what follows the blank lines after it. */
export function splitMessage(message: string): { subject: string; body: string } {
  const lines = message.split('\n');
  const isBlank = (at: number): boolean => trimEnd(lines[at] ?? '') === '';
  let at = 0;
  while (at < lines.length && isBlank(at)) at++;
  const start = at;
  while (!isBlank(at)) at++;
  const subject = lines.slice(start, at).map(trimEnd).join(' ');
  while (at < lines.length && isBlank(at)) at++;
  return { subject, body: lines.slice(at).join('\n') };
}

export function subjectOf({ message }: { readonly message: string }): string {
  return splitMessage(message).subject;
}

/** The text as comment lines for an editor. */
export function commentOut(text: string, comment: string): string {
  return text.replace(/[^\n]*\n|[^\n]+/g, (line) => `${comment}${/^[\n\t]/.test(line) ? '' : ' '}${line}`);
}
