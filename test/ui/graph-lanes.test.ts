import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { GraphCommit } from '../../src/session/protocol.ts';
import { layOutGraph } from '../../src/ui/graph/lanes.ts';

/** Each entry is a commit's id and then its parents; `s` is a stash. */
function commitsOf(entries: readonly string[]): GraphCommit[] {
  return entries.map((entry) => {
    const [id = '', ...parents] = entry.split(' ');
    return { id, parents, subject: id, labels: [], kind: id === 's' ? 'stash' : 'commit' };
  });
}

test.each([
  ['a straight history', ['c b', 'b a', 'a'], [0, 0, 0]],
  ['a fork', ['c a', 'b a', 'a'], [0, 1, 0]],
  ['a merge', ['m b c', 'c a', 'b a', 'a'], [0, 1, 0, 0]],
  ['a stash beside its branch', ['s b', 'b a', 'a'], [1, 0, 0]],
])('%s', (_name, entries, lanes) => {
  expect(layOutGraph(commitsOf(entries)).commits.map(({ lane }) => lane)).toEqual(lanes);
});

test('a line to a parent that was left out runs off the bottom', () => {
  expect(layOutGraph(commitsOf(['b a'])).edges.map(({ to }) => to)).toEqual([{ row: 1, lane: 0 }]);
});

test('no line passes through a commit', () => {
  const histories = fc.array(fc.uniqueArray(fc.integer({ min: 1, max: 5 }), { maxLength: 3 }), {
    maxLength: 20,
    size: 'max',
  });
  const property = fc.property(histories, (gaps) => {
    const { commits, edges } = layOutGraph(
      commitsOf(gaps.map((own, row) => [row, ...own.map((gap) => row + gap)].join(' '))),
    );
    for (const { from, lane, to } of edges) {
      expect(commits.slice(from.row + 1, to.row).filter((commit) => commit.lane === lane)).toEqual([]);
    }
  });
  fc.assert(property, { seed: 1 });
});
