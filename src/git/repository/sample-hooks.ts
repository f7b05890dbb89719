/** When each hook runs, and a small use for it. The names are those that real git puts in `.git/hooks`. */
const SAMPLES: Readonly<Record<string, readonly [when: string, script: string]>> = {
  'applypatch-msg': [
    'Runs for each patch of "git am", with the file that holds its message;\nfailing stops the patch.',
    'test -s "$1"',
  ],
  'commit-msg': [
    'Runs with the name of the file that holds the commit message;\nexiting with anything but 0 stops the commit.',
    `if [ "$(head -n 1 "$1" | wc -c)" -gt 73 ]; then
\techo "Keep the first line of the message within 72 characters." >&2
\texit 1
fi`,
  ],
  'fsmonitor-watchman': [
    'Real git can ask this hook which files changed. The playground never does.\nFailing means "look at them all".',
    'exit 1',
  ],
  'post-update': ['Runs on the receiving side after a push, with the refs that moved.', 'echo "Updated: $*"'],
  'pre-applypatch': ['Runs after "git am" has applied a patch; failing stops the commit.', 'git diff --cached --check'],
  'pre-commit': [
    'Runs before each commit; exiting with anything but 0 stops the commit.',
    '# Refuse conflict markers and stray white space.\ngit diff --cached --check',
  ],
  'pre-merge-commit': ['Runs before "git merge" commits; failing stops the commit.', 'git diff --cached --check'],
  'pre-push': [
    'Runs before a push and reads a line for each ref; failing stops the push.',
    `while read -r our_ref our_id their_ref their_id; do
\tif git log -1 --format=%s "$our_id" 2>/dev/null | grep -q '^WIP'; then
\t\techo "$our_ref ends in unfinished work." >&2
\t\texit 1
\tfi
done`,
  ],
  'pre-rebase': [
    'Runs before a rebase, with the upstream and perhaps the branch;\nfailing stops the rebase.',
    'test "${2:-$(git branch --show-current)}" != main',
  ],
  'pre-receive': [
    'Runs on the receiving side and reads a line for each ref;\nfailing refuses the whole push.',
    'while read -r old new ref; do echo "Receiving $ref"; done',
  ],
  'prepare-commit-msg': [
    'Runs before the editor opens, with the file that holds the message.',
    `test -n "$2" || echo '# Say why, not only what.' >> "$1"`,
  ],
  'push-to-checkout': [
    'Runs when a push may update the checked-out branch, with the new commit.',
    'git read-tree -m -u HEAD "$1"',
  ],
  update: [
    'Runs on the receiving side for each ref, with its name, old id and new id;\nfailing refuses that ref.',
    'test "$1" != refs/heads/frozen',
  ],
};

/** The text of each sample, by its path in the git folder. */
export const SAMPLE_HOOKS: Readonly<Record<string, string>> = Object.fromEntries(
  Object.entries(SAMPLES).map(([name, [when, script]]) => {
    const comment = `${when}\nTo switch it on, rename this file to "${name}".`.replace(/^/gm, '# ');
    return [`hooks/${name}.sample`, `#!/bin/sh\n${comment}\n\n${script}\n`];
  }),
);
