/** `reset` also serves `restore --staged`, `checkout` changes the index too when given a revision, `restore` never. */
export type PatchMode = 'add' | 'stash' | 'reset' | 'checkout' | 'restore';

export interface PatchModeRules {
  /** What is compared with the work tree, or for `staged` with the index. */
  readonly shows: 'unstaged' | 'staged' | 'since-revision';
  /** Shows the way to the revision rather than the way from it. */
  readonly swapped?: boolean;
  /** A chosen hunk is undone rather than made. */
  readonly reverse?: boolean;
  readonly targets: readonly ('index' | 'work-tree')[];
  /** As in `Discard this hunk from worktree`. */
  readonly verb: string;
  readonly place: string;
  readonly gerund: string;
}

const DISCARD = { reverse: true, verb: 'Discard', gerund: 'discarding' } as const;
const APPLY = { swapped: true, verb: 'Apply', gerund: 'applying' } as const;

/** Git treats only the very word `HEAD` as undoing; any other revision is something to apply. */
export function rulesFor(mode: PatchMode, revision: string | undefined): PatchModeRules {
  const toIndex = { targets: ['index'], place: '' } as const;
  if (mode === 'add') return { ...toIndex, shows: 'unstaged', verb: 'Stage', gerund: 'staging' };
  // A stash is chosen against an index of HEAD's files, so files that were only added are not offered.
  if (mode === 'stash') return { ...toIndex, shows: 'unstaged', verb: 'Stash', gerund: 'stashing' };
  const undoes = (revision ?? 'HEAD') === 'HEAD';
  if (mode === 'reset') {
    const action = undoes ? { reverse: true, verb: 'Unstage', gerund: 'unstaging' } : { ...APPLY, place: ' to index' };
    return { ...toIndex, shows: 'staged', ...action };
  }
  const withIndex = mode === 'checkout' && revision !== undefined;
  return {
    ...(undoes ? DISCARD : APPLY),
    shows: revision === undefined ? 'unstaged' : 'since-revision',
    targets: withIndex ? ['index', 'work-tree'] : ['work-tree'],
    place: ` ${undoes ? 'from' : 'to'} ${withIndex ? 'index and ' : ''}worktree`,
  };
}

const OPTIONAL_KEYS = {
  j: 'leave this hunk undecided, see next undecided hunk',
  J: 'leave this hunk undecided, see next hunk',
  k: 'leave this hunk undecided, see previous undecided hunk',
  K: 'leave this hunk undecided, see previous hunk',
  g: 'select a hunk to go to',
  '/': 'search for a hunk matching the given regex',
  s: 'split the current hunk into smaller hunks',
  e: 'manually edit the current hunk',
} as const;

/** The first entry, on the keys that are always there, holds several lines. */
export function keyHelp({ verb, place }: PatchModeRules, offered: readonly string[]): string[] {
  const action = verb.toLowerCase();
  return [
    `y - ${action} this hunk${place}
n - do not ${action} this hunk${place}
q - quit; do not ${action} this hunk or any of the remaining ones
a - ${action} this hunk and all later hunks in the file
d - do not ${action} this hunk or any of the later hunks in the file
`,
    ...Object.entries(OPTIONAL_KEYS).flatMap(([key, help]) => (offered.includes(key) ? `${key} - ${help}` : [])),
    '? - print help',
  ];
}
