type RegexSyntax = 'basic' | 'extended' | 'fixed' | 'perl';

export interface RegexSettings {
  readonly syntax: RegexSyntax;
  readonly ignoreCase?: boolean;
  /** As `REG_NEWLINE`: `^` and `$` match at every line, and `.` and `[^a]` never match a newline. */
  readonly multiline?: boolean;
  /** The match must have no word character on either side. */
  readonly wholeWord?: boolean;
  /** The match must be the whole text. */
  readonly wholeText?: boolean;
  /** As `grep -E` and awk: a repeat with nothing before it is dropped and a stray `{` is text. */
  readonly lenient?: boolean;
  /** More JavaScript flags, such as `g` or `d`. */
  readonly flags?: string;
}

/** The message is the C library's. */
export class RegexSyntaxError extends Error {}

/** A parsed pattern. The leaves are in JavaScript's syntax: an `atom` takes text and an `anchor` none. */
export type RegexTree =
  | { readonly kind: 'atom' | 'anchor' | 'reference'; readonly source: string }
  | { readonly kind: 'sequence' | 'choice'; readonly parts: readonly RegexTree[] }
  | { readonly kind: 'group'; readonly number: number; readonly inner: RegexTree }
  | { readonly kind: 'repeat'; readonly least: number; readonly most: number; readonly inner: RegexTree };

export function sourceOf(tree: RegexTree): string {
  switch (tree.kind) {
    case 'sequence':
      return tree.parts.map(sourceOf).join('');
    case 'choice':
      return `(?:${tree.parts.map(sourceOf).join('|')})`;
    case 'group':
      return `(${sourceOf(tree.inner)})`;
    case 'repeat':
      return `(?:${sourceOf(tree.inner)}){${tree.least},${Number.isFinite(tree.most) ? tree.most : ''}}`;
    default:
      return tree.source;
  }
}

/** The tree and everything in it. */
export function subtreesOf(tree: RegexTree): RegexTree[] {
  return [tree, ...('parts' in tree ? tree.parts : 'inner' in tree ? [tree.inner] : []).flatMap(subtreesOf)];
}
