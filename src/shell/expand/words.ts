import type { Word, WordPart } from 'unbash';
import { interpretEscapes } from '../../text/escapes.ts';
import { hasWildcard } from '../../text/wildcard.ts';
import type { Context } from '../context.ts';
import { ShellError } from '../control.ts';
import { checkLength, checkWordCount } from '../limits.ts';
import { DEFAULT_IFS } from '../state.ts';
import { parseTemplate, type WordSyntax } from '../syntax/words.ts';
import { evaluateArithmetic } from './arithmetic.ts';
import { expandBraces } from './braces.ts';
import { joinSegments, patternOf, type Segment, splitFields } from './fields.ts';
import { expandParameter, expandSimpleParameter } from './parameter.ts';
import { matchPathnames } from './pathnames.ts';
import { substituteCommand, substituteProcess } from './substitution.ts';

/** Where a word stands. In an assignment, `~` is also special after a colon. */
export type Setting = 'plain' | 'assignment' | 'quoted';

const PLAIN_WORD = /^[^\\'"`$*?[{~(]+$/;

export function fieldSeparators(context: Context): string {
  return context.variables.get('IFS') ?? DEFAULT_IFS;
}

function folderOfTilde(context: Context, user: string): string | undefined {
  const { variables } = context;
  if (user === '' || user === variables.get('USER')) return variables.get('HOME');
  if (user === 'root') return '/root';
  return user === '+' ? context.cwd : user === '-' ? variables.get('OLDPWD') : undefined;
}

/** Unquoted text: backslashes quote one character, and a tilde at the start names a folder. */
function literalSegments(context: Context, text: string, setting: Setting, first: boolean, last: boolean): Segment[] {
  if (!/[\\~]/.test(text)) return [{ kind: 'literal', text }];
  const assignment = setting === 'assignment' || (first && /^[A-Za-z_]\w*=/.test(text));
  const starts = [first && '^', assignment && ':', first && setting === 'plain' && '^[A-Za-z_]\\w*='].filter(Boolean);
  const tilde = `(?=~)(?<=${starts.join('|') || '(?!)'})~[\\w.+-]*(?=[/:]${last ? '|$' : ''})`;
  return text.split(new RegExp(`(\\\\.|${tilde})`, 'su')).flatMap((piece, i): Segment | Segment[] => {
    if (piece === '\\\n') return [];
    const special = piece.startsWith('\\') ? piece.slice(1) : folderOfTilde(context, piece.slice(1));
    return i % 2 && special !== undefined ? { kind: 'quoted', text: special } : { kind: 'literal', text: piece };
  });
}

async function quotedSegments(context: Context, parts: readonly WordPart[]): Promise<Segment[]> {
  // `""` is an empty word, but `"$@"` without arguments is no word at all.
  return parts.length ? expandParts(context, parts, 'quoted') : [{ kind: 'quoted', text: '' }];
}

async function expandPart(context: Context, part: WordPart, quoted: boolean): Promise<Segment[]> {
  const kind = quoted ? 'quoted' : 'expanded';
  const enclosed = async (open: string, inner: readonly WordPart[], close: string): Promise<Segment[]> => [
    { kind: quoted ? 'quoted' : 'literal', text: open },
    ...(await expandParts(context, inner, quoted ? 'quoted' : 'plain', false)),
    { kind: quoted ? 'quoted' : 'literal', text: close },
  ];
  switch (part.type) {
    case 'SingleQuoted':
      return [{ kind: 'quoted', text: quoted ? part.text : part.value }];
    case 'AnsiCQuoted':
      return [{ kind: 'quoted', text: interpretEscapes(part.text.slice(2, -1), 'quote').text.replace(/\0.*/s, '') }];
    case 'DoubleQuoted':
    case 'LocaleString':
      return quotedSegments(context, part.parts);
    case 'SimpleExpansion':
      return expandSimpleParameter(context, part.text.slice(1), quoted);
    case 'ParameterExpansion':
      return expandParameter(context, part, quoted);
    case 'CommandExpansion':
      return [{ kind, text: await substituteCommand(context, part, quoted) }];
    case 'ProcessSubstitution':
      return [{ kind: 'quoted', text: await substituteProcess(context, part) }];
    case 'ArithmeticExpansion': {
      const text = part.text.startsWith('$[') ? part.text.slice(2, -1) : part.text.slice(3, -2);
      return [{ kind, text: String(await expandArithmetic(context, text)) }];
    }
    default:
      if (part.type !== 'Literal' && part.parts) {
        return enclosed(part.text.slice(0, part.type === 'ExtendedGlob' ? 2 : 1), part.parts, part.text.slice(-1));
      }
      if (quoted) return [{ kind: 'quoted', text: 'value' in part ? part.value : part.text }];
      return literalSegments(context, part.text, 'plain', false, false);
  }
}

async function expandParts(
  context: Context,
  parts: readonly WordPart[],
  setting: Setting,
  whole = true,
): Promise<Segment[]> {
  const segments: Segment[] = [];
  for (const [i, part] of parts.entries()) {
    const expanded =
      part.type === 'Literal' && setting !== 'quoted'
        ? literalSegments(context, part.text, setting, whole && i === 0, i === parts.length - 1)
        : await expandPart(context, part, setting === 'quoted');
    for (const segment of expanded) segments.push(segment);
  }
  return segments;
}

export async function expandSegments(context: Context, word: WordSyntax, setting: Setting): Promise<Segment[]> {
  if (word.parts) return expandParts(context, word.parts, setting);
  if (setting !== 'quoted') return literalSegments(context, word.text, setting, true, true);
  return [{ kind: 'quoted', text: word.text.replace(/\\(?:\n|([$`"\\}]))/g, '$1') }];
}

/** Expands to one string, without splitting it or matching file names. */
export async function expandText(context: Context, word: WordSyntax, setting: Setting = 'plain'): Promise<string> {
  return joinSegments(await expandSegments(context, word, setting));
}

export async function expandPattern(context: Context, word: WordSyntax): Promise<string> {
  return patternOf(await expandSegments(context, word, 'plain'));
}

/** Expands text as the body of a here-document is. */
export async function expandTemplate(context: Context, text: string): Promise<string> {
  const parts = /[$`]/.test(text) ? parseTemplate(text) : undefined;
  if (!parts) return text.replace(/\\(?:\n|([$`\\]))/g, '$1');
  return joinSegments(await expandParts(context, parts, 'quoted'));
}

export async function expandArithmetic(context: Context, text: string): Promise<bigint> {
  return evaluateArithmetic(context, (await expandTemplate(context, text)).replaceAll('"', ''));
}

async function expandPathnames(context: Context, field: readonly Segment[]): Promise<string[]> {
  const { options } = context;
  const text = joinSegments(field);
  const mayMatch = !options.has('noglob') && field.some((part) => part.kind !== 'quoted' && /[*?[(]/.test(part.text));
  const pattern = mayMatch ? patternOf(field) : '';
  if (!hasWildcard(pattern)) return [text];
  const paths = await matchPathnames(context, pattern);
  if (paths.length) return paths;
  if (options.has('failglob')) throw new ShellError(`no match: ${text}`);
  return options.has('nullglob') ? [] : [text];
}

/** All of a command line's expansions, in bash's order. */
export async function expandWords(context: Context, words: readonly Word[]): Promise<string[]> {
  const results: string[] = [];
  let length = 0;
  const add = (text: string): void => {
    length += text.length;
    checkLength(length);
    checkWordCount(results.push(text));
  };
  for (const typed of words) {
    for (const word of context.options.has('braceexpand') ? expandBraces(typed) : [typed]) {
      if (PLAIN_WORD.test(word.text)) {
        add(word.text);
        continue;
      }
      for (const field of splitFields(await expandSegments(context, word, 'plain'), fieldSeparators(context))) {
        for (const text of await expandPathnames(context, field)) add(text);
      }
    }
  }
  return results;
}
