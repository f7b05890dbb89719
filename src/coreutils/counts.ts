import { curlyQuoted } from './quote.ts';
import type { Tool } from './tool.ts';

/** Reads a count such as `12`, `2K` or `1MB`; undefined when it is not one. */
export function parseCount(text: string): number | undefined {
  const [, digits, block, unit, decimal] = /^\s*\+?(\d+)(?:(b)|([kKmMGT])(?:iB|(B))?)?$/.exec(text) ?? [];
  if (digits === undefined) return undefined;
  const power = unit ? 'KMGT'.indexOf(unit.toUpperCase()) + 1 : 0;
  return Number(digits) * (block ? 512 : (decimal ? 1000 : 1024) ** power);
}

/** The count given to an option, if any. A bad one fails as `complaint: ‘text’`. */
export function countOption<Key extends string>(
  tool: Tool<Key>,
  key: Key,
  complaint: string,
  least = 0,
): number | undefined {
  const text = tool.options.value(key);
  if (text === undefined) return undefined;
  const count = parseCount(text);
  if (count === undefined || count < least) throw tool.failure(`${complaint}: ${curlyQuoted(text)}`);
  return count;
}
