// Transcripts are recorded without a terminal, so they cannot show what changes on one.
import { expect, test } from 'vitest';
import { Playground } from '../../src/playground/playground.ts';
import { Capture, Input } from '../../src/shell/streams.ts';
import { runOnPlayground } from '../support/playground-shell.ts';
import { scriptOf } from '../support/transcript.ts';

async function runOnTerminal(line: string, typed = ''): Promise<string> {
  const playground = new Playground();
  await runOnPlayground(scriptOf(['git init -q && git commit -q --allow-empty -m First && git tag v1']), playground);
  const screen = new Capture(true);
  const stdin = new Input(async () => null, true);
  stdin.unread(new TextEncoder().encode(typed));
  await playground.shell.run(line, { stdin, stdout: screen, stderr: screen, signal: new AbortController().signal });
  return screen
    .text()
    .replaceAll('\x1b', '␛')
    .replace(/[0-9a-f]{7}/g, 'ID');
}

test('log decorates and colours without being asked', async () => {
  expect(await runOnTerminal('git log --oneline')).toBe(
    '␛[33mID␛[m␛[33m (␛[m␛[1;36mHEAD -> ␛[m␛[1;32mmain␛[m␛[33m, ␛[m␛[1;33mtag: v1␛[m␛[33m)␛[m First\n',
  );
});

test('a pipe or a setting turns that off', async () => {
  expect(await runOnTerminal('git log --oneline | cat')).toBe('ID First\n');
  expect(await runOnTerminal('git -c log.decorate=no log --oneline')).toBe('␛[33mID␛[m First\n');
});

test('shortlog starts from HEAD rather than wait for input', async () => {
  expect(await runOnTerminal('git shortlog -s')).toBe('     1\tLearner\n');
});

test('bisect offers to start', async () => {
  const question = 'You need to start by "git bisect start"\n\nDo you want me to do it for you [Y/n]? ';
  expect(await runOnTerminal('git bisect bad', 'n\n')).toBe(question);
  expect(await runOnTerminal('git bisect bad', '\n')).toBe(
    `${question}status: waiting for both good and bad commits\nstatus: waiting for good commit(s), bad commit known\n`,
  );
});
