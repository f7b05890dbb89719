import type { PromptView } from '../../session/protocol.ts';
import { visible } from './visible.ts';

export const CONTINUATION_PROMPT = '> ';

function paint(style: string, text: string): string {
  return `\x1b[${style}m${text}\x1b[m`;
}

/** The folder, then the branch and what is under way, as git's own prompt script shows them. */
export function formatPrompt({ folder, head, operation }: PromptView): string {
  const place = paint('1;34', visible(folder));
  if (head === undefined) return `${place} $ `;
  const underWay = operation ? `|${paint('1;33', visible(operation))}` : '';
  return `${place} (${paint('32', visible(head))}${underWay}) $ `;
}

/** A remark from the playground itself, set apart from what commands print. */
export function formatNote(text: string): string {
  return `${paint('3;90', visible(text))}\r\n`;
}

/** Ends output that lacks its final newline, and shows that it did, as fish does. */
export const MISSING_NEWLINE = `${paint('90', '⏎')}\r\n`;
