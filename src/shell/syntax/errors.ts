// unbash recovers from mistakes and words them its own way. This turns its first complaint into bash's.

import type { ParseError } from 'unbash';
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
const CALL_SYNTAX = new RegExp(`(?:^|[;&|])\\s*[^\\s;&|()<>=]+[ \\t]*\\([ \\t]*(?![ \\t)])(\\n|${TOKEN})`);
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

/** Bash takes `print("hi")` for the start of a function definition, and stumbles on what follows the bracket. */
function unexpected(text: string, token: string, position: number): SyntaxProblem {
  const start = text.lastIndexOf('\n', position) + 1;
  const call = /[()]/.test(token) ? CALL_SYNTAX.exec(text.slice(start, start + TOKEN_WINDOW)) : null;
  return nearToken(call && start + call.index <= position ? (call[1] ?? token) : token, position);
}

/** `text` ends in a newline, which tells a complaint about its last word from one about its end. */
export function describeProblem(text: string, errors: readonly ParseError[]): SyntaxProblem | undefined {
  const error = errors.find(({ message }) => message.startsWith('maximum')) ?? errors[0];
  if (!error) return undefined;
  const { message, pos } = error;
  if (message.startsWith('maximum')) {
    const brief = pastLimit(MAX_SYNTAX_NESTING, 'levels of nesting');
    return { message: brief, brief, position: pos, showsLine: false };
  }
  if (message.startsWith('unterminated')) return unterminated(error);
  const named = /^unexpected (?:token |argument )?'(.*)'/s.exec(message)?.[1];
  if (named !== undefined) return unexpected(text, named, pos);
  if (message.startsWith("expected '")) {
    if (pos >= text.length) return endOfFile(text, errors);
    return nearToken(LAST_TOKEN.exec(text.slice(Math.max(0, pos - TOKEN_WINDOW), pos))?.[0] ?? '\n', pos - 1, error);
  }
  const skipped = /command/.test(message) ? (/^[({]?(?:\s|#.*)*/.exec(text.slice(pos))?.[0].length ?? 0) : 0;
  const token = NEXT_TOKEN.exec(text.slice(pos + skipped))?.[1];
  return token === undefined ? endOfFile(text, errors) : nearToken(token, pos + skipped);
}
