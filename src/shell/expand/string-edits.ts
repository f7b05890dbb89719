// The operators of `${...}` that change each value: `#`, `%`, `/`, `^`, `,` and `@`.

import type { ParameterOperation, ParameterReplaceOperation } from 'unbash';
import { dollarQuote, interpretEscapes, singleQuote } from '../../text/escapes.ts';
import { compileWildcard, type Wildcard } from '../../text/wildcard.ts';
import type { Context } from '../context.ts';
import { attributeLetters } from '../declarations.ts';
import { checkLength } from '../limits.ts';
import type { WordSyntax } from '../syntax/words.ts';
import { expandPattern, expandSegments } from './words.ts';

type Edit = (text: string) => string | Promise<string>;

/** Searching tries every offset, which can be slow; this many tries pass between looks at the clock. */
const TRIES_PER_TURN = 64;

async function wildcardOf(context: Context, word: WordSyntax): Promise<Wildcard> {
  return compileWildcard(await expandPattern(context, word), { extended: true });
}

/** Where the longest or shortest matching suffix starts. */
async function findSuffix(
  context: Context,
  wildcard: Wildcard,
  text: string,
  longest: boolean,
): Promise<number | undefined> {
  for (let tries = 0; tries <= text.length; tries++) {
    const start = longest ? tries : text.length - tries;
    const midCharacter = (text.codePointAt(start - 1) ?? 0) > 0xffff;
    if (!midCharacter && wildcard.endsFrom(text, start).at(-1) === text.length) return start;
    if (tries % TRIES_PER_TURN === TRIES_PER_TURN - 1) await context.machine.yieldTurn();
  }
  return undefined;
}

async function prepareReplace(context: Context, operation: ParameterReplaceOperation): Promise<Edit> {
  const { operator } = operation;
  const wildcard = await wildcardOf(context, operation.pattern);
  const segments = await expandSegments(context, operation.replacement, 'plain');
  // An unquoted `&` stands for what matched.
  const replacementFor = (match: string): string =>
    segments
      .map(({ kind, text }) =>
        kind === 'quoted' ? text : text.replace(/\\?&/g, (mark) => (mark === '&' ? match : '&')),
      )
      .join('');
  return async (text) => {
    if (operator === '/%') {
      const start = await findSuffix(context, wildcard, text, true);
      return start === undefined ? text : text.slice(0, start) + replacementFor(text.slice(start));
    }
    if (operator === '/#' || (text === '' && operation.pattern.text !== '')) {
      const end = wildcard.endsFrom(text, 0).at(-1);
      return end === undefined ? text : replacementFor(text.slice(0, end)) + text.slice(end);
    }
    let result = '';
    let copied = 0;
    for (let at = 0, tries = 1; at < text.length; at++, tries++) {
      if (tries % TRIES_PER_TURN === 0) await context.machine.yieldTurn();
      const end = wildcard.endsFrom(text, at).at(-1) ?? at;
      if (end === at) continue;
      result += text.slice(copied, at) + replacementFor(text.slice(at, end));
      checkLength(result.length);
      copied = end;
      at = end - 1;
      if (operator === '/') break;
    }
    return result + text.slice(copied);
  };
}

function changeCase(operator: string, wildcard?: Wildcard): Edit {
  return (text) =>
    text.replace(operator.length === 2 ? /./gsu : /./su, (character) => {
      if (wildcard && !wildcard.matches(character)) return character;
      const changed = operator.startsWith('^') ? character.toUpperCase() : character.toLowerCase();
      return changed.length === character.length ? changed : character;
    });
}

function transformation(context: Context, name: string, letter: string): Edit | undefined {
  const quote = (text: string): string => dollarQuote(text) ?? singleQuote(text);
  const letters = (): string => attributeLetters(context.variables.find(name));
  return new Map<string, Edit>([
    ['Q', quote],
    ['E', (text) => interpretEscapes(text, 'quote').text],
    ['U', changeCase('^^')],
    ['u', changeCase('^')],
    ['L', changeCase(',,')],
    ['a', letters],
    ['A', (text) => `${letters() && `declare -${letters()} `}${name}=${quote(text)}`],
  ]).get(letter);
}

/** Expands the operator's own words once. Gives undefined for an operator that does not exist. */
export async function prepareEdit(
  context: Context,
  name: string,
  operation: ParameterOperation,
): Promise<Edit | undefined> {
  switch (operation.type) {
    case 'Remove': {
      const wildcard = await wildcardOf(context, operation.operand);
      const longest = operation.operator.length === 2;
      if (operation.operator.startsWith('#'))
        return (text) => text.slice(wildcard.endsFrom(text, 0).at(longest ? -1 : 0));
      return async (text) => text.slice(0, await findSuffix(context, wildcard, text, longest));
    }
    case 'Replace':
      return prepareReplace(context, operation);
    case 'CaseModification':
      return changeCase(operation.operator, operation.operand && (await wildcardOf(context, operation.operand)));
    case 'Transform':
      return transformation(context, name, operation.operand.text);
    default:
      return undefined;
  }
}
