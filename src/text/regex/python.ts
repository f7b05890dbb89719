// Python's regular expressions, as transcript tests write them.
import { literal, setMember } from './parser.ts';
import { RegexSyntaxError, type RegexTree, sourceOf, subtreesOf } from './tree.ts';

/** Python accepts the pattern, but it cannot be matched in bounded time. */
export class UnboundedRegex extends RegexSyntaxError {}

const MAX_DEPTH = 100;
const CONTROLS: Readonly<Record<string, string>> = { a: '\x07', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const ANCHORS: Readonly<Record<string, string>> = {
  '^': '^',
  $: '$',
  '\\A': '^',
  '\\Z': '$',
  '\\b': '\\b',
  '\\B': '\\B',
};
const CHARACTER = /\\x[0-9a-fA-F]{2}|\\0[0-7]{0,2}|\\[1-3][0-7]{2}|\\?./suy;

/** An escape or a plain character in JavaScript's syntax, with `spell` for whatever stands for itself. */
function translateCharacter(token: string, spell: (character: string) => string): string {
  if (token === '\\') throw new RegexSyntaxError('bad escape (end of pattern)');
  if (!token.startsWith('\\')) return spell(token);
  const code = token.slice(1);
  if (/^([dDsSwW]|x..)$/.test(code)) return token;
  if (/^(0|\d{3})/.test(code)) return spell(String.fromCharCode(Number.parseInt(code, 8)));
  if (/^\d/.test(code)) throw new UnboundedRegex('back-references are not in the playground');
  if (/^[a-z]/i.test(code) && !CONTROLS[code]) throw new RegexSyntaxError(`bad escape ${token}`);
  return spell(CONTROLS[code] ?? code);
}

class PythonParser {
  private at = 0;

  constructor(private readonly pattern: string) {}

  parse(): RegexTree {
    const tree = this.choice(0);
    if (this.at < this.pattern.length) throw new RegexSyntaxError('unbalanced parenthesis');
    return tree;
  }

  private take(token: RegExp): RegExpExecArray | null {
    const regex = new RegExp(token, 'suy');
    regex.lastIndex = this.at;
    const match = regex.exec(this.pattern);
    if (match) this.at = regex.lastIndex;
    return match;
  }

  private choice(depth: number): RegexTree {
    if (depth > MAX_DEPTH) throw new UnboundedRegex(`groups nest at most ${MAX_DEPTH} deep in the playground`);
    const parts: RegexTree[] = [];
    do {
      const sequence: RegexTree[] = [];
      while (!this.take(/(?=[|)]|$)/)) sequence.push(this.repeated(depth));
      parts.push({ kind: 'sequence', parts: sequence });
    } while (this.take(/\|/));
    return { kind: 'choice', parts };
  }

  /** Only whole lines are matched, so it makes no difference whether a repeat is lazy. */
  private bounds(): { least: number; most: number } | undefined {
    const [text, sign, from = '', comma, to] = this.take(/(?:([*+?])|\{(?=[\d,])(\d*)(,?)(\d*)\})\??/) ?? [];
    if (!text) return undefined;
    if (sign) return { least: sign === '+' ? 1 : 0, most: sign === '?' ? 1 : Infinity };
    const [least, most] = [Number(from), comma ? Number(to || Infinity) : Number(from)];
    if (least > most) throw new RegexSyntaxError('min repeat greater than max repeat');
    return { least, most };
  }

  private repeated(depth: number): RegexTree {
    if (this.bounds()) throw new RegexSyntaxError('nothing to repeat');
    const anchor = ANCHORS[this.take(/[$^]|\\[AZbB]/)?.[0] ?? ''];
    if (anchor) return { kind: 'anchor', source: anchor };
    const inner = this.take(/\(/) ? this.group(depth) : this.atom();
    const bounds = this.bounds();
    if (bounds && this.take(/\+/)) throw new UnboundedRegex('possessive repeats are not in the playground');
    if (bounds && this.bounds()) throw new RegexSyntaxError('multiple repeat');
    return bounds ? { kind: 'repeat', ...bounds, inner } : inner;
  }

  private group(depth: number): RegexTree {
    const lookAround = this.take(/\?<?[=!]/)?.[0];
    if (!lookAround && !this.take(/\?:|\?P<\w+>|(?!\?)/))
      throw new UnboundedRegex('this kind of (?...) group is not in the playground');
    const inner = this.choice(depth + 1);
    if (!this.take(/\)/)) throw new RegexSyntaxError('missing ), unterminated subpattern');
    if (!lookAround) return inner;
    // JavaScript's engine runs a look-around, which is safe only while there is little to backtrack over.
    const endless = subtreesOf(inner).filter((part) => part.kind === 'repeat' && part.most > 1);
    const forks = subtreesOf(inner).filter((part) =>
      part.kind === 'choice' ? part.parts.length > 1 : part.kind === 'repeat',
    );
    const nests = subtreesOf(inner).some((part) => 'source' in part && part.source.startsWith('(?'));
    if (
      nests ||
      forks.length > 4 ||
      endless.length > 1 ||
      endless.some((part) => 'inner' in part && part.inner.kind !== 'atom')
    ) {
      throw new UnboundedRegex('a look-around as intricate as this is not in the playground');
    }
    return { kind: 'anchor', source: `(${lookAround}${sourceOf(inner)})` };
  }

  private atom(): RegexTree {
    if (this.take(/\./)) return { kind: 'atom', source: '.' };
    let source = this.take(/\[\^?/)?.[0];
    if (!source) return { kind: 'atom', source: translateCharacter(this.take(CHARACTER)?.[0] ?? '', literal) };
    const member = (): string => {
      const token = this.take(CHARACTER)?.[0];
      if (!token) throw new RegexSyntaxError('unterminated character set');
      return token === '\\b' ? token : translateCharacter(token, setMember);
    };
    do source += member() + (this.take(/-(?!\])/) ? `-${member()}` : '');
    while (!this.take(/\]/));
    return { kind: 'atom', source: `${source}]` };
  }
}

/** Throws `RegexSyntaxError`, in Python's words where Python refuses it too. */
export function parsePythonRegex(pattern: string): { tree: RegexTree; flags: string } {
  const inline = /^\(\?([isam]+)\)/.exec(pattern);
  const tree = new PythonParser(pattern.slice(inline?.[0].length)).parse();
  return { tree, flags: inline?.[1]?.includes('i') ? 'sui' : 'su' };
}
