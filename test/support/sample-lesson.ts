const FENCE = '```';

export function block(info: string, ...lines: string[]): string {
  return [FENCE + info, ...lines, FENCE, ''].join('\n');
}

export function lesson(...parts: string[]): string {
  return ['---', 'title: Sample', 'minutes: 5', '---', '', ...parts].join('\n');
}

export const SAMPLE_LESSON = lesson(
  block('cram setup', '$ git init -q shop && cd shop && echo 1 > price && echo 2 > tax'),
  '## Commit the price alone',
  'Stage `price`.',
  block('cram check "The last commit holds only price"', '$ git show --name-only --format= HEAD', 'price'),
  block('cram output "git status shows tax as untracked"', '$ git status -s*', '?? tax'),
  block('hint', 'Stage one file by name.'),
  block(
    'cram solution',
    '$ git add price && git commit -m "Add price"',
    '[main (root-commit) *] Add price (glob)',
    '...',
    '$ git status -s',
    '?? tax',
  ),
  block('cram mistake "tax went in too."', '$ git add -A && git commit -qm "Add price"'),
  '## Read the log',
  block('cram setup', '$ echo 3 > note'),
  block('cram output "You saw the commit"', '$ git log --oneline', '[0-9a-f]{7} [^(]+ (re)'),
  block('cram solution', '$ git log --oneline'),
  block('conclusion', 'Well done.'),
);
