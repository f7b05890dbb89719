import type { FilePlace, FileRow } from '../../session/protocol.ts';

export const PLACE_NAMES: Readonly<Record<FilePlace, string>> = {
  work: 'Work tree',
  index: 'Index',
  head: 'HEAD',
  stash: 'Stash',
};

/** In the order in which a change travels. */
export function placesOf(hasStash: boolean): FilePlace[] {
  return hasStash ? ['work', 'index', 'head', 'stash'] : ['work', 'index', 'head'];
}

/** Which of the file's versions a place holds, from A. The committed one comes first, so its letter stays put. */
export function versionLetter(row: FileRow, place: FilePlace): string | undefined {
  const versions = [...new Set([row.head, row.index, row.work, row.stash])].filter(Boolean);
  return 'ABCD'[versions.indexOf(row[place])];
}

/** In the words of `git status`. */
export function describeState({ work, index, head, stash, conflicted }: FileRow): string {
  if (conflicted) return 'in conflict';
  const staged = index !== head && (index ? 'staged' : 'deletion staged');
  const unstaged = work !== index && (index ? (work ? 'modified' : 'deleted') : 'untracked');
  if (staged && unstaged) return `${staged}, then ${unstaged}`;
  return staged || unstaged || (stash && !head ? 'only in the stash' : '');
}
