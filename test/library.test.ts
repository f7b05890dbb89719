import { expect, test } from 'vitest';
import { createPlayground } from '../src/library/index.ts';

test('runs take turns, and outlast exit', async () => {
  const playground = createPlayground();
  const results = await Promise.all(['sleep 0.05; cd /tmp; exit 3', 'pwd'].map((line) => playground.run(line)));
  expect(results.map(({ exitCode }) => exitCode)).toEqual([3, 0]);
  expect([results[1]?.output, playground.cwd]).toEqual(['/tmp\n', '/tmp']);
});

test('a signal interrupts', async () => {
  const { exitCode } = await createPlayground().run('while true; do :; done', { signal: AbortSignal.timeout(10) });
  expect(exitCode).toBe(130);
});

test('a written file has its folders made, and keeps its bytes when the buffer is used again', () => {
  const playground = createPlayground();
  const buffer = Buffer.from('one');
  playground.writeFile('a/b/c', buffer);
  buffer.write('two');
  expect(playground.readFile('/home/learner/a/b/c')).toBe('one');
});
