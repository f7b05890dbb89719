import { escapeWildcard } from '../../text/wildcard.ts';
import { checkLength, checkWordCount } from '../limits.ts';

/**
 * A piece of an expanded word. `literal` text was typed without quotes and may be a pattern; `expanded` text is also
 * split at IFS; `quoted` text is neither. A `boundary` lies between two elements of `$@`; its text joins them where
 * only one word is wanted.
 */
export interface Segment {
  readonly kind: 'literal' | 'expanded' | 'quoted' | 'boundary';
  readonly text: string;
}

/** Joins segments into one string, passing those that were quoted through `protect`. */
export function joinSegments(segments: readonly Segment[], protect?: (text: string) => string): string {
  let joined = '';
  for (const { kind, text } of segments) {
    joined += protect && kind === 'quoted' ? protect(text) : text;
    checkLength(joined.length);
  }
  return joined;
}

export function patternOf(segments: readonly Segment[]): string {
  return joinSegments(segments, escapeWildcard);
}

/** Splits at IFS: blanks run together, while each other separator ends a field, even an empty one. */
export function splitFields(segments: readonly Segment[], separators: string): Segment[][] {
  const fields: Segment[][] = [];
  let field: Segment[] = [];
  let endedByBlank = false;
  const add = (segment: Segment): void => {
    if (segment.text || segment.kind === 'quoted') field.push(segment);
  };
  const end = (blank: boolean): void => {
    const keep = field.length > 0 || !(blank || endedByBlank);
    endedByBlank = blank && (endedByBlank || field.length > 0);
    if (keep) checkWordCount(fields.push(field));
    field = [];
  };
  for (const segment of segments) {
    const { kind, text } = segment;
    if (kind === 'boundary') end(true);
    else if (kind !== 'expanded') add(segment);
    else {
      let start = 0;
      for (let at = 0; at < text.length; at++) {
        const character = text.charAt(at);
        if (!separators.includes(character)) continue;
        add({ kind, text: text.slice(start, at) });
        end(' \t\n'.includes(character));
        start = at + 1;
      }
      add({ kind, text: text.slice(start) });
    }
  }
  end(true);
  return fields;
}
