import { isBlankLine } from '../../../diff/lines.ts';
import type { Config } from '../../store/config/config.ts';
import type { DiffPalette } from './settings.ts';

/** What `core.whitespace` counts as an error. */
export interface WhitespaceRules {
  readonly enabled: ReadonlySet<string>;
  readonly tabWidth: number;
}

export function whitespaceRules(config: Config): WhitespaceRules {
  const enabled = new Set(['blank-at-eol', 'blank-at-eof', 'space-before-tab']);
  let tabWidth = 8;
  for (const word of (config.get('core.whitespace') ?? '').split(/[\s,]+/)) {
    const name = word.replace(/^-/, '');
    tabWidth = Number(/^tabwidth=(\d+)$/.exec(name)?.[1]) || tabWidth;
    for (const rule of name === 'trailing-space' ? ['blank-at-eol', 'blank-at-eof'] : [name]) {
      if (name === word) enabled.add(rule);
      else enabled.delete(rule);
    }
  }
  return { enabled, tabWidth };
}

interface Piece {
  readonly text: string;
  readonly role: 'indent' | 'text' | 'ending' | 'error';
  readonly problem?: string;
}

const PROBLEMS = ['trailing whitespace', 'space before tab in indent', 'indent with spaces', 'tab in indent'] as const;
const [TRAILING, SPACE_BEFORE_TAB, SPACE_INDENT, TAB_INDENT] = PROBLEMS;

function dissect(line: string, { enabled, tabWidth }: WhitespaceRules): Piece[] {
  const ending = (enabled.has('cr-at-eol') ? /\r?\n?$/ : /\n?$/).exec(line)?.[0] ?? '';
  const content = line.slice(0, line.length - ending.length);
  const trailing = (enabled.has('blank-at-eol') && /(?<![ \t\r])[ \t\r]+$/.exec(content)?.[0]) || '';
  const body = content.slice(0, content.length - trailing.length);
  const pieces: Piece[] = [];
  const add = (text: string, role: Piece['role'], problem?: string | false): void => {
    if (text) pieces.push(problem ? { text, role: 'error', problem } : { text, role });
  };
  let at = 0;
  for (const [step, spaces = ''] of body.matchAll(/( *)\t/gy)) {
    const isMixed = spaces !== '' && enabled.has('space-before-tab');
    add(spaces, 'indent', isMixed && SPACE_BEFORE_TAB);
    add('\t', 'indent', !isMixed && enabled.has('tab-in-indent') && TAB_INDENT);
    at += step.length;
  }
  const spaces = /^ */.exec(body.slice(at))?.[0] ?? '';
  if (enabled.has('indent-with-non-tab') && spaces.length >= tabWidth) {
    add(spaces, 'indent', SPACE_INDENT);
    at += spaces.length;
  }
  add(body.slice(at), 'text');
  add(trailing, 'text', TRAILING);
  add(ending, 'ending');
  return pieces;
}

/** Git's words for what is wrong with a line, or the empty string. */
export function describeWhitespaceErrors(line: string, rules: WhitespaceRules): string {
  const pieces = dissect(line, rules);
  return PROBLEMS.filter((problem) => pieces.some((piece) => piece.problem === problem)).join(', ');
}

export function paintWhitespaceErrors(
  line: string,
  rules: WhitespaceRules,
  color: string,
  palette: DiffPalette,
): string {
  const paintPiece = ({ text, role }: Piece): string =>
    role === 'error'
      ? palette.whitespace + text + palette.reset
      : role === 'text'
        ? color + text + palette.reset
        : text;
  return dissect(line, rules).map(paintPiece).join('');
}

/** The line as `git apply --whitespace=fix` leaves it. */
export function fixWhitespace(line: string, rules: WhitespaceRules): string {
  const fixPiece = ({ text, problem }: Piece): string => {
    if (problem === TAB_INDENT) return ' '.repeat(rules.tabWidth);
    if (problem === TRAILING || !problem) return problem ? '' : text;
    const tabs = '\t'.repeat(Math.floor(text.length / rules.tabWidth));
    return problem === SPACE_INDENT ? tabs + ' '.repeat(text.length % rules.tabWidth) : tabs;
  };
  return dissect(line, rules).map(fixPiece).join('');
}

/** Where the blank lines that end the new text begin, if it has more of them than the old. */
export function findNewBlankEnd(
  oldLines: readonly string[],
  newLines: readonly string[],
  rules: WhitespaceRules,
): number | undefined {
  const blankEnd = (lines: readonly string[]): number =>
    lines.length - 1 - lines.findLastIndex((line, at) => !isBlankLine(line) || (at === 0 && line.length <= 2));
  const blanks = blankEnd(newLines);
  return rules.enabled.has('blank-at-eof') && blanks > blankEnd(oldLines) ? newLines.length - blanks : undefined;
}
