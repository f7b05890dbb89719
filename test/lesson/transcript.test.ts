import { describe, expect, test } from 'vitest';
import { parseLesson } from '../../src/lesson/parse.ts';
import { playgroundRunner } from '../../src/lesson/runner.ts';
import { Tutor } from '../../src/lesson/tutor.ts';
import { verifyLesson } from '../../src/lesson/verify.ts';
import { SYSTEM_HOST } from '../../src/playground/playground.ts';
import { block, lesson } from '../support/sample-lesson.ts';

const runner = playgroundRunner(SYSTEM_HOST);
const problemsOf = async (source: string) =>
  (await verifyLesson(parseLesson(source), runner)).map(({ line, message }) => `${line}: ${message}`);

const TRANSCRIPT = String.raw`A first commit. It takes two commands.

  $ git init
  Initialized empty Git repository in /tmp/elsewhere/.git/
  $ cat > note <<'END'
  > one
  >${' '}
  > END
  $ git add * # all of it
  $ git status
  On branch main
  ${''}
  No commits yet
  ${''}
  Changes to be committed:
    (use "git rm --cached <file>..." to unstage)
  \tnew file:   note (esc)
  ${''}

## Commit

  $ git commit -qm Note
  $ git log --format='%h %ad'
  1234abc Mon Jan 2 10:00:00 2006 +0100
  $ cat missing
  cat: missing: No such file or directory
  [1]

That is all.
`;

test('prose is the text, and each command is a check', () => {
  const { title, steps, conclusion } = parseLesson(TRANSCRIPT);
  expect([title, conclusion]).toEqual(['A first commit', 'That is all.']);
  expect(steps.map((step) => [step.title, step.line, step.checks.length])).toEqual([
    ['Run `git init`', 3, 4],
    ['Commit', 22, 3],
  ]);
  expect(steps[0].text).toMatch(/^A first commit\. It takes two commands\.\n\n```sh\ngit init\n```/);
});

test('ids, dates and folders from another machine match', async () => {
  expect(await problemsOf(TRANSCRIPT)).toEqual([]);
});

test.each([
  ['stripped', TRANSCRIPT.replace(/ +$/gm, '')],
  ['padded', TRANSCRIPT.replaceAll('\n', '  \n')],
  ['saved on Windows', `\ufeff${TRANSCRIPT.trimEnd().replaceAll('\n', '\r\n')}`],
])('a transcript that was %s reads like a clean one', (_, source) => {
  expect(parseLesson(source)).toEqual(parseLesson(TRANSCRIPT));
});

test('a command is ticked off without its comment, and its * is no pattern', async () => {
  const tutor = new Tutor(parseLesson('  $ echo * # list\n  *\n'), runner);
  const seenAfter = async (line: string) => (await tutor.type(await tutor.start(), line)).position.progress.seen;
  expect(await seenAfter('echo *')).toHaveLength(1);
  expect(await seenAfter('echo ./* | tail -c 2')).toEqual([]);
});

test('a repeated command, or a seventh, starts a new step', () => {
  const sizes = (...commands: string[]) =>
    parseLesson(commands.map((command) => `  $ ${command}\n`).join('')).steps.map(({ checks }) => checks.length);
  expect(sizes('ls', 'touch a', 'ls')).toEqual([2, 1]);
  expect(sizes(...'abcdefg')).toEqual([6, 1]);
});

describe('what a text is', () => {
  test('a transcript may have front matter', () => {
    expect(parseLesson('---\ntitle: T\ntrack: Mine\n---\n  $ true\n')).toMatchObject({ title: 'T', track: 'Mine' });
  });

  test('an indented prompt does not make Markdown a transcript', () => {
    expect(parseLesson(lesson('## Read', '  $ ls')).steps).toMatchObject([{ checks: [] }]);
    expect(() => parseLesson(`  $ ls\n${block('cram setup', '$ true')}`)).toThrow('front matter');
  });
});

test('output that is not written down is a problem, at its line', async () => {
  expect(await problemsOf('Text\n\n  $ true\n  $ echo a\n')).toEqual([expect.stringMatching(/^4: .*--update.*\+ a$/s)]);
});

test.each([
  ['  $ true\n#if windows\n  $ ls\n#endif\n', 2, 'cannot use #if'],
  ['\n  $ diff a b\n  < a\n  > b\n', 2, '\\x3e'],
  ['$ ls\n', 1, 'two spaces'],
])('%j is refused with its line and a fix', (source, line, fix) => {
  expect(() => parseLesson(source)).toThrow(expect.objectContaining({ line, message: expect.stringContaining(fix) }));
});
