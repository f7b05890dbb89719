import { type Happening, LIMITS, storable } from '../protocol.ts';

const COMPLAINT = /^(?:CONFLICT |(?!hint:|warning:)[\w./-]+: )/;
/** The shell's status after Ctrl-C, which is the learner's choice and no failure. */
const INTERRUPTED = 130;

export function isFailure(happening: Happening): boolean {
  return happening.kind === 'command' && happening.exitCode !== 0 && happening.exitCode !== INTERRUPTED;
}

/** The line that says what went wrong, without the names and ids that differ between learners who made one error. */
export function errorSignature(happening: Happening): string | undefined {
  if (happening.kind === 'progress') return happening.mistake;
  if (happening.kind !== 'command' || !isFailure(happening)) return undefined;
  const lines = happening.output.split('\n').filter((line) => line.trim() !== '');
  const telling = lines.find((line) => COMPLAINT.test(line)) ?? lines.at(-1);
  if (telling === undefined) return `exit code ${happening.exitCode}, with no output`;
  const general = telling.replace(/(?<!\w)'(?!git )[^']*'(?!\w)/g, "'…'").replace(/\b[0-9a-f]{7,40}\b/g, '…');
  return storable(general.trim().slice(0, LIMITS.title));
}
