import { parse } from 'unbash';
import { checkLength, checkNesting } from '../limits.ts';
import { syntaxNodes } from './reader.ts';

/** Replaces command names by their aliases. An alias is not replaced again inside its own text. */
export function expandAliases(
  text: string,
  aliases: ReadonlyMap<string, string>,
  active: readonly string[] = [],
): string {
  checkNesting(active.length);
  let result = '';
  let copied = 0;
  for (const node of syntaxNodes(parse(text))) {
    if (node.type !== 'Command' || !node.name) continue;
    for (const word of [node.name, ...node.args]) {
      const value = active.includes(word.text) ? undefined : aliases.get(word.text);
      if (value === undefined) break;
      result += text.slice(copied, word.pos) + expandAliases(value, aliases, [...active, word.text]);
      checkLength(result.length);
      copied = word.end;
      // A trailing blank asks for the next word to be looked up too.
      if (!/\s$/.test(value)) break;
    }
  }
  return result + text.slice(copied);
}
