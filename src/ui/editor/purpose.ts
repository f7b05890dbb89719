/** Why a file is being edited, and so what Save and Cancel lead to. */
export interface Purpose {
  readonly title: string;
  readonly explanation: string;
  /** Whether git drops the lines that start with `#`. */
  readonly hasComments: boolean;
  /** Whether the order of its lines is what the learner came to change. */
  readonly reordersLines?: boolean;
}

const MESSAGE = 'Lines that start with # are left out.';

const GIT_FILES: readonly (readonly [RegExp, Omit<Purpose, 'hasComments'>])[] = [
  [
    /\/COMMIT_EDITMSG$/,
    { title: 'Commit message', explanation: `Save makes the commit with this message; Cancel makes none. ${MESSAGE}` },
  ],
  [
    /\/MERGE_MSG$/,
    {
      title: 'Merge message',
      explanation: `Save makes the commit with this message; Cancel leaves it unfinished. ${MESSAGE}`,
    },
  ],
  [
    /\/TAG_EDITMSG$/,
    { title: 'Tag message', explanation: `Save makes the tag with this message; Cancel makes none. ${MESSAGE}` },
  ],
  [
    /\/git-rebase-todo$/,
    {
      title: 'Rebase plan',
      reordersLines: true,
      explanation: 'On Save, git follows these lines from top to bottom. Cancel changes nothing.',
    },
  ],
  [/\/addp-hunk-edit\.diff$/, { title: 'Hunk', explanation: `Save uses the hunk as you leave it. ${MESSAGE}` }],
];

const MERCURIAL_FILES: readonly (readonly [RegExp, Purpose])[] = [
  [
    /hg-editor-[^/]*\.histedit\.hg\.txt$/,
    {
      title: 'History plan',
      explanation: 'On Save, Mercurial follows these lines from top to bottom. Cancel changes nothing.',
      hasComments: true,
      reordersLines: true,
    },
  ],
  [
    /hg-editor-[^/]*\.commit\.hg\.txt$/,
    {
      title: 'Commit message',
      explanation:
        'Save makes the commit with this message; Cancel makes none. Lines that start with HG: are left out.',
      hasComments: false,
    },
  ],
];

export function purposeOf(path: string): Purpose {
  const ofMercurial = MERCURIAL_FILES.find(([name]) => name.test(path));
  if (ofMercurial) return ofMercurial[1];
  const known = GIT_FILES.find(([name]) => name.test(`/${path}`));
  if (known) return { ...known[1], hasComments: true };
  return {
    title: 'Editing',
    explanation: 'Save writes the file and takes you back to the terminal.',
    hasComments: false,
  };
}
