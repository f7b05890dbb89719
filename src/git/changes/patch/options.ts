import type { OptionTable, ParsedOptions } from '../../../shell/options.ts';
import type { Git } from '../../repository/invocation.ts';
import { failure } from '../../store/failure.ts';
import { wildmatch } from '../../store/wildmatch.ts';
import { type FilePatch, parsePatches } from './parse.ts';

/** The options of `git apply` that `git am` takes too, and passes on. */
export const MATCHING_OPTIONS = {
  strip: ['-p <n>', 'drop this many leading folders from the names in the patch'],
  directory: ['--directory <folder>', 'put this folder before the names in the patch'],
  exclude: ['--exclude <pattern>', 'leave out the files that match'],
  include: ['--include <pattern>', 'take only the files that match'],
  context: ['-C <n>', 'make do with this many matching lines around each change'],
  ignoreWhitespace: ['--ignore-space-change, --ignore-whitespace', 'let context differ in whitespace'],
  whitespace: ['--whitespace <action>', 'on whitespace errors: nowarn, warn, fix, error or error-all'],
  reject: ['--reject', 'apply the hunks that fit and put the others in .rej files'],
} as const satisfies OptionTable;

type MatchingKey = keyof typeof MATCHING_OPTIONS;

export function readCount<Key extends string>(
  options: ParsedOptions<Key | MatchingKey>,
  key: 'strip' | 'context',
): number | undefined {
  const value = options.value(key);
  if (value === undefined) return undefined;
  if (!/^\d+$/.test(value)) throw failure(`switch \`${key === 'strip' ? 'p' : 'C'}' expects a numerical value`, 129);
  return Number(value);
}

/** Parses the text, and sets aside the patches for files outside the working folder or ruled out by the options. */
export function selectPatches<Key extends string>(
  git: Git,
  options: ParsedOptions<Key | MatchingKey>,
  text: string,
  recount = false,
): { selected: FilePatch[]; skipped: FilePatch[] } {
  const prefix = git.findRepo()?.prefix ?? '';
  const root = options.value('directory')?.replace(/(?<=[^/])$/, '/');
  const patches = parsePatches(text, { strip: readCount(options, 'strip'), root, prefix, recount });
  const rules = options.given.filter(({ key }) => key === 'include' || key === 'exclude');
  const isWanted = ({ path }: FilePatch): boolean => {
    const rule = rules.find(({ value }) => wildmatch(value ?? '', path));
    return path.startsWith(prefix) && (rule ? rule.key === 'include' : !options.has('include'));
  };
  return { selected: patches.filter(isWanted), skipped: patches.filter((patch) => !isWanted(patch)) };
}
