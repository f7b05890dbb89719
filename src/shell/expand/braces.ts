import type { Word, WordPart } from 'unbash';
import { checkLength, checkNesting, checkWordCount } from '../limits.ts';
import { parseWord, type WordSyntax } from '../syntax/words.ts';

interface Group {
  readonly close: number;
  readonly commas: readonly number[];
}

const SEQUENCE = /^(?:([-+]?\d+)\.\.([-+]?\d+)|([a-zA-Z])\.\.([a-zA-Z]))(?:\.\.([-+]?\d+))?$/;
/** No sequence is written longer than this. */
const MAX_SEQUENCE_TEXT = 70;

/** Where quotes and expansions start and end: braces and commas inside them are not special. */
function shieldedSpans(parts: readonly WordPart[] | undefined, spans: Map<number, number>): Map<number, number> {
  for (const part of parts ?? []) {
    if (part.type === 'BraceExpansion' || part.type === 'Glob') shieldedSpans(part.parts, spans);
    else if (part.type !== 'Literal') spans.set(part.pos, part.end);
  }
  return spans;
}

/** The balanced braces of a word, by where they open. */
function findGroups({ text, parts, pos }: Word): Map<number, Group> {
  const shielded = shieldedSpans(parts, new Map());
  const groups = new Map<number, Group>();
  const unclosed: { open: number; commas: number[] }[] = [];
  for (let at = 0; at < text.length; at++) {
    const end = shielded.get(pos + at);
    if (end !== undefined) at = end - pos - 1;
    else if (text[at] === '\\') at++;
    else if (text[at] === '{') unclosed.push({ open: at, commas: [] });
    else if (text[at] === ',') unclosed.at(-1)?.commas.push(at);
    else if (text[at] === '}') {
      const group = unclosed.pop();
      if (group) groups.set(group.open, { close: at, commas: group.commas });
    }
  }
  return groups;
}

function expandSequence(text: string): string[] | undefined {
  const match = text.length <= MAX_SEQUENCE_TEXT && SEQUENCE.exec(text);
  if (!match) return undefined;
  const [, from = '', to = '', fromLetter, toLetter, stride] = match;
  const first = fromLetter?.charCodeAt(0) ?? Number(from);
  const last = toLetter?.charCodeAt(0) ?? Number(to);
  const step = (Math.abs(Number(stride ?? 1)) || 1) * (last < first ? -1 : 1);
  const length = Math.floor((last - first) / step) + 1;
  checkWordCount(length);
  const width = [from, to].some((end) => /^-?0\d/.test(end)) ? Math.max(from.length, to.length) : 0;
  return Array.from({ length }, (_, i) => {
    const value = first + i * step;
    if (fromLetter) return String.fromCharCode(value).replace(/[\\`]/, '\\$&');
    return value < 0 ? `-${String(-value).padStart(width - 1, '0')}` : String(value).padStart(width, '0');
  });
}

function product(starts: readonly string[], between: string, ends: readonly string[]): string[] {
  const size = (words: readonly string[]): number => words.reduce((sum, word) => sum + word.length, 0);
  checkWordCount(starts.length * ends.length);
  checkLength((size(starts) + between.length * starts.length) * ends.length + size(ends) * starts.length);
  return starts.flatMap((start) => ends.map((end) => start + between + end));
}

function expandRange(text: string, groups: Map<number, Group>, from: number, to: number, depth: number): string[] {
  checkNesting(depth);
  let words = [''];
  let copied = from;
  for (let at = from; at < to; at++) {
    const group = groups.get(at);
    if (!group) continue;
    const { commas, close } = group;
    let count = 0;
    const choices = commas.length
      ? [at, ...commas].flatMap((start, i) => {
          const choice = expandRange(text, groups, start + 1, commas[i] ?? close, depth + 1);
          count += choice.length;
          checkWordCount(count);
          return choice;
        })
      : expandSequence(text.slice(at + 1, close));
    if (!choices) continue;
    words = product(words, text.slice(copied, at), choices);
    at = close;
    copied = close + 1;
  }
  return product(words, text.slice(copied, to), ['']);
}

/** Works on the word's text, before every other expansion, so `$a{1,2}` means `$a1 $a2`. */
export function expandBraces(word: Word): readonly WordSyntax[] {
  const { text } = word;
  if (!text.includes('{') || !/,|\.\./.test(text)) return [word];
  const texts = expandRange(text, findGroups(word), 0, text.length, 0);
  return texts[0] === text ? [word] : texts.map(parseWord);
}
