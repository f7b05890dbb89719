import { splitKeepingEnds } from '../text/lines.ts';
import { trimShared } from './comparison.ts';
import { diffLines, type Edit, type LineDiffOptions, WHITESPACE_KEYS } from './lines.ts';

export type ConflictStyle = 'merge' | 'diff3' | 'zdiff3';

export interface MergeOptions extends Omit<LineDiffOptions, 'indentHeuristic'> {
  readonly labels?: { readonly ours?: string; readonly base?: string; readonly theirs?: string };
  readonly style?: ConflictStyle | undefined;
  /** Settles every conflict for one side, or by keeping both. */
  readonly favor?: 'ours' | 'theirs' | 'union' | undefined;
  readonly markerSize?: number | undefined;
  /** Also joins conflicts that only lines without a letter or digit keep apart, as `git merge-file` alone does. */
  readonly joinsAcrossPunctuation?: boolean;
}

export interface MergedText {
  readonly text: string;
  readonly conflicts: number;
}

export const DEFAULT_MARKER_SIZE = 7;
/** Conflicts this close read better as one. */
const MAX_JOINED_GAP = 3;

type Texts = Readonly<Record<'base' | 'ours' | 'theirs', readonly string[]>>;
type Span = readonly [start: number, end: number];

interface Region extends Readonly<Record<keyof Texts, Span>> {
  readonly outcome: 'ours' | 'theirs' | 'agreed' | 'conflict';
}

/** Steps through one side's edits, knowing how far its line numbers have drifted from the base's. */
class EditCursor {
  private at = 0;
  drift = 0;

  constructor(private readonly edits: readonly Edit[]) {}

  get nextStart(): number {
    return this.edits[this.at]?.oldStart ?? Infinity;
  }

  take(): Edit {
    const edit = this.edits[this.at++] as Edit;
    this.drift = edit.newEnd - edit.oldEnd;
    return edit;
  }
}

function comparable(lines: readonly string[], span: Span, { ignoreWhitespace }: MergeOptions): string[] {
  return ignoreWhitespace ? lines.slice(...span).map(WHITESPACE_KEYS[ignoreWhitespace]) : lines.slice(...span);
}

function isSameEdit(
  texts: Texts,
  [ours, ...moreOurs]: Edit[],
  [theirs, ...more]: Edit[],
  options: MergeOptions,
): boolean {
  if (!ours || !theirs || moreOurs.length || more.length) return false;
  if (ours.oldStart !== theirs.oldStart || ours.oldEnd !== theirs.oldEnd) return false;
  const mine = comparable(texts.ours, [ours.newStart, ours.newEnd], options);
  const other = comparable(texts.theirs, [theirs.newStart, theirs.newEnd], options);
  return mine.length === other.length && mine.every((line, at) => line === other[at]);
}

/** Edits that overlap or touch in the base fall into one region. The same edit on both sides needs none. */
function findRegions(texts: Texts, options: MergeOptions): Region[] {
  const ours = new EditCursor(diffLines(texts.base, texts.ours, { ...options, indentHeuristic: false }));
  const theirs = new EditCursor(diffLines(texts.base, texts.theirs, { ...options, indentHeuristic: false }));
  const nextStart = (): number => Math.min(ours.nextStart, theirs.nextStart);
  const regions: Region[] = [];
  for (let start = nextStart(); start < Infinity; start = nextStart()) {
    const [oursStart, theirsStart] = [start + ours.drift, start + theirs.drift];
    const ourEdits: Edit[] = [];
    const theirEdits: Edit[] = [];
    let end = start;
    while (nextStart() <= end) {
      const isOurs = ours.nextStart <= end;
      const edit = (isOurs ? ours : theirs).take();
      (isOurs ? ourEdits : theirEdits).push(edit);
      end = Math.max(end, edit.oldEnd);
    }
    if (isSameEdit(texts, ourEdits, theirEdits, options)) continue;
    regions.push({
      outcome: theirEdits.length === 0 ? 'ours' : ourEdits.length === 0 ? 'theirs' : 'conflict',
      base: [start, end],
      ours: [oursStart, end + ours.drift],
      theirs: [theirsStart, end + theirs.drift],
    });
  }
  return regions;
}

/** The part of a conflict that `edit` covers, reading our side as old and theirs as new. */
function narrowTo(region: Region, edit: Edit): Region {
  const [ours, theirs] = [region.ours[0], region.theirs[0]];
  return {
    ...region,
    ours: [ours + edit.oldStart, ours + edit.oldEnd],
    theirs: [theirs + edit.newStart, theirs + edit.newEnd],
  };
}

function splitAtSharedLines(texts: Texts, region: Region, options: MergeOptions): Region[] {
  const ours = texts.ours.slice(...region.ours);
  const theirs = texts.theirs.slice(...region.theirs);
  if (ours.length === 0 || theirs.length === 0) return [region];
  const edits = diffLines(ours, theirs, { ...options, indentHeuristic: false });
  return edits.length ? edits.map((edit) => narrowTo(region, edit)) : [{ ...region, outcome: 'agreed' }];
}

function trimSharedEnds(texts: Texts, region: Region, options: MergeOptions): Region {
  const ours = comparable(texts.ours, region.ours, options);
  const theirs = comparable(texts.theirs, region.theirs, options);
  const whole = { oldStart: 0, oldEnd: ours.length, newStart: 0, newEnd: theirs.length };
  return narrowTo(region, trimShared(ours, theirs, whole));
}

function joinCloseConflicts(texts: Texts, regions: readonly Region[], options: MergeOptions): Region[] {
  const joined: Region[] = [];
  const isSlight = (gap: readonly string[]): boolean =>
    gap.length <= MAX_JOINED_GAP || (!!options.joinsAcrossPunctuation && !gap.some((line) => /[a-z0-9]/i.test(line)));
  for (const region of regions) {
    const last = joined.at(-1);
    const bothConflict = last?.outcome === 'conflict' && region.outcome === 'conflict';
    if (bothConflict && isSlight(texts.ours.slice(last.ours[1], region.ours[0]))) {
      joined.pop();
      joined.push({ ...last, ours: [last.ours[0], region.ours[1]], theirs: [last.theirs[0], region.theirs[1]] });
    } else joined.push(region);
  }
  return joined;
}

/** The styles that show the base cannot split a conflict, since the base would not split with it. */
function refine(texts: Texts, regions: Region[], options: MergeOptions): Region[] {
  if (options.style === 'diff3') return regions;
  const shrink = options.style === 'zdiff3' ? trimSharedEnds : splitAtSharedLines;
  const refined = regions.flatMap((region) =>
    region.outcome === 'conflict' ? shrink(texts, region, options) : region,
  );
  return options.style === 'zdiff3' ? refined : joinCloseConflicts(texts, refined, options);
}

/** Markers end in CRLF when the base starts with such a line and neither side says otherwise just above. */
function lineEndingAt(texts: Texts, region: Region): string {
  const endsInCrlf = (lines: readonly string[], at: number): boolean | undefined => {
    const line = lines[at]?.endsWith('\n') ? lines[at] : lines[at - 1];
    return line?.endsWith('\r\n');
  };
  const sides = (['ours', 'theirs'] as const).map((side) => endsInCrlf(texts[side], Math.max(0, region[side][0] - 1)));
  return !sides.includes(false) && endsInCrlf(texts.base, 0) ? '\r\n' : '\n';
}

function renderConflict(texts: Texts, region: Region, options: MergeOptions): string {
  const { labels = {}, style = 'merge', favor, markerSize = DEFAULT_MARKER_SIZE } = options;
  const ending = lineEndingAt(texts, region);
  const raw = (side: keyof Texts): string => texts[side].slice(...region[side]).join('');
  const ended = (side: keyof Texts): string => raw(side).replace(/(?<=[^\n])$/, ending);
  const marker = (sign: string, label?: string): string =>
    `${sign.repeat(markerSize)}${label === undefined ? '' : ` ${label}`}${ending}`;
  if (favor) return favor === 'union' ? ended('ours') + raw('theirs') : raw(favor);
  const base = style === 'merge' ? '' : marker('|', labels.base) + ended('base');
  return marker('<', labels.ours) + ended('ours') + base + marker('=') + ended('theirs') + marker('>', labels.theirs);
}

/** A three-way merge, as git's. `git merge` asks for the histogram algorithm; the default is Myers. */
export function mergeText(base: string, ours: string, theirs: string, options: MergeOptions = {}): MergedText {
  const texts = { base: splitKeepingEnds(base), ours: splitKeepingEnds(ours), theirs: splitKeepingEnds(theirs) };
  let text = '';
  let conflicts = 0;
  let next = 0;
  for (const region of refine(texts, findRegions(texts, options), options)) {
    if (region.outcome === 'ours' || region.outcome === 'agreed') continue;
    text += texts.ours.slice(next, region.ours[0]).join('');
    text +=
      region.outcome === 'theirs'
        ? texts.theirs.slice(...region.theirs).join('')
        : renderConflict(texts, region, options);
    if (region.outcome === 'conflict' && !options.favor) conflicts++;
    next = region.ours[1];
  }
  return { text: text + texts.ours.slice(next).join(''), conflicts };
}
