import { expect, test } from 'vitest';
import { COREUTILS } from '../../src/coreutils/index.ts';
import { Playground } from '../../src/playground/playground.ts';
import type { Command } from '../../src/shell/command.ts';

const paint: Command = {
  summary: 'Paint',
  usage: 'THING COLOUR',
  run: async () => 0,
  complete: async ({ args }) => ({ words: args.map((thing) => `${thing}-red`), paths: false }),
};

async function complete(line: string, cursor = line.length): Promise<string[]> {
  const playground = new Playground({ programs: new Map([...COREUTILS, ['paint', async () => paint]]) });
  await playground.run(`mkdir notes; touch 'my file' notes/a.txt nothing .secret run.sh; chmod +x run.sh
    fruit=pear; alias p='paint door'; greet() { :; }`);
  const { start, candidates } = await playground.shell.complete(line, cursor);
  return candidates.map(({ insert }) => line.slice(0, start) + insert);
}

test.each([
  ['mkd', ['mkdir ']],
  ['ls | gree', ['ls | greet ']],
  ['if A=1 unal', ['if A=1 unalias ']],
  ['echo $(pai', ['echo $(paint ']],
  ['./', ['./notes/', './run.sh ']],
  ['cat no', ['cat notes/', 'cat nothing ']],
  ['cd no', ['cd notes/']],
  ['cat ~/notes/', ['cat ~/notes/a.txt ']],
  ['cat $HOME/notes/a', ['cat $HOME/notes/a.txt ']],
  ['cat m', ['cat my\\ file ']],
  ['cat my\\ f', ['cat my\\ file ']],
  ['cat "my f', ['cat "my file" ']],
  ['cat .s', ['cat .secret ']],
  ['cat ', ['cat my\\ file ', 'cat notes/', 'cat nothing ', 'cat run.sh ']],
  ['paint >r', ['paint >run.sh ']],
  ['sort --output=r', ['sort --output=run.sh ']],
  ['echo "a $fru', ['echo "a $fruit']],
  ['echo ${fru', ['echo ${fruit}']],
  ['unset fru', ['unset fruit ']],
  ['cd -', ['cd -L ', 'cd -P ']],
  ['mkdir --par', ['mkdir --parents ']],
  ["paint 'wall' w", ["paint 'wall' wall-red "]],
  ['p ', ['p door-red ']],
  ['cat absent/', []],
])('Tab after %j', async (line, expected) => {
  expect(await complete(line)).toEqual(expected);
});

test('what follows the cursor is not looked at', async () => {
  expect(await complete('cat ru | wc', 6)).toEqual(['cat run.sh ']);
});
