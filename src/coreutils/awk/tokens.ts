import { rawByte } from '../../text/bytes.ts';
import { Scanner } from '../scanner.ts';
import { AwkError, BUILTIN_ARITIES } from './syntax.ts';

export interface Token {
  /** A `call` is a name with `(` straight after it. Keywords and the newline are symbols. */
  readonly kind: 'number' | 'string' | 'regex' | 'name' | 'call' | 'builtin' | 'symbol' | 'end';
  readonly text: string;
  readonly line: number;
}

const KEYWORDS = new Set(
  'BEGIN END break continue delete do else exit for function getline if in next print printf return while'.split(' '),
);
const NAMED_ESCAPES: Readonly<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  '"': '"',
  '\\': '\\',
  '\n': '',
};

/** An escape that awk does not know keeps its backslash, for the sake of regular expressions in strings. */
export function unescapeString(text: string): string {
  return text.replace(
    /\\(?:([0-7]{1,3})|x([\da-fA-F]{1,2})|(.))/gs,
    (whole, octal?: string, hex?: string, letter?: string) =>
      letter ? (NAMED_ESCAPES[letter] ?? whole) : rawByte(Number.parseInt(octal ?? hex ?? '', octal ? 8 : 16) & 0xff),
  );
}

/** After a value, `/` divides; anywhere else it opens a regular expression. */
function endsValue(token: Token | undefined): boolean {
  return token !== undefined && (token.kind !== 'symbol' || [')', ']', '++', '--'].includes(token.text));
}

function readToken(scanner: Scanner, line: number, previous: Token | undefined): Token {
  const number = scanner.take(/(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?/y);
  if (number) return { kind: 'number', text: number, line };
  const word = scanner.take(/[A-Za-z_]\w*/y);
  if (KEYWORDS.has(word)) return { kind: 'symbol', text: word, line };
  if (word)
    return {
      kind: BUILTIN_ARITIES.has(word) ? 'builtin' : scanner.text[scanner.at] === '(' ? 'call' : 'name',
      text: word,
      line,
    };
  const string = scanner.take(/"(?:\\.|[^"\\\n])*/sy);
  const regex =
    string || endsValue(previous) ? '' : scanner.take(/\/(?:\\.|\[\^?\]?(?:\[:\w+:\]|[^\]\n])*\]|[^/\n])*/y);
  if (!string && !regex)
    return { kind: 'symbol', text: scanner.take(/&&|\|\||\+\+|--|>>|!~|[-+*/%^<>=!]=|./suy), line };
  if (scanner.take(string ? /"/y : /\//y))
    return { kind: string ? 'string' : 'regex', text: (string || regex).slice(1), line };
  throw new AwkError(
    `line ${line}: runaway ${string ? 'string constant' : 'regular expression'} ${(string || regex).slice(0, 11)} ...`,
  );
}

export function tokenize(source: string): Token[] {
  const scanner = new Scanner(`${source}\n`);
  const tokens: Token[] = [];
  let line = 1;
  while (!scanner.atEnd) {
    line += scanner.take(/(?:[ \t\r]|\\\n|#.*)*/y).split('\n').length - 1;
    const token = readToken(scanner, line, tokens.at(-1));
    tokens.push(token);
    if (token.kind === 'symbol' && token.text === '\n') line++;
  }
  return [...tokens, { kind: 'end', text: '', line }];
}
