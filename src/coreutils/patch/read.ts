import { CorruptHunk, type PatchHunk, type PatchLine, parseHunk } from '../../diff/parse-hunk.ts';
import { NULL_DEVICE } from '../../fs/volume.ts';

/** The part of a patch that is for one file. */
export interface Section {
  /** Undefined when the patch does not say, or says that the file is missing on that side. */
  readonly oldName: string | undefined;
  readonly newName: string | undefined;
  readonly creates: boolean;
  readonly deletes: boolean;
  readonly renames: boolean;
  readonly mode: number | undefined;
  /** The text since the previous section, and the number of the line after it. */
  readonly preamble: readonly string[];
  readonly lineNumber: number;
  readonly hunks: readonly PatchHunk[];
}

const NORMAL_COMMAND = /^(\d+)(?:,\d+)?([acd])(\d+)(?:,\d+)?\r?\n/;
const ABSENT = /^\/dev\/null\b|\t(1970-01-01|1969-12-31) /;
const GIT_ACTION = /^(rename to|new mode|new file mode|deleted file mode) /;

/** A hunk of diff's default format, such as `3c3`, as a unified hunk without context. */
function parseNormalHunk(lines: readonly string[], start: number): { hunk: PatchHunk; next: number } {
  const [, oldStart, , newStart] = NORMAL_COMMAND.exec(lines[start] ?? '') ?? [];
  const body: PatchLine[] = [];
  let at = start + 1;
  for (; /^([<>] |---\n|\\ )/.test(lines[at] ?? ''); at++) {
    const line = lines[at] as string;
    const text = line.slice(2, lines[at + 1]?.startsWith('\\ ') ? -1 : undefined);
    if (/^[<>]/.test(line)) body.push({ sign: line[0] === '<' ? '-' : '+', text });
  }
  if (body.length === 0) throw new CorruptHunk(at + 1);
  return { hunk: { oldStart: Number(oldStart), newStart: Number(newStart), heading: '', lines: body }, next: at };
}

function describe(preamble: readonly string[]): Omit<Section, 'hunks' | 'lineNumber'> {
  const field = (start: string): string | undefined =>
    preamble
      .findLast((line) => line.startsWith(start))
      ?.slice(start.length)
      .trimEnd();
  const gitNames = /^(\S+) (\S+)$/.exec(field('diff --git ') ?? '');
  const nameOf = (text: string | undefined, fallback: string | undefined): string | undefined => {
    const name = text?.startsWith('"') ? text.split('"')[1] : text?.split(text.includes('\t') ? '\t' : ' ')[0];
    return name === NULL_DEVICE ? undefined : (name ?? fallback);
  };
  const mode = field('new mode ') ?? field('new file mode ');
  return {
    oldName: nameOf(field('--- '), gitNames?.[1]),
    newName: nameOf(field('+++ '), gitNames?.[2]),
    creates: ABSENT.test(field('--- ') ?? '') || field('new file mode ') !== undefined,
    deletes: ABSENT.test(field('+++ ') ?? '') || field('deleted file mode ') !== undefined,
    renames: field('rename to ') !== undefined,
    mode: mode === undefined ? undefined : Number.parseInt(mode, 8) & 0o777,
    preamble,
  };
}

/** Reads unified diffs, git's among them, and diff's default format. */
export function* readSections(lines: readonly string[]): Generator<Section> {
  const parserAt = (at: number): typeof parseNormalHunk | undefined =>
    lines[at]?.startsWith('@@ -') ? parseHunk : NORMAL_COMMAND.test(lines[at] ?? '') ? parseNormalHunk : undefined;
  for (let start = 0, at = 0, hasAction = false; at <= lines.length; ) {
    // Git writes no hunk for a pure rename, a change of mode or an empty file.
    const endsBareSection = hasAction && (at === lines.length || lines[at]?.startsWith('diff --git '));
    if (!parserAt(at) && !endsBareSection) {
      hasAction ||= GIT_ACTION.test(lines[at] ?? '');
      at++;
      continue;
    }
    const head = { ...describe(lines.slice(start, at)), lineNumber: at + 1 };
    const hunks: PatchHunk[] = [];
    for (let parse = parserAt(at); parse; parse = parserAt(at)) {
      const { hunk, next } = parse(lines, at);
      hunks.push(hunk);
      at = next;
    }
    yield { ...head, hunks };
    start = at;
    hasAction = false;
  }
}
