import type { FileChange } from '../../changes/diff/changes.ts';
import {
  describeWhitespaceErrors,
  findNewBlankEnd,
  paintWhitespaceErrors,
  whitespaceRules,
} from '../../changes/diff/whitespace.ts';
import type { DiffPrinter } from './printer.ts';

const CONFLICT_MARKER = /^([<=>|])\1{6}(\s|$)/;

/** `--check`: what is wrong with the lines that a change adds. */
export async function formatCheck(printer: DiffPrinter, change: FileChange): Promise<string> {
  if (change.status === 'U') return '';
  const { palette } = printer;
  const { hunks, oldLines, newLines } = await printer.compare(change);
  const rules = whitespaceRules(printer.git.config);
  let report = '';
  for (const { newStart, newEnd } of hunks.flatMap((hunk) => hunk.edits)) {
    for (let at = newStart; at < newEnd; at++) {
      const line = (newLines[at] as string).replace(/\n$/, '');
      if (CONFLICT_MARKER.test(line)) report += `${change.path}:${at + 1}: leftover conflict marker\n`;
      const errors = describeWhitespaceErrors(line, rules);
      if (!errors) continue;
      const shown = paintWhitespaceErrors(line, rules, palette.new, palette);
      report += `${change.path}:${at + 1}: ${errors}.\n${palette.new}+${palette.reset}${shown}\n`;
    }
  }
  const blankEnd = findNewBlankEnd(oldLines, newLines, rules);
  return blankEnd === undefined ? report : `${report}${change.path}:${blankEnd + 1}: new blank line at EOF.\n`;
}
