import type { VNode } from 'preact';
import { diffLines } from '../../diff/lines.ts';
import type { FilePlace, FileRow } from '../../session/protocol.ts';
import { splitLines } from '../../text/lines.ts';
import type { TerminalSession } from '../connection/terminal-session.ts';
import { type ListedLine, Listing, MAX_LISTED_LINES } from './listing.tsx';
import { PLACE_NAMES, versionLetter } from './versions.ts';

/** One line more than is listed, so that the listing can tell that it is cut short. */
const linesOf = (text: string): string[] => splitLines(text).slice(0, MAX_LISTED_LINES + 1);

/** The whole of a version, with the lines of the committed one that it lacks. */
function compare(committed: string, text: string): ListedLine[] {
  const [before, after] = [linesOf(committed), linesOf(text)];
  const mark = (lines: string[], sign: string, kind?: ListedLine['kind']): ListedLine[] =>
    lines.map((line) => ({ text: `${sign} ${line}`, kind }));
  const listed: ListedLine[] = [];
  let reached = 0;
  for (const edit of diffLines(before, after)) {
    listed.push(
      ...mark(after.slice(reached, edit.newStart), ' '),
      ...mark(before.slice(edit.oldStart, edit.oldEnd), '−', 'removed'),
      ...mark(after.slice(edit.newStart, edit.newEnd), '+', 'added'),
    );
    reached = edit.newEnd;
  }
  return [...listed, ...mark(after.slice(reached), ' ')];
}

function explainAbsence(row: FileRow, place: FilePlace): string {
  if (row[place]) return 'Not a text file.';
  return row.conflicted && place === 'index' ? 'Unmerged, until you git add the file.' : 'The file is not here.';
}

/** A column for each version, headed by all the places that hold it. */
export async function loadFileVersions(
  session: TerminalSession,
  row: FileRow,
  places: readonly FilePlace[],
): Promise<VNode> {
  const texts = await Promise.all(places.map((place) => session.ask((api) => api.readVersion(row.path, place))));
  const committed = texts[places.indexOf('head')] ?? '';
  const shownAs = places.map((place) => row[place] ?? explainAbsence(row, place));
  const columns = places.map((place, at) => {
    if (shownAs.indexOf(shownAs[at] ?? '') < at) return undefined;
    const [text, letter] = [texts[at], versionLetter(row, place)];
    const holders = places.filter((_, other) => shownAs[other] === shownAs[at]);
    return (
      <div key={place}>
        <h3>
          {holders.map((holder) => PLACE_NAMES[holder]).join(' = ')} {letter && <span>version {letter}</span>}
        </h3>
        {text ? (
          <Listing lines={compare(committed, text)} />
        ) : (
          <p>{text === '' ? 'Empty.' : explainAbsence(row, place)}</p>
        )}
      </div>
    );
  });
  return <div class="versions">{columns}</div>;
}
