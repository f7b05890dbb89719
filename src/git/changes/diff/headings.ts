// A heading is the line that starts a function or section; git shows the nearest one after each hunk's `@@`.
import type { Hunk, Surroundings } from '../../../diff/hunks.ts';
import { type Edit, isBlankLine, WHITESPACE_KEYS } from '../../../diff/lines.ts';
import { decode, encode } from '../../../text/bytes.ts';
import { compilePosixRegex, RegexSyntaxError } from '../../../text/posix-regex.ts';
import type { Config } from '../../store/config/config.ts';
import { fatal } from '../../store/failure.ts';

/** The text to show for a line that is a heading. */
export type HeadingFinder = (line: string) => string | undefined;

const MAX_HEADING_BYTES = 80;
const DEFAULT_HEADING = /^[A-Za-z_$].*/s;
/** For `diff=NAME` in .gitattributes. Other languages get the default. */
const HEADINGS_BY_DRIVER: ReadonlyMap<string, RegExp> = new Map([
  ['python', /(?<=^[ \t]*)(?:class|def|async[ \t]+def)[ \t].*/s],
  ['ruby', /(?<=^[ \t]*)(?:class|def|module)[ \t].*/s],
  ['markdown', /^ {0,3}#{1,6}[ \t].*/s],
]);

/** One expression a line; the first that matches decides, and one that starts with `!` rules the line out. */
function configuredFinder(setting: string): HeadingFinder {
  const rules = setting.split('\n').map((rule) => {
    try {
      return { excludes: rule[0] === '!', pattern: compilePosixRegex(rule.replace(/^!/, ''), { syntax: 'extended' }) };
    } catch (error) {
      throw error instanceof RegexSyntaxError ? fatal(`Invalid regexp to look for hunk header: ${rule}`) : error;
    }
  });
  return (line) => {
    for (const { excludes, pattern } of rules) {
      const match = line.replace(/\r?\n$/, '').match(pattern);
      if (match) return excludes ? undefined : (match[1] ?? match[0]);
    }
    return undefined;
  };
}

export function headingFinder(config: Config | undefined, driver: string | boolean | undefined): HeadingFinder {
  const setting = typeof driver === 'string' ? config?.get(`diff.${driver}.xfuncname`) : undefined;
  if (setting !== undefined) return configuredFinder(setting);
  const pattern = HEADINGS_BY_DRIVER.get(String(driver)) ?? DEFAULT_HEADING;
  return (line) => pattern.exec(line)?.[0];
}

function shorten(heading: string): string {
  const cut = decode(encode(heading.slice(0, MAX_HEADING_BYTES)).subarray(0, MAX_HEADING_BYTES));
  return WHITESPACE_KEYS['at-eol'](cut).replace(/[\udc80-\udcff].*/su, '');
}

/** The heading above each hunk, or the empty string. */
export function hunkHeadings(hunks: readonly Hunk[], oldLines: readonly string[], find: HeadingFinder): string[] {
  let heading = '';
  let searched = 0;
  return hunks.map(({ oldStart }) => {
    let found: string | undefined;
    for (let at = oldStart - 1; at >= searched && found === undefined; at--) found = find(oldLines[at] as string);
    searched = oldStart;
    if (found !== undefined) heading = shorten(found);
    return heading;
  });
}

/** For `--function-context`: from the comment above the function that an edit is in to its last line of text. */
export function enclosingFunction(
  oldLines: readonly string[],
  newLines: readonly string[],
  find: HeadingFinder,
): (edit: Edit) => Surroundings {
  const isHeading = (line: string): boolean => find(line) !== undefined;
  const headings = oldLines.map(isHeading);
  const headingAbove: number[] = [];
  const headingBelow = new Int32Array(oldLines.length + 1).fill(-1);
  for (let at = 0; at <= oldLines.length; at++) headingAbove.push(headings[at] ? at : (headingAbove.at(-1) ?? 0));
  for (let at = oldLines.length - 1; at >= 0; at--)
    headingBelow[at] = headings[at] ? at : (headingBelow[at + 1] as number);
  const isBlank = (at: number): boolean => isBlankLine(oldLines[at] as string);
  return ({ oldStart, oldEnd, newStart }) => {
    const appendsFunction = oldStart === oldLines.length && newLines.slice(newStart).some(isHeading);
    let start = appendsFunction ? oldStart : (headingAbove[oldStart] as number);
    while (!appendsFunction && start > 0 && !isBlank(start - 1) && !headings[start - 1]) start--;
    let end = headingBelow[oldEnd] as number;
    while (end > 0 && isBlank(end - 1)) end--;
    return { start, end: end < 0 ? oldLines.length : end, joinsFrom: headingAbove[oldStart] as number };
  };
}
