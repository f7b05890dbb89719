import { LessonError } from './errors.ts';

export interface Fence {
  /** Where it opens, from 1. */
  readonly line: number;
  readonly info: string;
  readonly body: readonly string[];
}

/** A line of a lesson, or a whole block that is fenced at the margin. */
export interface Piece {
  readonly line: number;
  readonly text: string;
  readonly fence?: Fence;
}

export function* readMarkdown(lines: readonly string[], start: number): Generator<Piece> {
  for (let at = start; at < lines.length; at++) {
    const text = lines[at] ?? '';
    const line = at + 1;
    const marker = /^(`{3,}(?!.*``)|~{3,})/.exec(text)?.[0];
    if (!marker) {
      yield { line, text };
      continue;
    }
    const closing = new RegExp(`^${marker}${marker[0]}*$`);
    let end = at + 1;
    while (end < lines.length && !closing.test((lines[end] ?? '').trimEnd())) end++;
    if (end === lines.length) throw new LessonError(line, `this block never ends; close it with a line ${marker}`);
    const fence = { line, info: text.slice(marker.length).trim(), body: lines.slice(at + 1, end) };
    yield { line, text: lines.slice(at, end + 1).join('\n'), fence };
    at = end;
  }
}
