import { curlyQuoted } from '../quote.ts';
import { defineUtility } from '../utility.ts';

const UNIT_SECONDS: Readonly<Record<string, number>> = { m: 60, h: 3600, d: 86_400 };
/** A longer timer would overflow and fire at once. */
const LONGEST_TIMER = 2 ** 31 - 1;

function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const wake = (): void => {
      clearTimeout(timer);
      signal.removeEventListener('abort', wake);
      resolve();
    };
    const timer = setTimeout(wake, signal.aborted ? 0 : Math.min(milliseconds, LONGEST_TIMER));
    signal.addEventListener('abort', wake);
  });
}

export default defineUtility({
  summary: 'Wait for a number of seconds, or minutes (m), hours (h) or days (d)',
  usage: 'NUMBER[SUFFIX]...',
  options: {},
  async run(tool) {
    let seconds = 0;
    for (const operand of tool.expectOperands(1)) {
      const [, number, unit = ''] = /^((?:\d+\.?\d*|\.\d+)(?:e-?\d+)?|inf(?:inity)?)([smhd]?)$/.exec(operand) ?? [];
      if (number === undefined) throw tool.misuse(`invalid time interval ${curlyQuoted(operand)}`);
      seconds += (number.startsWith('inf') ? Number.POSITIVE_INFINITY : Number(number)) * (UNIT_SECONDS[unit] ?? 1);
    }
    await pause(seconds * 1000, tool.process.signal);
    await tool.process.yieldTurn();
  },
});
