import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { coursePreview } from '../../src/cli/course-preview.ts';
import { Progress, QUIET_MILLISECONDS } from '../../src/cli/progress.ts';
import { parseTest } from '../../src/cram/parse.ts';
import type { Course } from '../../src/lesson/course.ts';
import { dojo, folderWith } from '../support/cli.ts';
import { block, lesson, SAMPLE_LESSON } from '../support/sample-lesson.ts';

const SITE = join(import.meta.dirname, '../../dist/site');
const read = (...path: string[]) => readFileSync(join(...path), 'utf8');
const courseOf = (page: string): Course => JSON.parse(/id="vcs-dojo-course">(.*?)<\/script>/.exec(page)?.[1] ?? '');
const idsOf = (page: string) => courseOf(page).lessons.map(({ id }) => id);

describe("the authors' page", () => {
  const page = read(import.meta.dirname, '../../docs/lessons.md');
  const example = (info: string) => new RegExp(`^(\`{3,})${info}\\n([^]*?)^\\1$`, 'm').exec(page)?.[2] ?? '';

  test('its commands print what it shows', () => {
    const folder = folderWith();
    const { commands } = parseTest(example('console'), 0);
    expect(commands).toHaveLength(3);
    for (const { command, expected } of commands)
      expect(dojo(folder, command.split(' ').slice(1))).toMatchObject({
        stdout: `${expected.join('\n')}\n`,
        status: 0,
      });
  });

  test('its lessons are sound', () => {
    const folder = folderWith({ 'a.md': example('markdown'), 'b.t': example('cram') });
    expect(dojo(folder, ['check', '.'])).toMatchObject({ stdout: 'a.md: ok, 1 step\nb.t: ok, 2 steps\n', status: 0 });
  });
});

describe('new', () => {
  test('writes lessons that need no update', () => {
    const folder = folderWith();
    for (const name of ['my-tour', 'plain.t']) dojo(folder, ['new', name]);
    expect(read(folder, 'my-tour.md')).toContain('\ntitle: My tour\n');
    expect(dojo(folder, ['check', '--update', '.']).stdout).toBe('my-tour.md: ok, 2 steps\nplain.t: ok, 2 steps\n');
  });

  test('never overwrites', () => {
    const folder = folderWith({ 'a.md': 'mine' });
    expect(dojo(folder, ['new', 'a'])).toMatchObject({ stderr: expect.stringContaining('already exists'), status: 1 });
    expect(read(folder, 'a.md')).toBe('mine');
  });
});

test('check --update rewrites a transcript so that cram passes it too', () => {
  const folder = folderWith({
    'a.t': '  $ git init -q && touch é\r\n  $ git commit --allow-empty -m One\r\n  $ git status',
  });
  expect(dojo(folder, ['check', '--update', 'a.t'])).toMatchObject({
    stdout: 'a.t: updated the output of 2 commands\na.t: ok, 1 step\n',
    status: 0,
  });
  expect(read(folder, 'a.t')).toContain('One\r\n  [main (root-commit) *] One (glob)\r\n');
  expect(dojo(folder, ['cram', 'a.t']).status).toBe(0);
});

test('progress is written over on a terminal, and is rare in a log', () => {
  const follow = (isTTY: boolean) => {
    let [written, now] = ['', 0];
    const progress = new Progress({ isTTY, columns: 4, write: (text) => (written += text) }, () => now);
    for (const text of ['one', 'two', 'three']) {
      progress.show(text);
      now += QUIET_MILLISECONDS / 2;
    }
    progress.clear();
    return written;
  };
  expect(follow(true).split('\r\x1b[K')).toEqual(['', 'one', 'two', 'thr', '']);
  expect(follow(false)).toBe('three\n');
});

describe('build', () => {
  const build = (folder: string, ...more: string[]) => dojo(folder, ['build', 'course', '--out', 'site', ...more]);

  test('holds just the course, and a later build replaces only its own files', () => {
    const risky = SAMPLE_LESSON.replace('Sample', () => "</script> $' $&");
    const folder = folderWith({ 'course/10 Café.MD': risky, 'course/9.T': '  $ true', 'course/README.md': 'Hello' });
    expect(build(folder).status).toBe(0);
    expect(courseOf(read(folder, 'site/index.html')).lessons).toMatchObject([
      { id: '9', title: '9' },
      { id: '10-cafe', title: "</script> $' $&" },
    ]);
    expect(readdirSync(join(folder, 'site/lessons'))).toEqual(['10-cafe.txt', '9.txt']);

    writeFileSync(join(folder, 'site/CNAME'), 'mine');
    rmSync(join(folder, 'course/9.T'));
    expect(build(folder, '--built-in').status).toBe(0);
    expect(idsOf(read(folder, 'site/index.html'))).toEqual([...idsOf(read(SITE, 'index.html')), '10-cafe']);
    expect([existsSync(join(folder, 'site/lessons/9.txt')), read(folder, 'site/CNAME')]).toEqual([false, 'mine']);
    expect(read(folder, 'site/service-worker.js').match(/const SITE_FILES.*|CNAME/g)).toEqual([
      expect.stringContaining('"lessons/10-cafe.txt"'),
    ]);
  });

  test.each([
    ['a folder of other files', { 'site/index.html': 'mine' }],
    ['a file', { site: 'mine' }],
    ['a folder whose list points outside it', { 'site/vcs-dojo-build.json': '{"files": ["../course/a.md"]}' }],
  ])('leaves %s alone', (_, files) => {
    const folder = folderWith({ 'course/a.md': SAMPLE_LESSON, ...files });
    const before = readdirSync(folder, { recursive: true });
    expect(build(folder)).toMatchObject({ stderr: expect.stringContaining('left alone'), status: 2 });
    expect(readdirSync(folder, { recursive: true })).toEqual(before);
  });

  test('names every lesson that needs mending, and writes nothing', () => {
    const files = { 'course/a b.md': SAMPLE_LESSON, 'course/a-b.t': '  $ true', 'course/c.md': '---\ntitel: C\n---' };
    const folder = folderWith(files);
    expect(build(folder)).toMatchObject({
      stderr: expect.stringMatching(/^course.a-b\.t:1: a b\.md has the same address.*\ncourse.c\.md:2: .*\n$/),
      status: 1,
    });
    expect(readdirSync(folder)).toEqual(['course']);
  });
});

test('a preview follows its folder, and starts a lesson afresh only for a new setup', async () => {
  const written = (setup: string, text: string) => lesson(block('cram setup', `$ ${setup}`), '## One', text);
  const path = folderWith({ 'a.md': written('true', 'First') });
  const problems: string[] = [];
  const app = coursePreview({ path, site: SITE, withBuiltIn: false, onProblem: (text) => problems.push(text) });
  const get = async (address: string) => (await app.request(address)).text();
  const after = async (source: string) => {
    writeFileSync(join(path, 'a.md'), source);
    const { lessons, revision } = courseOf(await get('/'));
    expect(await get('/lessons/revision')).toBe(revision);
    return { ...lessons[0], revision };
  };
  const first = await after(written('true', 'First'));
  const reworded = await after(written('true', 'Reworded'));
  expect(await get('/lessons/a.txt')).toContain('Reworded');
  expect([reworded.revision === first.revision, reworded.edition === first.edition]).toEqual([false, true]);
  expect((await after(written('touch a', 'First'))).edition).not.toBe(first.edition);
  expect((await after('---\ntitel: A\n---')).problem).toMatch(/a\.md:2: /);
  expect(problems).toHaveLength(1);
  expect((await app.request('/lessons/untangle.txt')).status).toBe(404);
});
