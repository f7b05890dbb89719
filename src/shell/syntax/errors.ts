// unbash recovers from mistakes and words them its own way. This turns its first complaint into bash's.

import type { ParseError, SyntaxNode } from 'unbash';
import { MAX_SYNTAX_NESTING, pastLimit } from '../limits.ts';

export interface SyntaxProblem {
  readonly message: string;
  /** As Debian's `sh` puts it. */
  readonly brief: string;
  readonly position: number;
  /** Whether bash shows the offending line too. */
  readonly showsLine: boolean;
  /** Set when more input could mend it: only a line that matches this can. */
  readonly closer?: RegExp;
}

const TOKEN = String.raw`;;&?|;&|&&|\|[|&]?|<<[<-]?|>>|&>>?|[<>]&|<>|>\||[;&()<>]|(?:"[^"]*"|'[^']*'|\\.|[^\s;&|()<>])+`;
const NEXT_TOKEN = new RegExp(`^(?:[ \\t]|#.*)*(\\n|${TOKEN})`);
const LAST_TOKEN = new RegExp(`(?:${TOKEN})$`);
const ANY_LINE = /^/;
/** Enough of a line to find a token in, however long the line is. */
const TOKEN_WINDOW = 500;

const UNTERMINATED: readonly (readonly [RegExp, string])[] = [
  [/double quote/, '"'],
  [/quote/, "'"],
  [/backtick/, '`'],
  [/parameter/, '}'],
  [/subscript/, ']'],
  [/./, ')'],
];

function expecting(error: ParseError | undefined): string {
  const word = /^expected '(.*?)'/.exec(error?.message ?? '')?.[1];
  return word ? ` (expecting "${word}")` : '';
}

function nearToken(token: string, position: number, error?: ParseError): SyntaxProblem {
  const kind = token === '\n' ? 'newline' : /^\d*[<>]/.test(token) ? 'redirection' : `"${token}"`;
  const brief = `${kind} unexpected${expecting(error)}`;
  const message = `syntax error near unexpected token \`${token === '\n' ? 'newline' : token}'`;
  return { message, brief, position, showsLine: true };
}

function endOfFile(text: string, errors: readonly ParseError[]): SyntaxProblem {
  const word = /^expected '(fi|done|esac|\})'/.exec(errors.at(-1)?.message ?? '')?.[1];
  const closer = word ? new RegExp(`(^|[\\s;&)])${word}`) : ANY_LINE;
  const brief = `end of file unexpected${expecting(errors.find(expecting))}`;
  return { message: 'syntax error: unexpected end of file', brief, position: text.length, showsLine: false, closer };
}

function unterminated({ message, pos }: ParseError): SyntaxProblem {
  const mark = UNTERMINATED.find(([kind]) => kind.test(message))?.[1];
  const closer = new RegExp(`[\\${mark}]`);
  const brief = /quote/.test(message) ? 'Unterminated quoted string' : `end of file unexpected (expecting "${mark}")`;
  return {
    message: `unexpected EOF while looking for matching \`${mark}'`,
    brief,
    position: pos,
    showsLine: false,
    closer,
  };
}

function tokenAt(text: string, position: number): SyntaxProblem {
  return nearToken(NEXT_TOKEN.exec(text.slice(position))?.[1] ?? '\n', position);
}

/** Mistakes that unbash passes over. Bash takes `print("hi")` for a function's definition until it meets the `"`. */
function overlooked(text: string, nodes: readonly SyntaxNode[]): SyntaxProblem | undefined {
  for (const node of nodes) {
    const call = node.type === 'Command' && node.name && /^[ \t]*\(/.exec(text.slice(node.name.end));
    if (call) return tokenAt(text, (node.name?.end ?? 0) + call[0].length - (node.prefix.length ? 1 : 0));
    const gap = node.type === 'Statement' && /^[ \t]*;[ \t]+(?=;(?![;&]))/.exec(text.slice(node.end));
    if (gap) return tokenAt(text, node.end + gap[0].length);
  }
  return undefined;
}

function reported(text: string, errors: readonly ParseError[]): SyntaxProblem | undefined {
  const error = errors.find(({ message }) => message.startsWith('maximum')) ?? errors[0];
  if (!error) return undefined;
  const { message, pos } = error;
  if (message.startsWith('maximum')) {
    const brief = pastLimit(MAX_SYNTAX_NESTING, 'levels of nesting');
    return { message: brief, brief, position: pos, showsLine: false };
  }
  if (message.startsWith('unterminated')) return unterminated(error);
  const named = /^unexpected (?:token |argument )?'(.*)'/s.exec(message)?.[1];
  if (named !== undefined)
    return nearToken(/^["']/.test(text.charAt(pos)) ? (NEXT_TOKEN.exec(text.slice(pos))?.[1] ?? named) : named, pos);
  if (message.startsWith("expected '")) {
    if (pos >= text.length) return endOfFile(text, errors);
    return nearToken(LAST_TOKEN.exec(text.slice(Math.max(0, pos - TOKEN_WINDOW), pos))?.[0] ?? '\n', pos - 1, error);
  }
  const skipped = /command/.test(message) ? (/^[({]?(?:\s|#.*)*/.exec(text.slice(pos))?.[0].length ?? 0) : 0;
  const token = NEXT_TOKEN.exec(text.slice(pos + skipped))?.[1];
  return token === undefined ? endOfFile(text, errors) : nearToken(token, pos + skipped);
}

/** `text` ends in a newline, which tells a complaint about its last word from one about its end. */
export function describeProblem(
  text: string,
  errors: readonly ParseError[],
  nodes: readonly SyntaxNode[],
): SyntaxProblem | undefined {
  const found = reported(text, errors);
  const missed = overlooked(text, nodes);
  return found && missed && found.position < missed.position ? found : (missed ?? found);
}
