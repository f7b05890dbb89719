import { formatHunkHeader, formatHunkLine, type HunkLine, hunkLines, NO_NEWLINE_NOTE } from '../../../diff/hunks.ts';
import { isBlankLine } from '../../../diff/lines.ts';
import { findMovedLines } from '../../../diff/moved.ts';
import { NULL_DEVICE } from '../../../fs/volume.ts';
import { changeBetween, type FileChange } from '../../changes/diff/changes.ts';
import type { FileDiff } from '../../changes/diff/file-diff.ts';
import { hunkHeadings } from '../../changes/diff/headings.ts';
import type { DiffPalette } from '../../changes/diff/settings.ts';
import {
  findNewBlankEnd,
  paintWhitespaceErrors,
  type WhitespaceRules,
  whitespaceRules,
} from '../../changes/diff/whitespace.ts';
import { fatal } from '../../store/failure.ts';
import { formatMode, Mode, type Oid, ZERO_OID } from '../../store/objects/format.ts';
import { compileDiffRegex } from './options.ts';
import type { DiffPrinter } from './printer.ts';
import { paintLine } from './printer.ts';
import { formatWordHunk } from './words.ts';

type MovedLines = ReadonlyMap<HunkLine, boolean>;

/** The two names with their prefixes; a side that is missing takes the other's name. */
function labelsOf(printer: DiffPrinter, { path, before }: FileChange): [string, string] {
  const { prefixes, reverse } = printer.settings;
  const label = (prefix: string, name: string): string => printer.quote(prefix + name.replace(/^\//, ''));
  return [label(prefixes[reverse ? 1 : 0], before?.path ?? path), label(prefixes[reverse ? 0 : 1], path)];
}

function extendedHeaders(printer: DiffPrinter, change: FileChange, fullIds: boolean): string[] {
  const { status, path, before, after, similarity } = change;
  const lines: string[] = [];
  if (!before && after) lines.push(`new file mode ${formatMode(after.mode)}`);
  if (before && !after) lines.push(`deleted file mode ${formatMode(before.mode)}`);
  if (before && after && before.mode !== after.mode) {
    lines.push(`old mode ${formatMode(before.mode)}`, `new mode ${formatMode(after.mode)}`);
  }
  if (before && similarity !== undefined) {
    const verb = status === 'C' ? 'copy' : 'rename';
    lines.push(
      `similarity index ${similarity}%`,
      `${verb} from ${printer.quote(before.path)}`,
      `${verb} to ${printer.quote(path)}`,
    );
  }
  if (before?.oid !== after?.oid) {
    const id = (oid: Oid = ZERO_OID): string => (fullIds ? oid : printer.shortId(oid));
    const mode = before && before.mode === after?.mode ? ` ${formatMode(before.mode)}` : '';
    lines.push(`index ${id(before?.oid)}..${id(after?.oid)}${mode}`);
  }
  return lines;
}

export function paintHunkHeader(ranges: string, heading: string, { frag, context, func, reset }: DiffPalette): string {
  return `${frag}${ranges}${reset}${heading && `${context} ${reset}${func}${heading}${reset}`}\n`;
}

export function colorOfSign(sign: string, palette: DiffPalette): string {
  return sign === '+' ? palette.new : sign === '-' ? palette.old : palette.context;
}

/** `rules` is given when whitespace errors are to show. */
function paintHunkLine(
  line: HunkLine,
  color: string,
  palette: DiffPalette,
  rules: WhitespaceRules | undefined,
  isBlankEnd: boolean,
): string {
  const content = line.text.replace(/\n$/, '');
  const note = content === line.text ? paintLine(palette.context, NO_NEWLINE_NOTE, palette) : '';
  if (!rules || !palette.whitespace) return paintLine(color, line.sign + content, palette) + note;
  if (isBlankEnd) return paintLine(palette.whitespace, line.sign + content, palette) + note;
  return `${color}${line.sign}${palette.reset}${paintWhitespaceErrors(content, rules, color, palette)}\n${note}`;
}

/** Gives a function that writes one hunk's lines, given the number of the first in the new text. */
export function linePainter(
  printer: DiffPrinter,
  diff: FileDiff,
  moved?: MovedLines,
): (lines: readonly HunkLine[], at: number) => string {
  const { settings, palette, git } = printer;
  const { wordDiff: mode, wordPattern } = settings;
  if (mode) {
    const invalid = (): Error => fatal(`invalid regular expression: ${wordPattern}`);
    const pattern = wordPattern === undefined ? undefined : compileDiffRegex(wordPattern, invalid);
    return (lines) => formatWordHunk(lines, { mode, pattern, palette });
  }
  if (!settings.color) return (lines) => lines.map(formatHunkLine).join('');
  const rules = whitespaceRules(git.config);
  const blankEnd = findNewBlankEnd(diff.oldLines, diff.newLines, rules) ?? Infinity;
  return (lines, start) => {
    let at = start;
    const paintNext = (line: HunkLine): string => {
      if (line.sign !== '-') at++;
      const isBlankEnd = line.sign === '+' && at > blankEnd && isBlankLine(line.text);
      const alternates = moved?.get(line);
      const slot = `${line.sign === '+' ? 'new' : 'old'}Moved${alternates ? 'Alternative' : ''}` as const;
      return paintHunkLine(
        line,
        alternates === undefined ? colorOfSign(line.sign, palette) : palette[slot],
        palette,
        settings.highlightedSigns.includes(line.sign) ? rules : undefined,
        isBlankEnd,
      );
    };
    return lines.map(paintNext).join('');
  };
}

/** Everything that comes before a file's first hunk. */
export async function formatFileHeader(printer: DiffPrinter, change: FileChange): Promise<string> {
  const { settings, palette } = printer;
  const { before, after } = change;
  const diff = await printer.compareForReading(change);
  const [oldLabel, newLabel] = labelsOf(printer, change);
  const extended = extendedHeaders(printer, change, !!settings.fullIndex || (!!settings.binary && diff.isBinary));
  const header = [`diff --git ${oldLabel} ${newLabel}`, ...extended].map((line) => printer.meta(line)).join('');
  const [from, to] = [before ? oldLabel : NULL_DEVICE, after ? newLabel : NULL_DEVICE];
  if (settings.omitsDeletedContent && !after) return header;
  if (diff.isBinary && before?.oid !== after?.oid) {
    if (!settings.binary) return `${header}Binary files ${from} and ${to} differ\n`;
    return header + (await import('../../changes/diff/binary.ts')).formatBinaryPatch(diff.oldData, diff.newData);
  }
  // With whitespace ignored, a changed file may have nothing to show.
  if (diff.hunks.length === 0) return extended.some((line) => !line.startsWith('index')) ? header : '';
  const nameLine = (signs: string, label: string): string =>
    `${palette.meta}${signs} ${label}${palette.reset}${label.includes(' ') ? '\t' : ''}\n`;
  return header + nameLine('---', from) + nameLine('+++', to);
}

/** A patch cannot turn a file into a symlink or back, so it deletes one and creates the other. */
export function splitTypeChange(change: FileChange): FileChange[] {
  if (change.status !== 'T') return [change];
  return [changeBetween(change.before, undefined), changeBetween(undefined, change.after)];
}

export async function formatPatch(printer: DiffPrinter, changes: readonly FileChange[]): Promise<string> {
  const { color, colorMoved, omitsDeletedContent } = printer.settings;
  const files: { header: string; diff?: FileDiff; hunks: HunkLine[][] }[] = [];
  for (const change of changes.flatMap(splitTypeChange)) {
    if (printer.settings.submodule && change.status !== 'U' && (change.after ?? change.before)?.mode === Mode.gitlink) {
      const { formatSubmoduleChange } = await import('./submodule.ts');
      files.push({ header: await formatSubmoduleChange(printer, change, formatPatch), hunks: [] });
      continue;
    }
    const header = change.status === 'U' ? `* Unmerged path ${change.path}\n` : await formatFileHeader(printer, change);
    const hasBody = change.status !== 'U' && (change.after || !omitsDeletedContent);
    const diff = hasBody ? await printer.compareForReading(change) : undefined;
    files.push({ header, diff, hunks: diff?.hunks.map((hunk) => hunkLines(hunk, diff.oldLines, diff.newLines)) ?? [] });
  }
  const moved =
    color && colorMoved
      ? findMovedLines(
          files.flatMap(({ hunks }) => hunks),
          colorMoved,
        )
      : undefined;
  const texts = files.map(({ header, diff, hunks }) => {
    if (!diff) return header;
    const headings = hunkHeadings(diff.hunks, diff.oldLines, diff.findHeading);
    const paintLines = linePainter(printer, diff, moved);
    const bodies = diff.hunks.map(
      (hunk, i) =>
        paintHunkHeader(formatHunkHeader(hunk), headings[i] ?? '', printer.palette) +
        paintLines(hunks[i] ?? [], hunk.newStart),
    );
    return header + bodies.join('');
  });
  return texts.join('');
}
