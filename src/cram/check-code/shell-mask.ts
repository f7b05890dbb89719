// The shell's own parser gives up at a syntax error and knows no offsets inside backquotes. A linter has to go on.

export interface HereDocument {
  /** The line that opens it. */
  readonly header: string;
  readonly delimiter: string;
  /** Whether the shell expands its text. */
  readonly expands: boolean;
  /** Its lines among those of the code: from `start` up to `end`. */
  readonly start: number;
  readonly end: number;
}

export interface MaskedShell {
  /** The same length of text, with `~` for what is quoted, and spaces for comments and here-documents. */
  readonly masked: string;
  readonly documents: readonly HereDocument[];
}

const HERE_DOCUMENT = /<<(-?)[ \t]*((?:'[^'\n]*'|"[^"\n]*"|[^\s;&|<>()'"])+)/y;
const PARAMETER = /\$\{?\w+\}?/y;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  return Object.assign(new RegExp(pattern), { lastIndex: at }).exec(text);
}

class Masker {
  readonly documents: HereDocument[] = [];
  /** What is open, innermost last: quotes, backquotes and parentheses. */
  private readonly open: string[] = [];
  private pending: RegExpExecArray[] = [];
  private row = 0;

  constructor(private readonly lines: readonly string[]) {}

  maskAll(): string {
    let masked = '';
    while (this.row < this.lines.length) {
      const line = this.lines[this.row++] ?? '';
      const text = `${line}\n`;
      for (let at = 0; at < text.length; ) {
        const piece = this.maskNext(text, at);
        masked += piece;
        at += piece.length;
      }
      for (const opening of this.pending) masked += this.skipDocument(line, opening);
      this.pending = [];
    }
    return masked;
  }

  private maskNext(text: string, at: number): string {
    const { open } = this;
    const character = text.charAt(at);
    const inside = open.at(-1);
    if (character === inside && character !== '(') return open.pop() === '`' ? ')' : '~';
    if (inside === "'") return '~';
    if (character === '\\') return text[at + 1] === '\n' && inside !== '"' ? '  ' : '~~';
    if (character === '`') return this.enter('`', ';');
    if (text.startsWith('$(', at)) return this.enter('(', '$(');
    if (inside === '"') return (character === '$' && matchAt(PARAMETER, text, at)?.[0]) || '~';
    if (character === '"' || character === "'") return this.enter(character, '~');
    if (character === '(') return this.enter('(', '(');
    if (character === ')' && inside === '(') open.pop();
    if (character === '#' && /^[\s;&|(]?$/.test(text.charAt(at - 1))) return ' '.repeat(text.length - at - 1);
    if (text.startsWith('<<<', at)) return '<<<';
    const opening = character === '<' && !text.includes('((') && matchAt(HERE_DOCUMENT, text, at);
    if (opening) this.pending.push(opening);
    return character;
  }

  private enter(opener: string, masked: string): string {
    this.open.push(opener);
    return masked;
  }

  private skipDocument(header: string, [, dash, word = '']: RegExpExecArray): string {
    const { lines, row: start } = this;
    const delimiter = word.replace(/['"\\]/g, '');
    let end = start;
    while (end < lines.length && (dash ? lines[end]?.replace(/^\t+/, '') : lines[end]) !== delimiter) end++;
    this.documents.push({ header, delimiter, expands: delimiter === word, start, end });
    this.row = end + 1;
    const skipped = lines.slice(start, this.row);
    return skipped.map((line) => `${' '.repeat(line.length)}\n`).join('');
  }
}

export function maskShell(lines: readonly string[]): MaskedShell {
  const masker = new Masker(lines);
  return { masked: masker.maskAll(), documents: masker.documents };
}
