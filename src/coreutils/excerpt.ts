// What head and tail share: their options, their headers, and cutting a stream at a line or a byte.
import { FsError } from '../fs/errors.ts';
import { checkGathered, type Input } from '../shell/streams.ts';
import { concatBytes } from '../text/bytes.ts';
import { parseCount } from './counts.ts';
import { curlyQuoted, quoted } from './quote.ts';
import { chunksOf } from './reading.ts';
import type { Tool } from './tool.ts';

export const EXCERPT_OPTIONS = {
  quiet: ['-q, --quiet, --silent', 'never print file names'],
  verbose: ['-v, --verbose', 'always print file names'],
  zero: ['-z, --zero-terminated', 'lines end in NUL, not newline'],
} as const;

export interface Extent {
  readonly count: number;
  readonly sign: string;
  /** Undefined when bytes are counted. */
  readonly delimiter: number | undefined;
}

export function readExtent(tool: Tool): Extent {
  const unit = tool.options.last('lines', 'bytes') ?? 'lines';
  const text = tool.options.value(unit) ?? '10';
  const count = parseCount(text.replace(/^-/, ''));
  if (count === undefined) throw tool.failure(`invalid number of ${unit}: ${curlyQuoted(text.replace(/^-/, ''))}`);
  return { count, sign: text.charAt(0), delimiter: unit === 'bytes' ? undefined : tool.options.has('zero') ? 0 : 10 };
}

export async function forEachExcerpt(tool: Tool, print: (input: Input) => Promise<void>): Promise<void> {
  const { operands } = tool;
  const choice = tool.options.last('quiet', 'verbose');
  let gap = '';
  for (const name of operands.length ? operands : ['-']) {
    const input = tool.open(name);
    if (input instanceof FsError && input.code !== 'EISDIR') {
      tool.complain(`cannot open ${quoted(name)} for reading: ${input.message}`);
      continue;
    }
    if (choice ? choice === 'verbose' : operands.length > 1)
      tool.print(`${gap}==> ${name === '-' ? 'standard input' : name} <==\n`);
    gap = '\n';
    if (input instanceof FsError) tool.complain(`error reading ${quoted(name)}: ${input.message}`);
    else await print(input);
  }
}

/** Hands over the first `count` units and leaves the rest in `input`. */
export async function takeFirst(
  tool: Tool,
  input: Input,
  { count, delimiter }: Extent,
  take: (bytes: Uint8Array) => void,
): Promise<void> {
  let left = count;
  if (left <= 0) return;
  for await (const chunk of chunksOf(tool.process, input)) {
    let end = delimiter === undefined ? Math.min(left, chunk.length) : 0;
    left -= end;
    while (delimiter !== undefined && left && end < chunk.length) {
      const found = chunk.indexOf(delimiter, end);
      end = found < 0 ? chunk.length : found + 1;
      if (found >= 0) left--;
    }
    take(chunk.subarray(0, end));
    if (left === 0) return input.unread(chunk.subarray(end));
  }
}

function startOfLast(bytes: Uint8Array, { count, delimiter }: Extent): number {
  if (delimiter === undefined) return Math.max(0, bytes.length - count);
  let start = bytes.length;
  for (let left = count; left && start; left--) start = start < 2 ? 0 : bytes.lastIndexOf(delimiter, start - 2) + 1;
  return start;
}

/** Hands over all but the last `count` units, which it returns. Only those are held in memory. */
export async function holdLast(
  tool: Tool,
  input: Input,
  extent: Extent,
  pass: (bytes: Uint8Array) => void,
): Promise<Uint8Array> {
  let held: Uint8Array[] = [];
  let size = 0;
  let sizeAtLastRelease = 0;
  const release = (): Uint8Array => {
    const bytes = concatBytes(held);
    const start = startOfLast(bytes, extent);
    pass(bytes.subarray(0, start));
    held = [bytes.subarray(start)];
    size = sizeAtLastRelease = bytes.length - start;
    checkGathered(size);
    return bytes.subarray(start);
  };
  for await (const chunk of chunksOf(tool.process, input)) {
    held.push(chunk);
    size += chunk.length;
    // Waiting until it has doubled keeps the copying linear.
    if (size > 2 * sizeAtLastRelease) release();
  }
  return release();
}
