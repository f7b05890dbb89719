import fc from 'fast-check';

// Random but learner-like git sessions. They are drawn blind, so many commands are mistaken or meet a conflict.

const FILES = ['a.txt', 'b.txt', 'c.txt', 'dir/d.txt', 'dir/e.txt', 'new.txt'];
const BRANCHES = ['main', 'topic', 'fix', 'side'];
const WORDS = ['red', 'green', 'blue', 'gold'];
const REVISIONS = [
  ...BRANCHES,
  ...BRANCHES,
  'HEAD',
  'HEAD~1',
  'HEAD~1',
  'HEAD~2',
  'HEAD^2',
  'main~1',
  'topic~1',
  'v1',
  'HEAD@{1}',
  'ORIG_HEAD',
];

const CHOICES: Record<string, readonly string[]> = {
  FILE: FILES,
  PATH: [...FILES, '.', '.', 'dir', "'*.txt'"],
  BRANCH: BRANCHES,
  REV: REVISIONS,
  WORD: WORDS,
  LINE: ['1', '2', '3', '5', '6', '9', '10'],
  STASH: ['', '', '', 'stash@{0}', 'stash@{1}'],
  VERB: ['squash', 'fixup', 'drop', 'edit', 'reword'],
};

/** A weight and its commands. A capital word is drawn from `CHOICES`, and `{a|b}` is one of its parts. */
const MOVES: [number, string[]][] = [
  [
    22,
    [
      "sed -i 'LINEs/.*/WORD/' FILE",
      "sed -i 'LINEs/.*/WORD/' FILE",
      "sed -i 'LINEd' FILE",
      'echo WORD >> FILE',
      'echo WORD > FILE',
      "sed -i '/^[<=>|]/d' FILE",
    ],
  ],
  [
    4,
    [
      'rm FILE',
      'mv FILE FILE',
      'chmod +x FILE',
      'mkdir -p dir',
      'rm -rf dir; echo WORD > dir',
      'echo new.txt >> .gitignore',
    ],
  ],
  [12, ['git add PATH', 'git add -A', 'git add -A', 'git add {-u|-N FILE|-f FILE}']],
  [
    16,
    [
      'git commit -m WORD',
      'git commit -am WORD',
      "sed -i 'LINEs/.*/WORD/' FILE; git commit -am WORD",
      'git add -A; git commit -m WORD',
      'git commit {--amend --no-edit|--amend -m WORD|--no-edit|--allow-empty -m WORD|-m WORD FILE|-a --fixup REV}',
    ],
  ],
  [
    4,
    [
      'git rm {|--cached|-f} FILE',
      'git mv FILE FILE',
      'git mv FILE WORD.txt',
      'git mv dir WORD',
      'git clean {-n|-fd|-fdx}',
    ],
  ],
  [
    11,
    [
      'git {switch|checkout} BRANCH',
      'git {switch|checkout} BRANCH',
      'git {switch -c|checkout -b|checkout -B} BRANCH {|REV}',
      'git {checkout|switch --detach|checkout -f|checkout -m} REV',
      'git {switch|checkout} -',
    ],
  ],
  [5, ['git restore {|--staged|--source=REV|-SW} PATH', 'git checkout {|REV|--ours|--theirs|-m} -- PATH']],
  [6, ['git reset {|--soft|--hard|--hard|--keep|--merge} {|REV|REV}', 'git reset {|REV} -- PATH']],
  [
    9,
    [
      'git stash {|-u|-k|push -m WORD|push -- PATH|push -u -- PATH|--staged}',
      'git stash {pop|apply|pop --index|apply --index} STASH',
      'git stash {|pop}',
      'git stash {list|drop|show|show -p|branch WORD}',
    ],
  ],
  [
    9,
    [
      'git merge BRANCH',
      'git merge {--no-ff|--ff-only|--squash|--no-commit|-X ours|-X theirs|--autostash} REV',
      'git merge {--abort|--continue}',
    ],
  ],
  [
    10,
    [
      'git rebase BRANCH',
      'git rebase {--autostash REV|--onto REV REV|REV BRANCH|-i --autosquash REV}',
      `GIT_SEQUENCE_EDITOR="sed -i '{1|2|2}s/^pick/VERB/'" git rebase -i {HEAD~2|HEAD~3|BRANCH}`,
      'git rebase {--continue|--skip|--abort}',
      'git add -A; git rebase --continue',
    ],
  ],
  [
    8,
    [
      'git cherry-pick {||-n|-x} REV',
      'git cherry-pick BRANCH..BRANCH',
      'git revert {|--no-edit|-n} REV',
      'git {cherry-pick|revert} {--continue|--skip|--abort}',
    ],
  ],
  [3, ['git branch {|-d|-D|-f|-m} BRANCH', 'git branch {-v|--merged|--contains REV}', 'git tag {|-f|-d} v1']],
  [
    14,
    [
      'git status',
      'git status {|-s|-sb}',
      'git diff {|--cached|HEAD|--stat REV|REV REV|--name-status REV...REV}',
      'git log {--oneline --graph --all|--stat -2|-p -1|--oneline -- FILE|--oneline REV..REV}',
      'git {show|show --stat REV|reflog -8|blame -s FILE}',
    ],
  ],
  [
    12,
    [
      'git diff {--stat|--staged --stat|--name-only|--word-diff|--check|--numstat HEAD|--summary REV|--ours|REV -- PATH}',
      'git log {--oneline --decorate --all|--name-status -3|--oneline --first-parent|--oneline --follow FILE|--oneline -SWORD}',
      'git log --oneline {--left-right REV...REV|--merges|--merge|--reverse -3}',
      'git {show REV:FILE|ls-files -u|ls-files -m -o|grep -n WORD|shortlog -s HEAD|describe --tags --always}',
      'git {merge-base REV REV|cherry -v BRANCH|rev-parse --short REV|reflog BRANCH|status --porcelain=v2|status -uall}',
      'git {commit|commit -a|commit --amend|commit -a --amend --no-edit|commit -C REV|commit --dry-run}',
      'git {checkout FILE|checkout .|reset FILE|reset HEAD FILE|rm -r dir|rm -r --cached PATH|clean -f|add FILE FILE}',
      'git {switch -f|switch -m|merge -m WORD|branch WORD|branch -f BRANCH|tag -a -m WORD v1|revert -m 1|pull .} BRANCH',
      'git {stash save WORD|stash clear|stash -a|merge --quit|rebase --quit|rebase -i --root|cherry-pick REV REV}',
      "printf '%s\\n' {y|n|s|a} {y|n|q} y | git {add|reset|checkout|restore|stash} -p",
    ],
  ],
];

/** Three branches that have grown apart, so that merges and rebases have something to do from the first move. */
const OPENING = [
  'git init -q; mkdir dir; for f in a.txt b.txt dir/d.txt; do seq 10 | sed "s|^|$f |" > $f; done; git add -A; git commit -qm base',
  "git switch -qc topic; sed -i '2s/.*/topic/' a.txt; git commit -qam 'topic 1'; seq 10 > c.txt; git add -A; git commit -qm 'topic 2'",
  "git switch -qc fix main; sed -i '5s/.*/fix/' b.txt; git commit -qam fix",
  "git switch -q main; sed -i 'LINEs/.*/main/' a.txt; git commit -qam 'main 1'; sed -i 'LINEs/.*/main/' b.txt; git commit -qam 'main 2'",
];

/** The same seed always gives the same commands: the opening, and then `length` more. */
export function gitSequence(seed: number, length: number): string[] {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: (length + OPENING.length) * 12 });
  const pick = <T>(choices: readonly T[]): T => choices[numbers.pop() % choices.length];
  const groups = MOVES.flatMap(([weight, commands]) => Array(weight).fill(commands) as string[][]);
  const fill = (template: string) =>
    template
      .replace(/\{([^{}]*\|[^{}]*)\}/g, (_, parts) => pick(parts.split('|')))
      .replace(new RegExp(Object.keys(CHOICES).join('|'), 'g'), (name) => pick(CHOICES[name]))
      .replace(/ +/g, ' ')
      .trim();
  return [...OPENING, ...Array.from({ length }, () => pick(pick(groups)))].map(fill);
}
