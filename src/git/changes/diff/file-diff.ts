import { groupHunks, type Hunk } from '../../../diff/hunks.ts';
import { diffLines, type Edit, isBinary, isBlankLine } from '../../../diff/lines.ts';
import { decode } from '../../../text/bytes.ts';
import { splitKeepingEnds } from '../../../text/lines.ts';
import { attributesOf } from '../../repository/attributes.ts';
import type { Repository } from '../../repository/repository.ts';
import { type FileChange, readContent } from './changes.ts';
import { enclosingFunction, type HeadingFinder, headingFinder } from './headings.ts';
import type { DiffSettings } from './settings.ts';

/** The contents of one changed file, compared. */
export interface FileDiff {
  readonly oldData: Uint8Array;
  readonly newData: Uint8Array;
  /** A binary file has no lines and no hunks. */
  readonly isBinary: boolean;
  readonly oldLines: readonly string[];
  readonly newLines: readonly string[];
  readonly hunks: readonly Hunk[];
  readonly findHeading: HeadingFinder;
}

function ignorableTest(
  oldLines: readonly string[],
  newLines: readonly string[],
  { ignoreBlankLines, ignoreWhitespace, ignoredLines = [] }: DiffSettings,
): ((edit: Edit) => boolean) | undefined {
  if (!ignoreBlankLines && ignoredLines.length === 0) return undefined;
  const isBlank = (line: string): boolean => (ignoreWhitespace ? isBlankLine(line) : line === '\n');
  const isMatched = (line: string): boolean => ignoredLines.some((pattern) => line.search(pattern) >= 0);
  return (edit) => {
    const lines = [...oldLines.slice(edit.oldStart, edit.oldEnd), ...newLines.slice(edit.newStart, edit.newEnd)];
    return (!!ignoreBlankLines && lines.every(isBlank)) || lines.every(isMatched);
  };
}

/** `driver` is the path's `diff` attribute, which can force either answer. */
export function countsAsBinary(driver: string | boolean | undefined, contents: readonly Uint8Array[]): boolean {
  return typeof driver === 'boolean' ? !driver : contents.some(isBinary);
}

export async function compareContents(
  repo: Repository | undefined,
  { path, before, after }: FileChange,
  settings: DiffSettings,
): Promise<FileDiff> {
  const oldData = await readContent(repo, before);
  const newData = await readContent(repo, after);
  const driver = repo && attributesOf(repo, (settings.relativeTo ?? '') + path).get('diff');
  const binary = !settings.text && countsAsBinary(driver, [oldData, newData]);
  const oldLines = binary ? [] : splitKeepingEnds(decode(oldData));
  const newLines = binary ? [] : splitKeepingEnds(decode(newData));
  const findHeading = headingFinder(repo?.config, driver);
  const hunks = groupHunks(diffLines(oldLines, newLines, settings), oldLines.length, {
    context: settings.context,
    interHunkContext: settings.interHunkContext,
    isIgnorable: ignorableTest(oldLines, newLines, settings),
    surroundings: settings.functionContext ? enclosingFunction(oldLines, newLines, findHeading) : undefined,
  });
  return { oldData, newData, isBinary: binary, oldLines, newLines, hunks, findHeading };
}
