// Variables as `declare -p` and `set` print them.

import { dollarQuote, quoteIfNeeded } from '../text/escapes.ts';
import { ShellArray } from './arrays.ts';
import type { Variable } from './variables.ts';

export function attributeLetters(variable: Variable | undefined): string {
  const kind = variable?.value instanceof ShellArray ? (variable.value.associative ? 'A' : 'a') : '';
  return kind + [...'inrxlu'].filter((letter) => variable?.attributes.includes(letter)).join('');
}

function doubleQuote(text: string): string {
  return dollarQuote(text) ?? `"${text.replace(/[\\"$`]/g, '\\$&')}"`;
}

export function formatValue(value: string | ShellArray, quote = doubleQuote): string {
  if (typeof value === 'string') return quote(value);
  const items = value
    .entries()
    .map(([key, item]) => `[${quoteIfNeeded(key) === key ? key : doubleQuote(key)}]=${doubleQuote(item)}`);
  return `(${items.join(' ')}${value.associative && items.length ? ' ' : ''})`;
}

export function formatDeclaration(name: string, variable: Variable): string {
  const value = variable.value === undefined ? '' : `=${formatValue(variable.value)}`;
  return `declare -${attributeLetters(variable) || '-'} ${name}${value}\n`;
}
