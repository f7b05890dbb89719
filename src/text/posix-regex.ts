import { automatonFor, LongestRegExp } from './regex/automaton.ts';
import { CLASSES, literal, parseRegex, setMember, TOO_BIG, WORD } from './regex/parser.ts';
import { type RegexSettings, RegexSyntaxError, type RegexTree, sourceOf } from './regex/tree.ts';

export { type RegexSettings, RegexSyntaxError } from './regex/tree.ts';

/** JavaScript's syntax is nearly Perl's. This covers the rest that people use: `\K`, POSIX classes, loose escapes. */
function translatePerl(pattern: string): string {
  const anchors: Readonly<Record<string, string>> = { A: '^', z: '$', Z: '(?=\\n?$)', h: '[ \\t]' };
  const [before = '', kept] = pattern.split(/(?<!\\)\\K/);
  const tokens = /\\[pP]\{\w+\}|\\(.)|\[\^?(?:\[:\w+:\]|\\.|[^\]\\])+\]|\{\d+,?\d*\}|\(\?P<|[{}\]]/gsu;
  return (kept === undefined ? before : `(?<=${before})${kept}`).replace(tokens, (token, escaped?: string) => {
    if (escaped) return anchors[escaped] ?? (/\w/.test(escaped) ? token : literal(escaped));
    if (token === '(?P<') return '(?<';
    if (!token.startsWith('[')) return token.length === 1 ? literal(token) : token;
    return token.replace(/\[:(\w+):\]|\\(\W)/g, (whole, name?: string, member?: string) =>
      member ? setMember(member) : (CLASSES.get(name ?? '') ?? whole),
    );
  });
}

function treeOf(pattern: string, settings: RegexSettings): RegexTree {
  const { syntax, wholeText, wholeWord } = settings;
  const inner: RegexTree =
    syntax === 'fixed' || syntax === 'perl'
      ? { kind: 'atom', source: syntax === 'fixed' ? literal(pattern) : `(?:${translatePerl(pattern)})` }
      : parseRegex(pattern, settings);
  if (!wholeText && !wholeWord) return inner;
  const [before, after] = wholeText ? ['^', '$'] : [`(?<!${WORD})`, `(?!${WORD})`];
  return { kind: 'sequence', parts: [{ kind: 'anchor', source: before }, inner, { kind: 'anchor', source: after }] };
}

/** Groups keep their numbers, and the longest match wins, as POSIX asks. Throws `RegexSyntaxError`. */
export function compilePosixRegex(pattern: string, settings: RegexSettings): RegExp {
  const isPerl = settings.syntax === 'perl';
  const inlineIgnoreCase = isPerl && pattern.startsWith('(?i)');
  const tree = treeOf(inlineIgnoreCase ? pattern.slice(4) : pattern, settings);
  const matching = `u${isPerl ? (settings.multiline ? 'm' : '') : 's'}${settings.ignoreCase || inlineIgnoreCase ? 'i' : ''}`;
  const [source, flags] = [sourceOf(tree), matching + (settings.flags ?? '')];
  try {
    const automaton = automatonFor(tree, matching);
    const regex = automaton ? new LongestRegExp(source, flags, automaton) : new RegExp(source, flags);
    // The engine finds out that a pattern is too big only on its first use.
    regex.test('');
    return regex;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    throw new RegexSyntaxError(isPerl ? error.message.replace(/^.*: /s, '').toLowerCase() : TOO_BIG);
  }
}
