import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { dojo, folderWith } from '../support/cli.ts';

const block = (info: string, body: string) => `\`\`\`cram ${info}\n${body}\n\`\`\`\n`;

function lesson(solution: string, check = '$ git log --format=%s\nAdd price'): string {
  return [
    '---\ntitle: Commit\n---\n',
    block('setup', '$ git init -q shop && cd shop && echo 1 > price'),
    '## Commit it\n',
    block('check "It is committed"', check),
    block('solution', solution),
  ].join('\n');
}

const SOUND = lesson('$ git add price && git commit -qm "Add price"');

describe.each([[['check']], [['check', '--real']]])('%j', (command) => {
  test('passes a sound lesson, and leaves nothing behind', () => {
    const folder = folderWith({ 'a.md': SOUND });
    expect(dojo(folder, [...command, 'a.md'])).toEqual({ stdout: 'a.md: ok, 1 step\n', stderr: '', status: 0 });
    expect(readdirSync(folder)).toEqual(['a.md']);
  });

  test('names the lesson whose solution does not pass, and goes on to the next', () => {
    const folder = folderWith({ 'a.md': lesson('$ git add price'), 'b.md': SOUND, 'README.md': 'No lesson.' });
    expect(dojo(folder, [...command, '.'])).toEqual({
      stdout: 'b.md: ok, 1 step\n',
      stderr: expect.stringMatching(/^a\.md:\d+: .*It is committed/),
      status: 1,
    });
  });
});

test('--real runs the tools of this machine, which the playground lacks', () => {
  const folder = folderWith({ 'a.md': lesson('$ node -p 1+1 > sum', '$ cat sum\n2') });
  expect(dojo(folder, ['check', 'a.md']).status).toBe(1);
  expect(dojo(folder, ['check', '--real', 'a.md']).status).toBe(0);
});

test('a lesson in a legacy code page is refused, with its line', () => {
  const folder = folderWith({ 'a.md': Buffer.from(SOUND.replace('Commit it', 'Café'), 'latin1') });
  expect(dojo(folder, ['check', 'a.md'])).toMatchObject({
    stderr: expect.stringMatching(/^a\.md:9: .*UTF-8/),
    status: 1,
  });
});
