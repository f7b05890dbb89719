import type { ParsedOptions } from '../../shell/options.ts';
import { decode } from '../../text/bytes.ts';
import { joinLines, splitLines } from '../../text/lines.ts';
import { defaultNotesRef, fullNotesRef, readNotes, USUAL_NOTES_REF } from '../repository/notes.ts';
import type { Repository } from '../repository/repository.ts';
import type { Oid } from '../store/objects/format.ts';
import { wildmatch } from '../store/wildmatch.ts';

/** The text of an object's notes, by the ref that holds each. */
export type ShownNotes = ReadonlyMap<Oid, ReadonlyMap<string, string>>;

function refPatterns(repo: Repository, options: ParsedOptions, showsUnasked: boolean): string[] {
  const usual = [defaultNotesRef(repo), ...repo.config.getAll('notes.displayRef')];
  const asked = options.given.filter(({ key }) => key === 'notes');
  if (!asked.length) return showsUnasked ? usual : [];
  return asked.slice(asked.findLastIndex(({ negated }) => negated) + 1).flatMap(({ flag, value }) => {
    if (value === undefined) return usual;
    return [...(flag === '--show-notes' ? usual : []), fullNotesRef(value)];
  });
}

/** Follows `--notes`, `--show-notes` and `--no-notes`. */
export async function readShownNotes(
  repo: Repository,
  options: ParsedOptions,
  showsUnasked: boolean,
): Promise<ShownNotes> {
  const names = repo.refs.list('refs/notes/').map(({ name }) => name);
  const patterns = refPatterns(repo, options, showsUnasked);
  const shown = new Map<Oid, Map<string, string>>();
  for (const ref of new Set(patterns.flatMap((pattern) => names.filter((name) => wildmatch(pattern, name))))) {
    for (const [object, blob] of await readNotes(repo, ref)) {
      shown.set(object, (shown.get(object) ?? new Map()).set(ref, decode(await repo.objects.readBlob(blob))));
    }
  }
  return shown;
}

/** What follows the message in the named layouts. */
export function formatNotes(notes: ShownNotes, commit: Oid): string {
  const blocks = [...(notes.get(commit) ?? [])].map(([ref, text]) => {
    const title = ref === USUAL_NOTES_REF ? 'Notes' : `Notes (${ref.slice('refs/notes/'.length)})`;
    return `\n${title}:\n${joinLines(splitLines(text).map((line) => `    ${line}`))}`;
  });
  return blocks.join('');
}
