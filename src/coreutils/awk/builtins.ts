import type { Process } from '../../shell/command.ts';
import { checkGathered } from '../../shell/streams.ts';
import { strftime } from '../../text/strftime.ts';
import { localTime } from '../../text/zone.ts';
import type { Memory } from './memory.ts';
import type { Streams } from './streams.ts';
import { isTrue, toNumber, type Value } from './values.ts';

const MATH: Readonly<Record<string, (a: number, b: number) => number>> = {
  atan2: Math.atan2,
  cos: Math.cos,
  exp: Math.exp,
  int: Math.trunc,
  log: Math.log,
  sin: Math.sin,
  sqrt: Math.sqrt,
};

/** `&` in the replacement is the match. Gives the new text and the number of replacements. */
export function substitute(text: string, regex: RegExp, replacement: string, global: boolean): [string, number] {
  let [count, lastEnd, size] = [0, -1, 0];
  const result = text.replace(regex, (match: string, ...rest: unknown[]) => {
    const index = rest.at(-2) as number;
    if ((count && !global) || (match === '' && index === lastEnd)) return match;
    count++;
    lastEnd = index + match.length;
    const inserted = replacement.replace(/\\([\\&])|&/g, (_token, escaped?: string) => escaped ?? match);
    size += inserted.length;
    checkGathered(size);
    return inserted;
  });
  return [result, count];
}

/** The built-in functions that only need the values of their arguments. */
export class Builtins {
  private seed = 0;
  private state: number;

  constructor(
    private readonly process: Process,
    private readonly memory: Memory,
    private readonly streams: Streams,
  ) {
    this.state = process.host.random() * 2 ** 32;
  }

  call(name: string, values: readonly Value[]): Value | Promise<Value> {
    const [text = '', other = ''] = values.map((value) => this.memory.text(value));
    const [first, second, third] = values.map(toNumber);
    const now = Math.floor(this.process.host.now() / 1000);
    switch (name) {
      case 'close':
        return this.streams.close(text);
      case 'fflush':
        return 0;
      case 'index':
        return text.indexOf(other) + 1;
      case 'rand':
        // A linear congruential generator, so that a seed repeats its sequence.
        this.state = (Math.imul(this.state, 1_664_525) + 1_013_904_223) >>> 0;
        return this.state / 2 ** 32;
      case 'sprintf':
        return this.memory.sprintf(values);
      case 'srand': {
        const previous = this.seed;
        this.seed = this.state = first ?? now;
        return previous;
      }
      case 'strftime':
        return strftime(
          text || '%c',
          localTime((second ?? now) * 1000, isTrue(values[2]) ? new Map([['TZ', 'UTC']]) : this.process.env),
        );
      case 'substr': {
        // As in mawk, a start of 0 counts as 1.
        const start = (Math.trunc(second ?? 1) || 1) - 1;
        return text.substring(start, third === undefined ? undefined : start + Math.max(0, Math.trunc(third)));
      }
      case 'system':
        return this.streams.system(text);
      case 'systime':
        return now;
      case 'tolower':
        return text.toLowerCase();
      case 'toupper':
        return text.toUpperCase();
      default:
        return MATH[name]?.(first ?? 0, second ?? 0);
    }
  }
}
