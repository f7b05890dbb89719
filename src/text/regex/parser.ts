// Reads POSIX regular expressions, with the GNU extensions and the C library's complaints.
import { type RegexSettings, RegexSyntaxError, type RegexTree } from './tree.ts';

/** `RE_DUP_MAX`. */
const MAX_REPEAT = 32767;
const MAX_REGEX_NESTING = 200;
export const TOO_BIG = 'Regular expression too big';
const UNMATCHED_BRACKET = 'Unmatched [, [^, [:, [., or [=';

const ALPHANUMERIC = '\\p{Alphabetic}\\p{Nd}';
export const WORD = `[${ALPHANUMERIC}_]`;
const SPACE = '\\t-\\r \\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000';
const WORD_START = `(?<!${WORD})(?=${WORD})`;
const WORD_END = `(?<=${WORD})(?!${WORD})`;

export const CLASSES = new Map(
  Object.entries({
    alnum: ALPHANUMERIC,
    alpha: '\\p{Alphabetic}',
    blank: ' \\t',
    cntrl: '\\p{Cc}',
    digit: '0-9',
    graph: '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}',
    lower: '\\p{Lowercase}',
    print: '\\p{L}\\p{M}\\p{N}\\p{P}\\p{S}\\p{Zs}',
    punct: '\\p{P}\\p{S}',
    space: SPACE,
    upper: '\\p{Uppercase}',
    xdigit: '0-9A-Fa-f',
  }),
);

const ESCAPED_SETS: Readonly<Record<string, string>> = {
  w: WORD,
  W: `[^${ALPHANUMERIC}_]`,
  s: `[${SPACE}]`,
  S: `[^${SPACE}]`,
};

const ESCAPED_ANCHORS: Readonly<Record<string, string>> = {
  '<': WORD_START,
  '>': WORD_END,
  b: `(?:${WORD_START}|${WORD_END})`,
  B: `(?!${WORD_START}|${WORD_END})`,
  '`': '^',
  "'": '$',
};

export function literal(text: string): string {
  return text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&');
}

export function setMember(character: string): string {
  return character === '-' ? '\\-' : literal(character);
}

type Bounds = readonly [least: number, most: number];

class Parser {
  private at = 0;
  private groups = 0;
  private readonly closedGroups = new Set<number>();
  private readonly extended: boolean;

  constructor(
    private readonly pattern: string,
    private readonly settings: RegexSettings,
  ) {
    this.extended = settings.syntax === 'extended';
  }

  alternatives(depth: number): RegexTree {
    if (depth > MAX_REGEX_NESTING) throw new RegexSyntaxError(TOO_BIG);
    const first = this.branch(depth);
    const parts = [first];
    while (this.takeOperator('|')) parts.push(this.branch(depth));
    return parts.length === 1 ? first : { kind: 'choice', parts };
  }

  private branch(depth: number): RegexTree {
    const parts: RegexTree[] = [];
    while (this.at < this.pattern.length && !this.seesOperator('|') && !(depth && this.seesOperator(')'))) {
      if (this.extended && this.repeat()) {
        if (this.settings.lenient) continue;
        throw new RegexSyntaxError('Invalid preceding regular expression');
      }
      const piece = this.piece(depth, parts.length === 0);
      parts.push(piece.kind === 'anchor' ? piece : this.repeated(piece, depth));
    }
    return { kind: 'sequence', parts };
  }

  private repeated(inner: RegexTree, depth: number): RegexTree {
    if (depth > MAX_REGEX_NESTING) throw new RegexSyntaxError(TOO_BIG);
    const bounds = this.repeat();
    return bounds ? this.repeated({ kind: 'repeat', least: bounds[0], most: bounds[1], inner }, depth + 1) : inner;
  }

  private repeat(): Bounds | undefined {
    if (this.take('*')) return [0, Number.POSITIVE_INFINITY];
    if (this.takeOperator('+')) return [1, Number.POSITIVE_INFINITY];
    if (this.takeOperator('?')) return [0, 1];
    return this.seesOperator('{') ? this.interval() : undefined;
  }

  private interval(): Bounds | undefined {
    const rest = this.pattern.slice(this.at);
    const [whole, low, comma, high] =
      (this.extended ? /^\{(\d*)(,?)(\d*)\}/ : /^\\\{(\d*)(,?)(\d*)\\\}/).exec(rest) ?? [];
    if (!whole && this.extended && this.settings.lenient) return undefined;
    if (!whole && !rest.includes(this.spell('}'))) throw new RegexSyntaxError('Unmatched \\{');
    if (!whole || (!low && !comma) || (high && Number(low) > Number(high))) {
      throw new RegexSyntaxError('Invalid content of \\{\\}');
    }
    if (Math.max(Number(low), Number(high)) > MAX_REPEAT) throw new RegexSyntaxError(TOO_BIG);
    this.at += whole.length;
    return [Number(low), comma ? Number(high || Number.POSITIVE_INFINITY) : Number(low)];
  }

  private piece(depth: number, first: boolean): RegexTree {
    const { multiline, lenient } = this.settings;
    if (this.takeOperator('(')) return this.group(depth);
    if (!this.extended && this.seesOperator(')')) throw new RegexSyntaxError('Unmatched ) or \\)');
    if (!this.extended && !lenient && this.seesOperator('{')) {
      throw new RegexSyntaxError('Invalid preceding regular expression');
    }
    const character = this.next();
    if (character === '\\') return this.escape();
    if (character === '[') return { source: this.bracket(), kind: 'atom' };
    if (character === '.') return { source: multiline ? '[^\\n]' : '.', kind: 'atom' };
    if (character === '^' && (this.extended || first))
      return { source: multiline ? '(?<![^\\n])' : '^', kind: 'anchor' };
    const last = this.at === this.pattern.length || this.seesOperator(')') || this.seesOperator('|');
    if (character === '$' && (this.extended || last)) return { source: multiline ? '(?![^\\n])' : '$', kind: 'anchor' };
    return { source: literal(character), kind: 'atom' };
  }

  private group(depth: number): RegexTree {
    const number = ++this.groups;
    const inner = this.alternatives(depth + 1);
    if (!this.takeOperator(')')) throw new RegexSyntaxError('Unmatched ( or \\(');
    this.closedGroups.add(number);
    return { kind: 'group', number, inner };
  }

  private escape(): RegexTree {
    const character = this.next();
    if (character === '') throw new RegexSyntaxError('Trailing backslash');
    const anchor = ESCAPED_ANCHORS[character];
    if (anchor) return { source: anchor, kind: 'anchor' };
    if (!/[1-9]/.test(character)) return { source: ESCAPED_SETS[character] ?? literal(character), kind: 'atom' };
    if (!this.closedGroups.has(Number(character))) throw new RegexSyntaxError('Invalid back reference');
    return { source: `(?:\\${character})`, kind: 'reference' };
  }

  private bracket(): string {
    let members = this.take('^') ? (this.settings.multiline ? '^\\n' : '^') : '';
    if (this.at === this.pattern.length) throw new RegexSyntaxError('Invalid regular expression');
    do members += this.take('[:') ? this.namedClass() : this.range();
    while (!this.take(']'));
    return `[${members}]`;
  }

  private namedClass(): string {
    const members = CLASSES.get(this.upTo(':]'));
    if (!members) throw new RegexSyntaxError('Invalid character class name');
    return members;
  }

  private range(): string {
    const low = this.bracketCharacter();
    if (this.pattern.startsWith('-]', this.at) || !this.take('-')) return setMember(low);
    const high = this.bracketCharacter();
    if ((low.codePointAt(0) ?? 0) > (high.codePointAt(0) ?? 0)) throw new RegexSyntaxError('Invalid range end');
    return `${setMember(low)}-${setMember(high)}`;
  }

  private bracketCharacter(): string {
    if (this.at === this.pattern.length) throw new RegexSyntaxError(UNMATCHED_BRACKET);
    const character = this.take('[.') ? this.upTo('.]') : this.take('[=') ? this.upTo('=]') : this.next();
    if ([...character].length !== 1) throw new RegexSyntaxError('Invalid collation character');
    return character;
  }

  private upTo(closing: string): string {
    const end = this.pattern.indexOf(closing, this.at);
    if (end < 0) throw new RegexSyntaxError(UNMATCHED_BRACKET);
    const text = this.pattern.slice(this.at, end);
    this.at = end + closing.length;
    return text;
  }

  private next(): string {
    const code = this.pattern.codePointAt(this.at);
    const character = code === undefined ? '' : String.fromCodePoint(code);
    this.at += character.length;
    return character;
  }

  private take(text: string): boolean {
    const found = this.pattern.startsWith(text, this.at);
    if (found) this.at += text.length;
    return found;
  }

  private spell(operator: string): string {
    return this.extended ? operator : `\\${operator}`;
  }

  private seesOperator(operator: string): boolean {
    return this.pattern.startsWith(this.spell(operator), this.at);
  }

  private takeOperator(operator: string): boolean {
    return this.take(this.spell(operator));
  }
}

export function parseRegex(pattern: string, settings: RegexSettings): RegexTree {
  return new Parser(pattern, settings).alternatives(0);
}
