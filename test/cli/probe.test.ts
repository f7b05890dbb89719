import { describe, expect, test } from 'vitest';
import { dojo, folderWith } from '../support/cli.ts';
import { block, lesson } from '../support/sample-lesson.ts';

const check = (source: string, ...flags: string[]) => dojo(folderWith({ 'a.md': source }), ['check', ...flags, 'a.md']);
const STEP = ['## A', block('cram check "a exists"', '$ test -e a'), block('cram solution', '$ touch a')];

describe('check', () => {
  test.each(['check "b"', 'console check', 'cram-check "b"', 'sh solution', 'carm output "b"', 'Mistake “b”'])(
    'fails a lesson with a block marked %s',
    (info) => {
      const { status, stderr } = check(lesson(...STEP, block(info, '$ test -e b')));
      expect([status, stderr]).toEqual([
        1,
        expect.stringMatching(/^a\.md:15: .* never run; start its fence with "cram/),
      ]);
    },
  );

  test('fails a lesson with an indented check', () => {
    const { status, stderr } = check(lesson(...STEP, '1. Look', block('cram check "b"', '$ ls').replace(/^/gm, '   ')));
    expect([status, stderr]).toEqual([1, expect.stringMatching(/^a\.md:16: .* does not start at the margin/)]);
  });

  test.each(['console', 'cram', 'output', 'sh title="check"', 'text'])('lets a block marked %s be', (info) => {
    expect(check(lesson(...STEP, block(info, '$ ls')))).toMatchObject({ status: 0, stderr: '' });
  });

  test('warns without failing', () => {
    const source = lesson(...STEP, block('hints', 'Touch it.'), '## B', block('cram solution', '$ ls'));
    const folder = folderWith({
      'a.md': source.replace('minutes: 5', 'prerequisites: [branches, Next Door, brnaches]'),
      'Next Door.md': lesson(...STEP),
    });
    const { status, stderr } = dojo(folder, ['check', 'a.md']);
    expect(status).toBe(0);
    expect(stderr.trimEnd().split('\n')).toEqual([
      expect.stringMatching(/^a\.md:15: warning: .*"hints".*"hint"$/),
      expect.stringMatching(/^a\.md:19: warning: the step "B" has a solution but no check/),
      expect.stringMatching(/^a\.md:3: warning: the prerequisite "brnaches"/),
    ]);
  });

  test('fails a shown solution that breaks an invariant on its way', () => {
    const keep = [block('cram setup', '$ touch b'), block('cram invariant "Keep b."', '$ test -e b')];
    const { stderr } = check(lesson(...keep, STEP[0], STEP[1], block('cram solution', '$ rm b', '$ touch a b')));
    expect(stderr).toMatch(/^a\.md:20: this command of the shown solution breaks the invariant "Keep b\."/);
  });
});

const REPOSITORY = block(
  'cram setup',
  '$ git init -q r && cd r && echo 1 > f && git add . && git commit -qm 0',
  '$ git switch -qc side && echo 1 > g && git add . && git commit -qm 1 && git switch -q main',
  '$ echo 2 >> f && git commit -qam 2',
);
const loose = (probe: string, solution: string[], ...more: string[]) =>
  lesson(REPOSITORY, '## A', block('cram check "Done"', `$ ${probe}`), block('cram solution', ...solution), ...more);

describe('check --probe', () => {
  test.each([
    ['left-out', 'test -e a', ['$ touch a && touch b']],
    ['overwrite', 'grep -qx 3 f', ['$ echo 3 >> f']],
    ['digit', 'grep -q 175 f', ["$ sed -i 's/2/175/' f"]],
    ['ours', 'git merge-base --is-ancestor side main', ['$ git merge --no-edit side']],
    ['reset', '[ $(git rev-list --count main) = 1 ]', ['$ git reset --hard HEAD~']],
    [
      'wrong-branch',
      '[ $(git rev-list --count new) = 3 ]',
      ['$ git switch -c new', '$ git rm -q f', '$ git commit -m 3'],
    ],
  ])('finds the near miss %s, unless it is marked', (kind, probe, solution) => {
    expect(check(loose(probe, solution)).status).toBe(0);
    const { status, stderr } = check(loose(probe, solution), '--probe');
    expect([status, stderr]).toEqual([1, expect.stringContaining(`\n    ${kind}\n`)]);
    const mark = block('cram harmless "Fine"', solution[0], kind);
    expect(check(loose(probe, solution, mark), '--probe')).toMatchObject({ status: 0, stderr: '' });
  });

  test('passes a sound step, whose looking around may be left out, and warns of a mark that is not needed', () => {
    const source = loose('[ "$(echo $(cat f))" = "1 2 3" ]', ['$ echo 3 >> f', '$ git status']);
    expect(check(source, '--probe')).toMatchObject({ status: 0, stderr: '' });
    const { status, stderr } = check(source + block('cram harmless "Old"', '$ echo 3 >> f', 'digit'), '--probe');
    expect([status, stderr]).toEqual([0, expect.stringContaining('warning: no near miss "digit"')]);
  });

  test('finds a check that takes only one spelling', () => {
    const output = block('cram output "Switched"', '$ git switch side', '...');
    const { status, stderr } = check(
      lesson(REPOSITORY, '## A', output, block('cram solution', '$ git switch side')),
      '--probe',
    );
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/with other words for the same.*\$ git checkout side/s),
    ]);
  });

  test('sees the commands within a line on the real tools too', () => {
    const output = block('cram output "Seen"', '$ git log -1 --format=%s', '2');
    const solutions = ['git log -1 --format=%s', 'ls; git -P log -1 --format=%s | cat; echo $?'];
    const source = lesson(REPOSITORY, '## A', output, ...solutions.map((line) => block('cram solution', `$ ${line}`)));
    expect(check(source, '--probe', '--real')).toMatchObject({ status: 0, stderr: '' });
  });
});
