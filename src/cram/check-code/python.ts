import {
  type Finding,
  type Fragment,
  type PatternRule,
  patternBreaches,
  TAB_INDENT,
  toFindings,
  type Violation,
} from './finding.ts';

const RULES: readonly PatternRule[] = [
  { pattern: /,(?![\s)\]}]|$)/g, message: 'put a space after a comma' },
  { pattern: /[([] +(?=[^\s#\\])|(?<=[^\s,]) +[)\]]/g, message: 'drop the space just inside () or []' },
  {
    pattern: /(?<=[\w)\]"])(?:[-+*/%|&^<>=!]=|<<|>>|\/\/|[+*/%<>]|-)(?<!\b\d[\d.]{0,40}[eE][-+])(?=[\w(["])/g,
    message: 'put spaces around the operator',
  },
  { pattern: /[ \t]$/gm, message: 'drop the spaces at the end of the line' },
  { pattern: /^ *\t/gm, ...TAB_INDENT },
  { pattern: /\bis(?: +not)? +(?:-?\d|")/g, message: "'is' tests identity; compare with a literal by == or !=" },
  { pattern: /\bexcept *:/g, message: "a bare 'except' also catches Ctrl-C; name the exception" },
  {
    pattern: /(?<![\w.])(?:and|assert|del|elif|except|for|if|in|is|not|or|raise|return|while|with|yield)\(/g,
    message: 'a keyword is not a function; put a space after it',
  },
  { pattern: /\b_\([\s+#]*"[x"\s+#]*%/g, message: 'move % outside _(), or the text cannot be translated' },
  { pattern: /\\$/gm, message: 'continue a line inside parentheses, not with a backslash' },
];
const NEEDLESS_PASS = { message: "this 'pass' is needless: its block is not empty" };
const TIGHT_ASSIGNMENT = { message: 'put spaces around = in an assignment' };

/** Where the string whose text starts at `from` ends. An open one ends with its line, or if tripled, with the text. */
function stringEnd(text: string, from: number, quote: string): number {
  for (let at = from; at < text.length; at++) {
    if (text[at] === '\\') at++;
    else if (text.startsWith(quote, at)) return at + quote.length;
    else if (text[at] === '\n' && quote.length === 1) return at;
  }
  return text.length;
}

/** The same length of text, in which every string is `"xxx"` on one line and every comment is `###`. */
function mask(text: string): string {
  const opening = /#[^\n]*|(?:\b[bBfFrRuU]{1,2})?('''|"""|'|")/g;
  let masked = '';
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const quote = match[1];
    if (quote) opening.lastIndex = stringEnd(text, opening.lastIndex, quote);
    const length = opening.lastIndex - match.index;
    masked += text.slice(masked.length, match.index);
    masked += quote ? `${'"'.padEnd(length - 1, 'x')}"`.slice(0, length) : '#'.repeat(length);
  }
  return masked + text.slice(masked.length);
}

interface Statement {
  readonly offset: number;
  readonly indent: number;
  readonly text: string;
}

/** Logical lines, without comments: a line goes on while a bracket is open or it ends in a backslash. */
function statementsOf(masked: string): Statement[] {
  const statements: Statement[] = [];
  let depth = 0;
  let offset = 0;
  for (const { 0: token, index } of `${masked}\n`.matchAll(/\\\n|[()[\]{}\n]/g)) {
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token)) depth = Math.max(0, depth - 1);
    if (token !== '\n' || depth) continue;
    const line = masked.slice(offset, index).replaceAll('#', '');
    if (line.trim()) statements.push({ offset, indent: line.search(/\S/), text: line.trim() });
    offset = index + 1;
  }
  return statements;
}

function statementBreaches(masked: string): Violation[] {
  const statements = statementsOf(masked);
  return statements.flatMap(({ offset, indent, text }, i): Violation[] => {
    if (/^[\w.]+(?:=(?!=)| =[^\s=])/.test(text)) return [[offset, TIGHT_ASSIGNMENT]];
    const hasSibling = (statements[i - 1]?.indent ?? -1) >= indent || statements[i + 1]?.indent === indent;
    return text === 'pass' && hasSibling ? [[offset, NEEDLESS_PASS]] : [];
  });
}

export function checkPython(fragment: Fragment): Finding[] {
  const masked = mask(fragment.code.join('\n'));
  return toFindings(fragment, [...patternBreaches(masked, RULES), ...statementBreaches(masked)]);
}
