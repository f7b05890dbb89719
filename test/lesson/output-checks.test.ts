import { describe, expect, test } from 'vitest';
import { block, lesson } from '../support/sample-lesson.ts';
import { newWorkspace, openTab } from '../support/session.ts';

const SETUP = block(
  'cram setup',
  '$ git init -q shop && cd shop && echo 1 > price && git add . && git commit -qm first',
);

async function checkAfter(check: string[], lines: string[], { prose = '', solution = ['$ true'] } = {}) {
  const parts = [SETUP, '## Look', prose, block('cram output "Seen"', ...check), block('cram solution', ...solution)];
  const { run } = await openTab(newWorkspace(), { lessonSource: lesson(...parts) });
  const results = [];
  for (const line of lines) results.push(await run(line));
  return results.at(-1).view.lesson.checks[0];
}

describe('a check that waits for git log --oneline', () => {
  const LOG = ['$ git log --oneline', '[0-9a-f]{7} first (re)'];

  test.each([
    ['git --no-pager log --oneline'],
    ['cd ..', 'git -C shop -c color.ui=always log --oneline'],
    ['/usr/bin/git log "--oneline"'],
    ['alias l="git log --oneline"', 'l'],
    ['git config alias.l "log --oneline"', 'git l'],
    ["git config alias.l '!git log --oneline'", 'git l'],
    ['f() { git log "$@"; }', 'f --oneline'],
    ['ls; git log --oneline; false'],
    ['git status && git log --oneline | cat -n'],
    ['env A=1 git log --oneline'],
    ['echo --oneline | xargs git log'],
    ["sh -c 'git log --oneline'"],
    ['git -P log --oneline > /tmp/log; cat /tmp/log'],
    ['git log --oneline; for i in $(seq 1000); do :; done'],
    ['for i in $(seq 1000); do :; done; git log --oneline'],
  ])('is met by %s %s', async (...lines) => expect((await checkAfter(LOG, lines)).passed).toBe(true));

  test.each([
    'git --no-pager log --oneline > /dev/null',
    'log=$(git log --oneline)',
    'false && git log --oneline',
    'git log --oneline -0; git show -s --oneline',
    'echo git log --oneline; echo 1234567 first',
  ])('is not met by %s', async (line) => expect((await checkAfter(LOG, [line])).passed).toBe(false));
});

test('a command is judged by its own exit code', async () => {
  const fails = ['$ cat nothing', '...', '[1]'];
  expect((await checkAfter(fails, ['cat nothing; echo $?'])).passed).toBe(true);
  expect((await checkAfter(fails, ['touch nothing; cat nothing; false'])).passed).toBe(false);
});

test('hiding a difference does not make it empty', async () => {
  const same = ['$ git diff HEAD'];
  expect((await checkAfter(same, ['echo 2 > price; git diff HEAD > /dev/null'])).passed).toBe(false);
  expect((await checkAfter(same, ['git diff HEAD && echo same'])).passed).toBe(true);
});

test('what git runs as a part of another command does not count', async () => {
  const lines = ['git clone -q . ../copy; cd ../copy', 'git pull'];
  expect((await checkAfter(['$ git fetch*', '...'], lines)).passed).toBe(false);
});

test('a redirection by exec lasts while commands are being recorded', async () => {
  const lines = ['eval "exec 3>&1 > /tmp/out"', 'echo kept', 'exec >&3', 'cat /tmp/out'];
  expect((await checkAfter(['$ cat *', 'kept'], lines)).passed).toBe(true);
});

test.each([
  [['...', '*[rejected]* (glob)', '...', '[1] (?)'], 'echo fine', 'Its output has no line with `[rejected]`.'],
  [['...', String.raw`.*\b3:[0-9a-f]{12} done\. (re)`], 'echo fine', 'Its output has no line with `3:` and `done.`.'],
  [['(a|b) (re)'], 'echo fine', 'Its output does not show this yet.'],
  [['PASS'], 'true', 'It printed nothing. Its output lacks the line `PASS`.'],
  [['PASS'], 'printf "PASS\\nmore"', 'Its output should not have the line `more`.'],
  [['a', 'b'], 'printf "b\\na\\n"', 'It printed other lines than expected, or the same in another order.'],
  [[], 'echo fine', 'It should print nothing, but it printed something.'],
  [['...'], 'cat nothing', 'The command ended with an error, and here it should succeed.'],
  [['...', '[1]'], 'true', 'The command succeeded, and here it is meant to fail.'],
  [['...', '[1] (?)'], 'ls nothing', 'The command failed, but not in the way that this step is about.'],
  [
    ['...', '[1] (?)'],
    './tset.sh',
    'The shell did not find that command. Check its spelling, and which folder you are in.',
  ],
])('a miss of %j by %s is told in words', async (expected, line, reason) => {
  const { miss } = await checkAfter(['$ *', ...expected], [line]);
  expect(miss.reason).toBe(reason);
  expect(miss.actual).not.toMatch(/\[\d+\]|no-eol/);
});

test('a run that the step asks for is no miss', async () => {
  const check = ['$ cat *', 'ready'];
  const solution = ['$ cat note', '[1]', '$ echo ready > note', '$ cat note'];
  const step = { solution, prose: 'Look with `cat price`, then with `cat note`.' };
  expect((await checkAfter(check, ['cat note'], step)).miss).toBeUndefined();
  expect((await checkAfter(check, ['cat price'], step)).miss).toBeUndefined();
  expect((await checkAfter(check, ['echo late > note', 'cat note'], step)).miss.actual).toBe('late');
});
