import { type CombinedHunk, combineDiffs } from '../../../diff/combined.ts';
import { NULL_DEVICE } from '../../../fs/volume.ts';
import { decode } from '../../../text/bytes.ts';
import { splitKeepingEnds } from '../../../text/lines.ts';
import { type DiffFile, diffTrees, type FileChange, readContent } from '../../changes/diff/changes.ts';
import { countsAsBinary } from '../../changes/diff/file-diff.ts';
import { selectChanges } from '../../changes/diff/select.ts';
import type { DiffSettings } from '../../changes/diff/settings.ts';
import { attributesOf } from '../../repository/attributes.ts';
import type { Git } from '../../repository/invocation.ts';
import type { Pathspec } from '../../repository/pathspec.ts';
import { formatMode, type Oid, ZERO_OID } from '../../store/objects/format.ts';
import { formatDiff } from './format.ts';
import { rawColumns } from './listings.ts';
import { colorOfSign } from './patch.ts';
import { DiffPrinter, paintLine } from './printer.ts';

/** One file's change from each parent. */
export type CombinedChange = readonly [FileChange, ...FileChange[]];

const MAX_HEADING_LENGTH = 40;

function formatHunks({ palette }: DiffPrinter, hunks: readonly CombinedHunk[], result: readonly string[]): string {
  let searched = 0;
  const texts = hunks.map(({ ranges, lines }) => {
    const [start, count] = ranges.at(-1) as [number, number];
    const above = result.slice(searched, start).findLast((line) => /^[A-Za-z_$]/.test(line)) ?? '';
    searched = start + count;
    // Here git drops the heading's last character.
    const heading = above.slice(0, MAX_HEADING_LENGTH).trimEnd().slice(0, -1);
    const fence = '@'.repeat(ranges.length);
    const numbers = ranges.map(([first, size], i) => `${i < ranges.length - 1 ? '-' : '+'}${first + 1},${size}`);
    const { frag, context, func, reset } = palette;
    const header = `${frag}${fence} ${numbers.join(' ')} ${fence}${heading && `${reset}${context} ${reset}${func}${heading}`}${reset}\n`;
    const painted = lines.map(({ signs, text }) =>
      paintLine(colorOfSign(signs.trim().charAt(0), palette), signs + text, palette),
    );
    return header + painted.join('');
  });
  return texts.join('');
}

function describeModes(changes: CombinedChange): string | undefined {
  const { after } = changes[0];
  if (changes.every(({ before }) => before?.mode === after?.mode)) return undefined;
  const modes = changes.map(({ before }) => formatMode(before?.mode ?? 0)).join(',');
  if (!after) return `deleted file mode ${modes}`;
  const mode = formatMode(after.mode);
  return changes.every(({ before }) => !before) ? `new file mode ${mode}` : `mode ${modes}..${mode}`;
}

async function formatCombinedPatch(printer: DiffPrinter, changes: CombinedChange, dense: boolean): Promise<string> {
  const { settings, git } = printer;
  const { path, after } = changes[0];
  const files = [...changes.map(({ before }) => before), after];
  const contents = await Promise.all(files.map((file) => readContent(git.repo, file)));
  const isBinary = !settings.text && countsAsBinary(attributesOf(git.repo, path).get('diff'), contents);
  const parents = contents.map((data) => (isBinary ? [] : splitKeepingEnds(decode(data))));
  const result = parents.pop() ?? [];
  const hunks = combineDiffs(parents, result, { ...settings, dense });
  const modes = describeModes(changes);
  if (!isBinary && hunks.length === 0 && !modes && !after?.data) return '';
  const idOf = (file: DiffFile | undefined): string => {
    const oid = file && !file.data ? file.oid : ZERO_OID;
    return settings.fullIndex ? oid : printer.shortId(oid);
  };
  const header =
    printer.meta(`diff --${dense ? 'cc' : 'combined'} ${printer.quote(path)}`) +
    printer.meta(`index ${files.slice(0, -1).map(idOf).join(',')}..${idOf(after)}`) +
    (modes?.startsWith('mode') ? `${modes}${printer.palette.reset}\n` : modes ? printer.meta(modes) : '');
  if (isBinary) return `${header}Binary files differ\n`;
  const from = modes?.startsWith('new') ? NULL_DEVICE : printer.quote(settings.prefixes[0] + path);
  const to = after ? printer.quote(settings.prefixes[1] + path) : NULL_DEVICE;
  return (
    header +
    printer.meta(`--- ${from}`) +
    printer.meta(`+++ ${to}`) +
    (after ? formatHunks(printer, hunks, result) : '')
  );
}

function formatCombinedListing(printer: DiffPrinter, changes: CombinedChange): string {
  const { formats, nulTerminated } = printer.settings;
  const { path, after } = changes[0];
  const columns = formats.includes('raw') ? rawColumns(printer, [...changes.map(({ before }) => before), after]) : '';
  const statuses = changes.map(({ status }) => status).join('') + (nulTerminated ? '\0' : '\t');
  return columns + (formats.includes('name-only') ? '' : statuses) + printer.listNames(path);
}

/** `preface` is any output that comes first, which a blank line then parts from the patches. */
export async function formatCombinedChanges(
  git: Git,
  files: readonly CombinedChange[],
  settings: DiffSettings,
  dense: boolean,
  preface?: string,
): Promise<string> {
  const printer = new DiffPrinter(git, settings);
  const lists = settings.formats.some((format) => format === 'raw' || format.startsWith('name-'));
  let text = (preface ?? '') + (lists ? files.map((changes) => formatCombinedListing(printer, changes)).join('') : '');
  if (files.length === 0 || !settings.formats.includes('patch')) return text;
  if (lists || preface !== undefined) text += settings.nulTerminated ? '\0' : '\n';
  for (const changes of files) text += await formatCombinedPatch(printer, changes, dense);
  return text;
}

export interface CombinedRequest {
  readonly parentTrees: readonly Oid[];
  readonly tree: Oid;
  readonly pathspec?: Pathspec | undefined;
  /** `--cc` rather than `-c`. */
  readonly dense: boolean;
}

/** A merge's diff: the files that differ from every parent. Counts and summaries are against the first parent. */
export async function formatCombinedDiff(git: Git, request: CombinedRequest, settings: DiffSettings): Promise<string> {
  const { repo } = git;
  const perParent: FileChange[][] = [];
  for (const parent of request.parentTrees) {
    perParent.push(await selectChanges(repo, await diffTrees(repo, parent, request.tree, request.pathspec), settings));
  }
  const [first = [], ...others] = perParent;
  const byPath = others.map((changes) => new Map(changes.map((change) => [change.path, change])));
  const files = first.flatMap((change): CombinedChange[] => {
    const rest = byPath.flatMap((changes) => changes.get(change.path) ?? []);
    return rest.length === others.length ? [[change, ...rest]] : [];
  });
  const formats = settings.formats.filter((format) => /^(numstat|stat|shortstat|summary)$/.test(format));
  const counts = formats.length ? await formatDiff(git, first, { ...settings, formats }) : undefined;
  return formatCombinedChanges(git, files, settings, request.dense, counts);
}
