import { compareBytewise } from '../text/bytes.ts';

const SUFFIXES = /(?<=.)(\.[A-Za-z~][A-Za-z\d~]*)*$/s;

/** A tilde comes before the end of the text, then letters, then everything else. */
function rank(character: string | undefined): number {
  if (character === undefined) return 0;
  if (character === '~') return -1;
  return character.charCodeAt(0) + (/[A-Za-z]/.test(character) ? 0 : 256);
}

function compareRuns(a: string, b: string): number {
  const [left, right] = [a.split(/(\d+)/), b.split(/(\d+)/)];
  for (let at = 0; at < Math.max(left.length, right.length); at++) {
    const [x, y] = [left[at] ?? '', right[at] ?? ''];
    if (at % 2 && BigInt(x) !== BigInt(y)) return BigInt(x) < BigInt(y) ? -1 : 1;
    if (at % 2 || x === y) continue;
    let shared = 0;
    while (x[shared] === y[shared]) shared++;
    return rank(x[shared]) - rank(y[shared]);
  }
  return 0;
}

/** The order of `sort -V` and `ls -v`: numbers by value, hidden names first, and extensions only to break ties. */
export function compareVersions(a: string, b: string): number {
  if (a === '' || b === '') return compareBytewise(a, b);
  const hiddenFirst = Number(b.startsWith('.')) - Number(a.startsWith('.'));
  return hiddenFirst || compareRuns(a.replace(SUFFIXES, ''), b.replace(SUFFIXES, '')) || compareRuns(a, b);
}
