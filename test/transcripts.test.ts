import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runOnPlayground } from './support/playground-shell.ts';
import { formatTranscript, parseTranscript, scriptOf, splitOutput } from './support/transcript.ts';

const folder = join(import.meta.dirname, 'transcripts');
const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.t'));

for (const name of names.sort()) {
  const steps = parseTranscript(readFileSync(join(folder, name), 'utf8'));
  const tags = steps.some(({ command }) => /(?:^|\$ )(?:hg|python3?) /m.test(command)) ? ['python'] : [];
  test(name, { tags }, async () => {
    expect(steps.length).toBeGreaterThan(0);
    const outputs = splitOutput(await runOnPlayground(scriptOf(steps.map((step) => step.command))));
    const replayed = steps.map((step, i) => ({ ...step, expected: outputs[i] ?? ['(the shell had ended)'] }));
    expect(formatTranscript(replayed)).toBe(formatTranscript(steps));
  });
}
