// Splitting, editing and rejoining the hunks that `-p` offers.
import { formatHunkLine } from '../../../diff/hunks.ts';
import {
  CorruptHunk,
  contextOf,
  formatRanges,
  newSide,
  oldSide,
  type PatchHunk,
  parseHunk,
  reverseHunk,
} from '../../../diff/parse-hunk.ts';
import { splitKeepingEnds } from '../../../text/lines.ts';
import { launchEditor } from '../../repository/editor.ts';
import type { Git } from '../../repository/invocation.ts';
import { commentOut } from '../../repository/message/message.ts';
import type { PatchModeRules } from './modes.ts';

const EDIT_FILE = 'addp-hunk-edit.diff';

/** One hunk for each run of changed lines; the context between two runs goes to both. */
export function splitHunk(hunk: PatchHunk): PatchHunk[] {
  const { lines } = hunk;
  const isChange = (at: number): boolean => (lines[at]?.sign ?? ' ') !== ' ';
  const pieces: PatchHunk[] = [];
  let { oldStart, newStart, heading } = hunk;
  for (let start = 0, at = 0; at < lines.length; ) {
    while (at < lines.length && !isChange(at)) at++;
    while (isChange(at)) at++;
    const changesEnd = at;
    while (at < lines.length && !isChange(at)) at++;
    pieces.push({ oldStart, newStart, heading, lines: lines.slice(start, at) });
    oldStart += oldSide(lines.slice(start, changesEnd)).length;
    newStart += newSide(lines.slice(start, changesEnd)).length;
    heading = '';
    start = changesEnd;
  }
  return pieces;
}

/** The chosen hunks as one patch: overlapping ones joined, and numbered as if the others had never been. */
export function assembleHunks(chosen: readonly PatchHunk[], reverse: boolean): PatchHunk[] {
  const joined: PatchHunk[] = [];
  for (const hunk of reverse ? chosen.map(reverseHunk) : chosen) {
    const last = joined.at(-1);
    const overlap = last ? last.oldStart + oldSide(last.lines).length - hunk.oldStart : 0;
    if (last && overlap > 0 && overlap <= contextOf(hunk.lines).leading) {
      joined[joined.length - 1] = { ...last, lines: last.lines.concat(hunk.lines.slice(overlap)) };
    } else joined.push(hunk);
  }
  let drift = 0;
  return joined.map((hunk) => {
    const newStart = hunk.oldStart + drift;
    drift += newSide(hunk.lines).length - oldSide(hunk.lines).length;
    return { ...hunk, newStart };
  });
}

function editingGuide({ reverse, gerund }: PatchModeRules, comment: string): string {
  const [kept, dropped] = reverse ? '+-' : '-+';
  return `---
To remove '${kept}' lines, make them ' ' lines (context).
To remove '${dropped}' lines, delete them.
Lines starting with ${comment} will be removed.
If the patch applies cleanly, the edited hunk will immediately be marked for ${gerund}.
If it does not apply cleanly, you will be given an opportunity to
edit again.  If all lines of the hunk are removed, then the edit is
aborted and the hunk is left unchanged.
`;
}

/** Opens the hunk in the editor. What is wrong with a `broken` result has been said. */
export async function editHunk(
  git: Git,
  hunk: PatchHunk,
  rules: PatchModeRules,
): Promise<PatchHunk | 'abandoned' | 'broken'> {
  const { repo, commentChar } = git;
  const header = `@@ ${formatRanges(hunk)} @@${hunk.heading}\n`;
  const title = commentOut('Manual hunk edit mode -- see bottom for a quick guide.\n', commentChar);
  const guide = commentOut(editingGuide(rules, commentChar), commentChar);
  repo.writeState(EDIT_FILE, title + header + hunk.lines.map(formatHunkLine).join('') + guide);
  const text = await launchEditor(git, repo.statePath(EDIT_FILE));
  repo.removeState(EDIT_FILE);
  if (text === undefined) return 'broken';
  const lines = splitKeepingEnds(text.replace(/(?<=[^\n])$/, '\n')).filter((line) => !line.startsWith(commentChar));
  if (lines.length === 0) return 'abandoned';
  if (!lines[0]?.startsWith('@')) lines.unshift(header);
  try {
    const edited = parseHunk(lines, 0, true);
    if (edited.next < lines.length) throw new CorruptHunk(edited.next + 1);
    return edited.hunk;
  } catch (error) {
    if (!(error instanceof CorruptHunk)) throw error;
    git.error(error.lineNumber === 1 ? 'could not parse hunk header' : error.message);
    return 'broken';
  }
}
