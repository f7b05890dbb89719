import { randomBytes } from 'node:crypto';
import { expect, test } from 'vitest';
import { MAX_LESSON_BYTES } from '../../src/lesson/parse.ts';
import { readGivenLesson } from '../../src/ui/authoring/given-lesson.ts';
import { MAX_PACKED_LENGTH, packLesson } from '../../src/ui/authoring/share-link.ts';
import { SAMPLE_LESSON } from '../support/sample-lesson.ts';

const open = (packed: string | undefined) => readGivenLesson(`#/open?lesson=${packed}`, undefined);
const pick = (data: BlobPart) => readGivenLesson('#/open', new File([data], 'mine.md'));

test('a link carries its lesson, in characters that no mail program changes', async () => {
  const source = `${SAMPLE_LESSON}Café 🥐\n`;
  expect(packLesson(source)).toMatch(/^[\w-]+$/);
  expect(await open(packLesson(source))).toMatchObject({ source });
});

test('a lesson that is too long gets no link', () => {
  expect(packLesson(randomBytes(MAX_PACKED_LENGTH).toString('hex'))).toBeUndefined();
});

test.each([
  ['cut short', packLesson(SAMPLE_LESSON)?.slice(0, 200), 'damaged or was cut short'],
  ['not base64', '%%%', 'damaged'],
  ['too long', 'A'.repeat(MAX_PACKED_LENGTH + 1), 'longer than the limit'],
  ['too large once unpacked', packLesson('a'.repeat(MAX_LESSON_BYTES + 1)), 'larger than the limit of 3 MB'],
])('a link that is %s is refused', async (_, packed, cause) => {
  expect(await open(packed)).toContain(cause);
});

test('a file is read as its editor saved it, or refused with its name and line', async () => {
  expect(await pick(Buffer.from(`\ufeff${SAMPLE_LESSON}`, 'utf16le'))).toMatchObject({ source: SAMPLE_LESSON });
  expect(await pick(Buffer.from('---\ntitle: Café\n', 'latin1'))).toMatch(/^mine\.md:2: .*save the file as UTF-8/);
  expect(await pick('---\ntitel: A\n---\n')).toMatch(/^mine\.md:2: .*the keys title/);
  expect(await pick(new Uint8Array(MAX_LESSON_BYTES + 1))).toMatch(/^mine\.md: it is larger/);
});
