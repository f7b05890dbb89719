import { expect, test } from 'vitest';
import { findConflicts, keptLines, type Side } from '../../src/ui/editor/conflicts.ts';

function take(text: string, side: Side): string[][] {
  const lines = text.split('\n');
  return findConflicts(lines).map((conflict) => keptLines(lines, conflict, side));
}

test('no side keeps the common ancestor', () => {
  const text = '<<<<<<< HEAD\na\n||||||| base\no\n=======\nb\n>>>>>>> topic';
  expect([take(text, 'ours'), take(text, 'theirs'), take(text, 'both')]).toEqual([[['a']], [['b']], [['a', 'b']]]);
});

test('a side may be empty, and may hold an underlined heading', () => {
  const text = '<<<<<<< HEAD\n=======\nPlanting\n========\n>>>>>>> topic';
  expect([take(text, 'ours'), take(text, 'theirs')]).toEqual([[[]], [['Planting', '========']]]);
});

test.each([
  'Heading\n=======',
  '<<<<<<< HEAD\na\n=======\nb',
  '<<<<<<< HEAD\na\n>>>>>>> topic',
  ' <<<<<<<\n=======\n>>>>>>>',
])('%j is no conflict', (text) => expect(take(text, 'both')).toEqual([]));
