// The payload of a `GIT binary patch`: deflated bytes, in lines of base 85 that each start with a letter for their length.
import { unzlibSync, zlibSync } from 'fflate';
import { concatBytes } from '../../../text/bytes.ts';

const UPPER = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const LENGTHS = UPPER + UPPER.toLowerCase();
const DIGITS = `0123456789${LENGTHS}!#$%&()*+-;<=>?@^_\`{|}~`;
const POWERS = [4, 3, 2, 1, 0].map((exponent) => 85 ** exponent);

function encodeLine(bytes: Uint8Array): string {
  let line = LENGTHS.charAt(bytes.length - 1);
  for (let at = 0; at < bytes.length; at += 4) {
    const value = [0, 1, 2, 3].reduce((sum, i) => sum * 256 + (bytes[at + i] ?? 0), 0);
    for (const power of POWERS) line += DIGITS.charAt(Math.floor(value / power) % 85);
  }
  return `${line}\n`;
}

function decodeLine(line: string): Uint8Array | undefined {
  const length = LENGTHS.indexOf(line.charAt(0)) + 1;
  const digits = [...line.slice(1)].map((digit) => DIGITS.indexOf(digit));
  if (length === 0 || digits.length !== Math.ceil(length / 4) * 5 || digits.includes(-1)) return undefined;
  const bytes = new DataView(new ArrayBuffer((digits.length / 5) * 4));
  for (let group = 0; group < digits.length / 5; group++) {
    bytes.setUint32(
      group * 4,
      POWERS.reduce((sum, power, i) => sum + power * (digits[group * 5 + i] as number), 0),
    );
  }
  return new Uint8Array(bytes.buffer, 0, length);
}

function formatLiteral(data: Uint8Array): string {
  const deflated = zlibSync(data, { level: 1 });
  let text = `literal ${data.length}\n`;
  for (let at = 0; at < deflated.length; at += LENGTHS.length)
    text += encodeLine(deflated.subarray(at, at + LENGTHS.length));
  return `${text}\n`;
}

/** The new content, then the old so that the patch can be reversed. */
export function formatBinaryPatch(oldData: Uint8Array, newData: Uint8Array): string {
  return `GIT binary patch\n${formatLiteral(newData)}${formatLiteral(oldData)}`;
}

/** Undefined when the lines, which have no endings, do not hold `size` bytes. */
export function decodeBinaryLines(lines: readonly string[], size: number): Uint8Array | undefined {
  const chunks = lines.map(decodeLine);
  if (!chunks.every((chunk) => chunk !== undefined)) return undefined;
  try {
    const data = unzlibSync(concatBytes(chunks), { out: new Uint8Array(size + 1) });
    return data.length === size ? data : undefined;
  } catch {
    return undefined;
  }
}
