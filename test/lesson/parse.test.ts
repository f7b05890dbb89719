import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LessonError } from '../../src/lesson/errors.ts';
import { MAX_LESSON_LENGTH, MAX_STEPS, parseLesson } from '../../src/lesson/parse.ts';
import { block, lesson, SAMPLE_LESSON } from '../support/sample-lesson.ts';

test('blocks are filed under their steps, and leave the prose', () => {
  const { title, minutes, setup, steps, conclusion } = parseLesson(SAMPLE_LESSON);
  expect([title, minutes, setup.length, steps.length, conclusion]).toEqual(['Sample', 5, 1, 2, 'Well done.']);
  expect(steps[0]).toMatchObject({
    title: 'Commit the price alone',
    text: 'Stage `price`.',
    hints: ['Stage one file by name.'],
    checks: [
      { kind: 'state', exchanges: [{ expected: ['price'] }] },
      { kind: 'output', exchanges: [{ command: 'git status -s*', expected: ['?? tax'] }] },
    ],
    mistakes: [{ advice: 'tax went in too.' }],
  });
});

test('a heading or a lesson block inside an ordinary fence stays prose', () => {
  const quoted = ['````markdown', '## Not a step', block('hint', 'Not a hint'), '````'].join('\n');
  expect(parseLesson(lesson('## One', quoted)).steps).toMatchObject([{ text: quoted, hints: [] }]);
});

test('prerequisites may be a list in either YAML spelling', () => {
  const read = (yaml: string) => parseLesson(`---\ntitle: "A: b"\n${yaml}\n---\n## One`).prerequisites;
  expect(read('prerequisites: [a, "b"]')).toEqual(['a', 'b']);
  expect(read('Prerequisites:\n  - a\n  - b')).toEqual(['a', 'b']);
});

test('a BOM, CRLF and trailing spaces change nothing', () => {
  const { steps, ...rest } = parseLesson(`\ufeff${SAMPLE_LESSON.replaceAll('\n', '  \r\n')}`);
  const { steps: cleanSteps, ...cleanRest } = parseLesson(SAMPLE_LESSON);
  expect([steps, rest]).toEqual([cleanSteps, cleanRest]);
});

test.each([
  ['\n', 1, 'is empty'],
  ['  $ ls\n'.repeat(MAX_STEPS + 1), MAX_STEPS + 1, 'steps; start another'],
  ['## No front matter', 1, 'starts with front matter'],
  ['---\ntitle: A\n', 1, 'never ends'],
  ['---\ntitel: A\n---', 2, 'the keys title'],
  ['---\ntitle: A\nminutes: ten\n---', 3, 'whole number'],
  [lesson('Only prose.'), 5, 'no steps'],
  [lesson('## A', '```cram setup', '$ true'), 7, 'never ends'],
  [lesson('## A', block('cram chek "x"', '$ true')), 7, '"chek" is not a kind'],
  [lesson('## A', block('cram check', '$ true')), 7, 'needs a label'],
  [lesson('## A', block('cram solution', 'git status')), 8, 'starts with a command'],
  [lesson('## A', block('cram check "x"', '$ true')), 6, 'no solution'],
  [lesson(block('cram check "x"', '$ true'), '## A'), 6, 'before the first step'],
  [' '.repeat(MAX_LESSON_LENGTH + 1), 1, 'at most'],
])("an author's error names its line and its cause (%#)", (source, line, cause) => {
  expect(() => parseLesson(source)).toThrow(expect.objectContaining({ line, message: expect.stringContaining(cause) }));
});

test('any shuffle of lesson lines gives a lesson or an error that names a line', () => {
  const lines = SAMPLE_LESSON.split('\n');
  fc.assert(
    fc.property(fc.array(fc.oneof(fc.constantFrom(...lines), fc.string())), (body) => {
      try {
        expect(parseLesson(lesson(...body)).steps.length).toBeGreaterThan(0);
      } catch (error) {
        expect(error).toBeInstanceOf(LessonError);
        expect(error.line).toBeGreaterThan(0);
      }
    }),
    { seed: 1, numRuns: 500 },
  );
});
