import type { Assignment, Word } from 'unbash';
import type { Context } from '../context.ts';
import { checkWordCount } from '../limits.ts';
import type { ArrayItem, Binding } from '../parameters.ts';
import { expandText, expandWords } from './words.ts';

async function expandElement(context: Context, element: Word): Promise<ArrayItem[]> {
  const keyed = /^\[.*\]\+?=/s.test(element.text) && /^\[(.*?)\](\+?)=(.*)$/s.exec(await expandText(context, element));
  if (keyed) return [{ subscript: keyed[1] ?? '', append: keyed[2] === '+', value: keyed[3] ?? '' }];
  return (await expandWords(context, [element])).map((value) => ({ value }));
}

export async function expandAssignment(context: Context, { name, index, value, append }: Assignment): Promise<Binding> {
  const subscript = index && (await expandText(context, index));
  if (value.type === 'Word') return { name, subscript, append, value: await expandText(context, value, 'assignment') };
  const items: ArrayItem[] = [];
  for (const element of value.elements) {
    for (const item of await expandElement(context, element)) checkWordCount(items.push(item));
  }
  return { name, subscript, append, value: items };
}

/** The binding as one word, with its value passed through `quote`. */
export function formatBinding({ name, subscript, append, value }: Binding, quote: (text: string) => string): string {
  const formatItem = (item: ArrayItem): string =>
    (item.subscript === undefined ? '' : `[${item.subscript}]=`) + quote(item.value);
  const text = typeof value === 'string' ? value && quote(value) : `(${value.map(formatItem).join(' ')})`;
  return `${name}${subscript === undefined ? '' : `[${subscript}]`}${append ? '+' : ''}=${text}`;
}
