import type { Memory } from './system/memory.ts';

/** The part of liblzma, which CPython carries for its `lzma` module, that unpacks a stream. */
export interface Liblzma {
  calloc(count: number, size: number): number;
  lzma_stream_decoder(stream: number, memoryLimit: bigint, flags: number): number;
  lzma_code(stream: number, action: number): number;
}

/** Offsets in `lzma_stream`. Each pointer is followed by the number of bytes that are left there. */
const STREAM = { input: 0, output: 16, size: 128 };
const RESULT = { ok: 0, end: 1 };
const RUN = 0;
const NO_LIMIT = -1n;
const BUFFER_BYTES = 2 ** 18;

/** Unpacks an xz file as it arrives. Browsers can only unpack gzip, which leaves Python's library twice the size. */
export async function* unpackXz(
  lzma: Liblzma,
  memory: Memory,
  packed: AsyncIterable<Uint8Array>,
): AsyncGenerator<Uint8Array> {
  const stream = lzma.calloc(1, STREAM.size + 2 * BUFFER_BYTES);
  const input = stream + STREAM.size;
  const output = input + BUFFER_BYTES;
  const left = (field: number): number => memory.int(stream + field + 4);
  let result = lzma.lzma_stream_decoder(stream, NO_LIMIT, 0);
  for await (const chunk of packed) {
    for (let at = 0; at < chunk.length && result === RESULT.ok; at += BUFFER_BYTES) {
      const piece = chunk.subarray(at, at + BUFFER_BYTES);
      memory.bytes.set(piece, input);
      memory.setInts(stream + STREAM.input, input, piece.length);
      do {
        memory.setInts(stream + STREAM.output, output, BUFFER_BYTES);
        result = lzma.lzma_code(stream, RUN);
        yield memory.bytes.slice(output, output + BUFFER_BYTES - left(STREAM.output));
      } while (result === RESULT.ok && (left(STREAM.input) > 0 || left(STREAM.output) === 0));
    }
  }
  if (result !== RESULT.end) throw new Error('its library arrived damaged');
}
