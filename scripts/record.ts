// Fills in transcripts with what the machine's real bash, git, hg and cram print: npm run record -- FILE...
import { readFileSync, writeFileSync } from 'node:fs';
import { runOnRealShell } from '../test/support/real-shell.ts';
import { formatTranscript, parseTranscript, scriptOf, splitOutput } from '../test/support/transcript.ts';

function record(file: string): void {
  const steps = parseTranscript(readFileSync(file, 'utf8'));
  const script = scriptOf(steps.map((step) => step.command));
  // Every transcript runs in the same folder, so recordings take turns.
  const [first = [], second = []] = [1, 2].map(() => splitOutput(runOnRealShell(script, '/tmp/case.lock')));
  const recorded = steps.map((step, i) => {
    const expected = first[i];
    if (!expected) throw new Error(`${file}: the shell ended during: ${step.command}`);
    if (expected.join('\n') !== second[i]?.join('\n')) throw new Error(`${file}: output varies: ${step.command}`);
    return { ...step, expected };
  });
  writeFileSync(file, formatTranscript(recorded));
}

for (const file of process.argv.slice(2)) record(file);
