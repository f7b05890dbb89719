import fc from 'fast-check';
import { test } from 'vitest';
import { Playground } from '../../src/playground/playground.ts';
import { needsMoreInput } from '../../src/shell/shell.ts';

const FRAGMENTS = [
  ...' ;|&()<>{}[]"\'`$\\\n#=*?!~,:/%-+@^',
  ...'  a x 1 $x ${ $( $(( )) (( [[ ]] << <<< >& && .. a[ a=( f() <( $@'.split(' ').map((text) => text || ' '),
  ...'if then fi for in do done case esac echo printf read declare set test eval unset cd let time'
    .split(' ')
    .map((word) => ` ${word} `),
];

test('any text runs or is refused, but never hits a bug', async () => {
  const lines = fc.string({ unit: fc.constantFrom(...FRAGMENTS), maxLength: 14, size: 'max' });
  const property = fc.asyncProperty(lines, async (line) => {
    const playground = new Playground({ history: () => ['echo a'] });
    needsMoreInput(line);
    await playground.shell.complete(line, line.length);
    await playground.run(line);
    playground.capture();
  });
  await fc.assert(property, { seed: 1, numRuns: 1000 });
});
