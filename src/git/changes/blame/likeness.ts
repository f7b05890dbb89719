// For `blame --ignore-rev`: which old line a changed line most likely came from.
import type { Edit } from '../../../diff/lines.ts';

/** How often each pair of neighbouring characters occurs, ignoring case and the amount of whitespace. */
type Fingerprint = Map<string, number>;

/** How far from its proportional place a line's match is looked for. */
const SEARCH_DISTANCE = 10;
/** Outside its hunk, a line needs this many shared pairs to count as a match. */
const DISTANT_LIKENESS = 10;

function fingerprintOf(line: string): Fingerprint {
  const text = ` ${line.toLowerCase()} `.replace(/\s+/g, ' ');
  const pairs: Fingerprint = new Map();
  for (let at = 0; at + 1 < text.length; at++) {
    const pair = text.slice(at, at + 2);
    pairs.set(pair, (pairs.get(pair) ?? 0) + 1);
  }
  return pairs;
}

function likeness(a: Fingerprint | undefined, b: Fingerprint | undefined): number {
  let shared = 0;
  for (const [pair, count] of a ?? []) shared += Math.min(count, b?.get(pair) ?? 0);
  return shared;
}

interface Guess {
  readonly line: number;
  readonly source: number;
  /** High when the best match is good and the second best is poor. */
  readonly certainty: number;
}

export class LineGuesser {
  private readonly old: Fingerprint[];
  private readonly fresh: Fingerprint[];

  constructor(
    before: readonly string[],
    after: readonly string[],
    private readonly pause: () => Promise<void>,
  ) {
    this.old = before.map(fingerprintOf);
    this.fresh = after.map(fingerprintOf);
  }

  /** Fills in `sources` for the new lines of one edit. The surest match is fixed first, and the rest keep their order. */
  async guess(edit: Edit, sources: (number | undefined)[]): Promise<void> {
    const spans = edit.oldStart < edit.oldEnd ? [edit] : [];
    for (let span = spans.pop(); span; span = spans.pop()) {
      await this.pause();
      let surest: Guess | undefined;
      for (let line = span.newStart; line < span.newEnd; line++) {
        const guess = this.bestNearby(edit, span, line);
        if (guess && guess.certainty > (surest?.certainty ?? -1)) surest = guess;
      }
      if (!surest) continue;
      const { line, source } = surest;
      sources[line] = source;
      this.useUp(source, line);
      spans.push({ ...span, oldStart: source, newStart: line + 1 }, { ...span, oldEnd: source + 1, newEnd: line });
    }
    for (let line = edit.newStart; line < edit.newEnd; line++) {
      await this.pause();
      sources[line] ??= this.bestAnywhere(line);
    }
  }

  private bestNearby(edit: Edit, span: Edit, line: number): Guess | undefined {
    const scale = (edit.oldEnd - edit.oldStart) / (edit.newEnd - edit.newStart);
    const place = edit.oldStart + Math.floor((line - edit.newStart + 0.5) * scale);
    const end = Math.min(span.oldEnd, place + SEARCH_DISTANCE + 1);
    let [best, second, source] = [0, 0, -1];
    for (let at = Math.max(span.oldStart, place - SEARCH_DISTANCE); at < end; at++) {
      const score = likeness(this.fresh[line], this.old[at]) * (1000 - Math.abs(at - place));
      if (score > best) [best, second, source] = [score, best, at];
      else second = Math.max(second, score);
    }
    return best ? { line, source, certainty: 2 * best - second } : undefined;
  }

  /** An old line that was split can match twice, but not on the same characters. */
  private useUp(source: number, line: number): void {
    const pairs = this.old[source];
    for (const [pair, count] of this.fresh[line] ?? []) pairs?.set(pair, Math.max(0, (pairs.get(pair) ?? 0) - count));
  }

  private bestAnywhere(line: number): number | undefined {
    let best = DISTANT_LIKENESS;
    let source: number | undefined;
    for (const [at, pairs] of this.old.entries()) {
      const score = likeness(this.fresh[line], pairs);
      const isNearer = source === undefined || Math.abs(at - line) <= Math.abs(source - line);
      if (score > best || (score === best && isNearer)) [best, source] = [score, at];
    }
    return source;
  }
}
