import { fatal } from '../failure.ts';

export interface ConfigSection {
  /** `core` or `remote.origin`: the section in lower case, the subsection as written. */
  readonly name: string;
  /** The span of the header in the text. */
  readonly start: number;
  readonly end: number;
}

export interface ConfigLine {
  /** Canonical: see `canonicalKey`. */
  readonly key: string;
  /** Null for a key without `=`, which counts as true. */
  readonly value: string | null;
  /** The span in the text, from its indent through its newline. */
  readonly start: number;
  readonly end: number;
}

export interface ConfigText {
  readonly sections: readonly ConfigSection[];
  readonly lines: readonly ConfigLine[];
}

/** Section and name are case-insensitive; a subsection is not. */
export function canonicalKey(key: string): string {
  const [first, last] = [key.indexOf('.'), key.lastIndexOf('.')];
  if (first === last) return key.toLowerCase();
  return key.slice(0, first).toLowerCase() + key.slice(first, last) + key.slice(last).toLowerCase();
}

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', b: '\b', '"': '"', '\\': '\\', '\n': '' };

function readValue(text: string, from: number): { value: string | undefined; end: number } {
  let value = '';
  let spaces = 0;
  let quoted = false;
  let inComment = false;
  let at = from;
  const next = (): string => {
    if (text.startsWith('\r\n', at)) at++;
    return text[at++] ?? '\n';
  };
  for (let character = next(); character !== '\n'; character = next()) {
    if (inComment) continue;
    if (!quoted && /[ \t\r]/.test(character)) spaces += value ? 1 : 0;
    else if (!quoted && /[#;]/.test(character)) inComment = true;
    else {
      value += ' '.repeat(spaces);
      spaces = 0;
      const literal = character === '\\' ? ESCAPES[next()] : character === '"' ? '' : character;
      if (literal === undefined) return { value: undefined, end: at };
      if (character === '"') quoted = !quoted;
      value += literal;
    }
  }
  return { value: quoted ? undefined : value, end: Math.min(at, text.length) };
}

/** `origin` is the file's name in the error for a bad line. */
export function parseConfig(text: string, origin: string): ConfigText {
  const sections: ConfigSection[] = [];
  const lines: ConfigLine[] = [];
  let at = text.startsWith('\ufeff') ? 1 : 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = at;
    const match = pattern.exec(text);
    if (match) at = pattern.lastIndex;
    return match;
  };
  const badLine = (offset: number): Error =>
    fatal(`bad config line ${text.slice(0, offset).split('\n').length} in file ${origin}`);

  while (at < text.length) {
    const start = at;
    if (take(/[ \t\r]*(?:[#;][^\n]*)?(?:\n|$)/y)) continue;
    const header = take(/[ \t]*\[([A-Za-z0-9.-]+)(?:[ \t]+"((?:[^"\\\n]|\\.)*)")?\]/y);
    if (header) {
      const subsection = header[2] === undefined ? '' : `.${header[2].replace(/\\(.)/g, '$1')}`;
      sections.push({ name: `${header[1]?.toLowerCase()}${subsection}`, start, end: at });
      continue;
    }
    const entry = take(/[ \t]*([A-Za-z][A-Za-z0-9-]*)[ \t]*(=|\r?\n|$)/y);
    if (!entry) throw badLine(start);
    const { value, end } = entry[2] === '=' ? readValue(text, at) : { value: null, end: at };
    if (value === undefined) throw badLine(end - 1);
    at = end;
    const section = sections.at(-1);
    lines.push({ key: `${section ? `${section.name}.` : ''}${entry[1]?.toLowerCase()}`, value, start, end });
  }
  return { sections, lines };
}

/** Git's complaint about a key such as `name` or `a.1b`; undefined when the key is sound. */
export function describeBadKey(key: string): string | undefined {
  const dot = key.lastIndexOf('.');
  if (dot <= 0) return `key does not contain a section: ${key}`;
  if (dot === key.length - 1) return `key does not contain variable name: ${key}`;
  if (key.includes('\n')) return `invalid key (newline): ${key}`;
  return /^[a-z0-9-]*\.(.*\.)?[a-z][a-z0-9-]*$/i.test(key) ? undefined : `invalid key: ${key}`;
}
