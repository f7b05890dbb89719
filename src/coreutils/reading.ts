// Filters read in batches: small enough to stream and to hear Ctrl-C, large enough that awaiting costs little.
import type { Process } from '../shell/command.ts';
import type { Input } from '../shell/streams.ts';
import { concatBytes, decode, NO_BYTES } from '../text/bytes.ts';

const BATCH_BYTES = 64 * 1024;
export const NEWLINE = 10;

/** The bytes as they arrive. What the reader does not ask for stays in `input`. */
export async function* chunksOf(process: Process, input: Input): AsyncGenerator<Uint8Array> {
  for (let chunk = await input.read(); chunk; chunk = await input.read()) {
    input.unread(chunk.subarray(BATCH_BYTES));
    yield chunk.subarray(0, BATCH_BYTES);
    await process.yieldTurn();
  }
}

/** Some whole lines, each with its delimiter (the very last may lack it), or null at the end. */
export async function readBatch(process: Process, input: Input, delimiter = '\n'): Promise<string | null> {
  await process.yieldTurn();
  const chunk = await input.read();
  if (!chunk) return null;
  const end = chunk.lastIndexOf(delimiter.charCodeAt(0), BATCH_BYTES) + 1;
  input.unread(chunk.subarray(end));
  return end ? decode(chunk.subarray(0, end)) : input.readLine(delimiter.charCodeAt(0));
}

/** The records of a text, without their delimiter. */
export function splitRecords(text: string, delimiter: string): string[] {
  const records = text.split(delimiter);
  if (records.at(-1) === '') records.pop();
  return records;
}

/** Batches of lines without their delimiter. */
export async function* linesOf(process: Process, input: Input, delimiter = '\n'): AsyncGenerator<string[]> {
  for (;;) {
    const batch = await readBatch(process, input, delimiter);
    if (batch === null) return;
    yield splitRecords(batch, delimiter);
  }
}

/** Prints what `convert` makes of each line, which it gets without its delimiter. */
export async function mapLines(
  process: Process,
  input: Input,
  convert: (line: string) => string,
  delimiter = '\n',
): Promise<void> {
  for await (const lines of linesOf(process, input, delimiter)) {
    const text = lines.map(convert).join('');
    if (text) process.stdout.write(text);
  }
}

/** The bytes of several inputs as batches of rows of `width`; only the very last row may be shorter. */
export async function* rowsOf(
  process: Process,
  inputs: Iterable<{ readonly input: Input }>,
  width: number,
  { skip = 0, limit = Number.POSITIVE_INFINITY } = {},
): AsyncGenerator<Uint8Array[]> {
  let rest = NO_BYTES;
  let offset = 0;
  reading: for (const { input } of inputs) {
    for await (const chunk of chunksOf(process, input)) {
      const bytes = concatBytes([rest, chunk.subarray(Math.max(0, skip - offset), skip + limit - offset)]);
      const count = Math.floor(bytes.length / width);
      yield Array.from({ length: count }, (_, row) => bytes.subarray(row * width, (row + 1) * width));
      rest = bytes.subarray(count * width);
      offset += chunk.length;
      if (offset >= skip + limit) break reading;
    }
  }
  if (rest.length) yield [rest];
}
