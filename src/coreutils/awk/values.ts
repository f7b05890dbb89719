import { compareBytewise } from '../../text/bytes.ts';

/** Text from outside the program that looks like a number, and so compares as one. */
interface NumericText {
  readonly text: string;
  readonly number: number;
}

/** A variable that has never been set is undefined: both zero and the empty string. */
export type Value = string | number | NumericText | undefined;
export type AwkArray = Map<string, Value>;

const LEADING_NUMBER = /^\s*[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?\s*/;

export function fromInput(text: string): Value {
  return LEADING_NUMBER.exec(text)?.[0] === text ? { text, number: Number(text) } : text;
}

export function toNumber(value: Value): number {
  if (typeof value === 'string') return Number(LEADING_NUMBER.exec(value)?.[0] ?? 0);
  return typeof value === 'object' ? value.number : (value ?? 0);
}

export function isTrue(value: Value): boolean {
  return typeof value === 'string' ? value !== '' : toNumber(value) !== 0;
}

/** As numbers, unless one of them is a string. */
export function compare(a: Value, b: Value, toText: (value: Value) => string): number {
  if (typeof a === 'string' || typeof b === 'string') return compareBytewise(toText(a), toText(b));
  return Number(toNumber(a) > toNumber(b)) - Number(toNumber(a) < toNumber(b));
}

export const ARITHMETIC: Readonly<Record<string, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '^': (a, b) => a ** b,
};
