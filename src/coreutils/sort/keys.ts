import { compareBytewise } from '../../text/bytes.ts';
import { MONTHS } from '../../text/strftime.ts';
import { curlyQuoted } from '../quote.ts';
import type { Tool } from '../tool.ts';
import { compareVersions } from '../version-order.ts';

interface Boundary {
  readonly field: number;
  /** 0 at a key's end means the end of the field. */
  readonly character: number;
  readonly skipsBlanks: boolean;
}

export interface Key {
  readonly start?: Boundary;
  readonly end?: Boundary;
  /** The option letters that say how it compares. */
  readonly letters: string;
}

export type KeyValue = string | number;

const BOUNDARY = /^(\d*)(?:\.(\d*))?([bdfgiMhnrV]*)(.*)$/s;
const NUMBER = /^[ \t]*(-?\d*\.?\d*)([kKMGT]?)/;

/** Reads a `-k` argument. A key with no letters of its own takes those of the command. */
export function parseKey(tool: Tool, text: string, commandLetters: string): Key {
  const parts = text.split(/,(.*)/s, 2).map((part) => ({ part, match: BOUNDARY.exec(part) ?? [] }));
  const own = parts.map(({ match }) => match[3]).join('');
  const invalid = (problem: string): Error =>
    tool.failure(`${problem}: invalid field specification ${curlyQuoted(text)}`);
  const [start, end] = parts.map(({ part, match: [, field, character, letters = '', stray] }, at): Boundary => {
    if (!field)
      throw tool.failure(
        `invalid number ${at ? "after ','" : 'at field start'}: invalid count at start of ${curlyQuoted(part)}`,
      );
    if (Number(field) === 0) throw invalid('field number is zero');
    if (at === 0 && character !== undefined && Number(character) === 0) throw invalid('character offset is zero');
    if (stray) throw invalid('stray character in field spec');
    return {
      field: Number(field),
      character: Number(character ?? 0),
      skipsBlanks: (own ? letters : commandLetters).includes('b'),
    };
  });
  return { start, end, letters: own || commandLetters };
}

/** Without a separator, a field starts with the blanks before it. */
function fieldSpans(line: string, separator: string | undefined): [number, number][] {
  if (separator === undefined)
    return Array.from(line.matchAll(/[ \t]*[^ \t]*/g), ({ index, 0: text }) => [index, index + text.length]);
  let start = 0;
  return line.split(separator).map((field) => {
    start += field.length + 1;
    return [start - field.length - 1, start - 1];
  });
}

function keyText(line: string, { start, end, letters }: Key, separator: string | undefined): string {
  if (!start) return letters.includes('b') ? line.replace(/^[ \t]+/, '') : line;
  const spans = fieldSpans(line, separator);
  const fieldStart = ({ field, skipsBlanks }: Boundary): number => {
    const at = spans[field - 1]?.[0] ?? line.length;
    return skipsBlanks ? at + line.slice(at).search(/[^ \t]|$/) : at;
  };
  const to = end && (end.character ? fieldStart(end) + end.character : spans[end.field - 1]?.[1]);
  return line.slice(fieldStart(start) + Math.max(0, start.character - 1), to);
}

/** What a line is compared by, worked out once. */
export function keyValue(line: string, key: Key, separator: string | undefined): KeyValue {
  const { letters } = key;
  let text = keyText(line, key, separator);
  if (letters.includes('n') || letters.includes('h')) {
    const [, digits, unit] = NUMBER.exec(text) ?? [];
    return (
      (Number(digits) || 0) * (unit && letters.includes('h') ? 1024 ** ('KMGT'.indexOf(unit.toUpperCase()) + 1) : 1)
    );
  }
  if (letters.includes('g')) return Number.isNaN(Number.parseFloat(text)) ? -Number.MAX_VALUE : Number.parseFloat(text);
  if (letters.includes('M'))
    return MONTHS.findIndex((month) => text.trimStart().toLowerCase().startsWith(month.slice(0, 3).toLowerCase()));
  if (letters.includes('d')) text = text.replace(/[^A-Za-z\d \t]/g, '');
  else if (letters.includes('i')) text = text.replace(/[^ -~]/g, '');
  return letters.includes('f') ? text.replace(/[a-z]+/g, (run) => run.toUpperCase()) : text;
}

export function compareValues(a: KeyValue, b: KeyValue, { letters }: Key): number {
  const compareText = letters.includes('V') ? compareVersions : compareBytewise;
  const order = typeof a === 'string' && typeof b === 'string' ? compareText(a, b) : Number(a > b) - Number(a < b);
  return letters.includes('r') ? -order : order;
}
