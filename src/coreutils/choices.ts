import { curlyQuoted } from './quote.ts';
import type { Tool } from './tool.ts';

/** Which group of synonyms `text` names, by that group's first word. Like a long option, it may be cut short. */
export function choose(tool: Tool, flag: string, text: string, groups: readonly string[]): string {
  const synonyms = groups.map((group) => group.split(' '));
  const exact = synonyms.filter((words) => words.includes(text));
  const matches = exact.length ? exact : synonyms.filter((words) => words.some((word) => word.startsWith(text)));
  if (matches.length === 1) return matches[0]?.[0] ?? text;
  const valid = synonyms.map((words) => `\n  - ${words.map(curlyQuoted).join(', ')}`).join('');
  const problem = matches.length ? 'ambiguous' : 'invalid';
  throw tool.misuse(
    `${problem} argument ${curlyQuoted(text)} for ${curlyQuoted(flag)}\nValid arguments are:${valid}`,
    1,
  );
}
