import { isBlankLine } from '../../../diff/lines.ts';
import type { PatchHunk, PatchLine } from '../../../diff/parse-hunk.ts';
import type { Git } from '../../repository/invocation.ts';
import { failure } from '../../store/failure.ts';
import { describeWhitespaceErrors, fixWhitespace, type WhitespaceRules, whitespaceRules } from '../diff/whitespace.ts';
import type { FilePatch } from './parse.ts';

const ACTIONS = ['nowarn', 'warn', 'fix', 'strip', 'error', 'error-all'];
const MAX_SHOWN = 5;

function addedBlankEnd({ lines }: PatchHunk): PatchLine[] {
  const lastText = lines.findLastIndex(({ sign, text }) => sign === '-' || !isBlankLine(text));
  return lines.slice(lastText + 1).filter(({ sign }) => sign === '+');
}

/** What `git apply --whitespace` does about the whitespace errors that patches add. */
export class WhitespacePolicy {
  /** The name of the patch being read. */
  source = '';
  private errors = 0;
  private fixed = 0;
  private readonly rules: WhitespaceRules;

  constructor(
    private readonly git: Git,
    private readonly action: string,
    private readonly silent: boolean,
  ) {
    if (!ACTIONS.includes(action)) throw failure(`unrecognized whitespace option '${action}'`, 129);
    this.rules = whitespaceRules(git.config);
  }

  get fixes(): boolean {
    return this.action === 'fix' || this.action === 'strip';
  }

  get forbids(): boolean {
    return this.action.startsWith('error') && this.errors > 0;
  }

  /** Reports the patch's errors, and gives it back without them if they are to be fixed. */
  inspect(patch: FilePatch): FilePatch {
    const inspectLine = (line: PatchLine): PatchLine => {
      const problems = line.sign === '+' && describeWhitespaceErrors(line.text, this.rules);
      if (problems) this.record(line, problems, line.text.replace(/\n$/, ''));
      if (!problems || !this.fixes) return line;
      this.fixed++;
      return { ...line, text: fixWhitespace(line.text, this.rules) };
    };
    return { ...patch, hunks: patch.hunks.map((hunk) => ({ ...hunk, lines: hunk.lines.map(inspectLine) })) };
  }

  /** For a hunk that went in at the end of its file: how many blank lines to take off again. */
  inspectEnd(hunk: PatchHunk): number {
    const blanks = this.rules.enabled.has('blank-at-eof') ? addedBlankEnd(hunk) : [];
    if (blanks[0]) this.record(blanks[0], 'new blank line at EOF', '+');
    return this.fixes ? blanks.length : 0;
  }

  conclude(): void {
    const { git, errors, fixed, action } = this;
    if (errors === 0) return;
    const hidden = action === 'error-all' ? 0 : errors - MAX_SHOWN;
    if (hidden > 0 && !this.silent) git.warn(`squelched ${hidden} whitespace error${hidden === 1 ? '' : 's'}`);
    const summary = `${errors} ${errors === 1 ? 'line adds' : 'lines add'} whitespace errors.`;
    if (this.forbids) throw failure(summary, 128);
    if (this.silent) return;
    git.warn(fixed ? `${fixed} line${fixed === 1 ? '' : 's'} applied after fixing whitespace errors.` : summary);
  }

  private record({ number }: PatchLine, problems: string, shown: string): void {
    if (this.action === 'nowarn') return;
    this.errors++;
    if (this.silent || (this.errors > MAX_SHOWN && this.action !== 'error-all')) return;
    this.git.tell(`${this.source}:${number}: ${problems}.\n${shown}`);
  }
}
