import fc from 'fast-check';
import { expect, test } from 'vitest';
import { needsMoreInput } from '../../src/shell/shell.ts';
import { isPlainLine } from '../../src/shell/syntax/plain-line.ts';

const PIECES = String.raw`a git x=1 if then fi for do while until case in esac select function coproc time ' " ' " $ $' ${'`'} \ # ( ) { } [[ ]] [ ! ; ;; & && | || |& < > >> << <<< = * @ 2>&1`;

test('everyday lines are plain', () => {
  const lines = ['git status', 'git commit -m "Fix it (for now)"', "echo 'a | b' >> f && git log HEAD~2 | head -3"];
  expect(lines.filter((line) => !isPlainLine(line))).toEqual([]);
});

test('a plain line never needs more input', () => {
  const piece = fc.tuple(fc.constantFrom(...PIECES.split(' '), '\n', '\t'), fc.constantFrom('', ' '));
  const lines = fc.sample(fc.array(piece, { maxLength: 6 }), { seed: 1, numRuns: 30_000 });
  const plain = lines.map((pieces) => pieces.flat().join('')).filter(isPlainLine);
  expect(plain.length).toBeGreaterThan(5000);
  expect(plain.filter(needsMoreInput)).toEqual([]);
});
