import { attributesOf } from '../../repository/attributes.ts';
import type { Repository } from '../../repository/repository.ts';

const CR = 13;
const LF = 10;

interface Conversion {
  /** Whether the content decides if the file is text, as under `core.autocrlf` and `text=auto`. */
  readonly guesses: boolean;
  /** Whether the work tree gets CRLF. The repository always gets LF. */
  readonly writesCrlf: boolean;
}

export interface LineEndings {
  readonly crlf: number;
  readonly lf: number;
  readonly isBinary: boolean;
}

export function countLineEndings(data: Uint8Array): LineEndings {
  let crlf = 0;
  let lf = 0;
  let controls = 0;
  let printable = 0;
  let isBinary = false;
  data.forEach((byte, at) => {
    if (byte === LF && data[at - 1] === CR) crlf++;
    else if (byte === LF) lf++;
    else if (byte === CR) isBinary ||= data[at + 1] !== LF;
    else if (byte === 0) isBinary = true;
    else if (byte === 127 || (byte < 32 && ![8, 9, 12, 27].includes(byte))) controls++;
    else printable++;
  });
  return { crlf, lf, isBinary: isBinary || printable >> 7 < controls };
}

function conversionOf(repo: Repository, path: string): Conversion | undefined {
  const attributes = attributesOf(repo, path);
  const text = attributes.get('text');
  const eol = attributes.get('eol');
  if (text === false) return undefined;
  if (eol === 'lf' || eol === 'crlf') return { guesses: text === 'auto', writesCrlf: eol === 'crlf' };
  const autocrlf = repo.config.get('core.autocrlf') === 'input' ? 'input' : repo.config.getBoolean('core.autocrlf');
  if (text !== true && text !== 'auto' && !autocrlf) return undefined;
  return { guesses: text !== true, writesCrlf: autocrlf ? autocrlf === true : repo.config.get('core.eol') === 'crlf' };
}

/** A work-tree file's content as it is stored. Guessing leaves alone a file whose staged version has CRLF already. */
export async function toStoredEndings(
  repo: Repository,
  path: string,
  data: Uint8Array,
  stagedOid: string | undefined,
): Promise<Uint8Array> {
  const conversion = data.includes(CR) ? conversionOf(repo, path) : undefined;
  if (!conversion) return data;
  if (conversion.guesses) {
    if (countLineEndings(data).isBinary) return data;
    const blob = stagedOid === undefined ? undefined : await repo.objects.find(stagedOid);
    const staged = blob && countLineEndings(blob.data);
    if (staged?.crlf && !staged.isBinary) return data;
  }
  return data.filter((byte, at) => byte !== CR || data[at + 1] !== LF);
}

/** A blob as it is written to the work tree. */
export function toWorkEndings(repo: Repository, path: string, data: Uint8Array): Uint8Array {
  const conversion = conversionOf(repo, path);
  if (!conversion?.writesCrlf) return data;
  const { crlf, lf, isBinary } = countLineEndings(data);
  if (conversion.guesses && (crlf || isBinary)) return data;
  const converted = new Uint8Array(data.length + lf);
  let length = 0;
  data.forEach((byte, at) => {
    if (byte === LF && data[at - 1] !== CR) converted[length++] = CR;
    converted[length++] = byte;
  });
  return converted;
}

/** The change, if any, that storing `original` as `stored` and checking it out again would make. */
export function lostEndings(
  repo: Repository,
  path: string,
  original: Uint8Array,
  stored: Uint8Array,
): { from: string; to: string } | undefined {
  const restored = toWorkEndings(repo, path, stored);
  if (restored === original) return undefined;
  const before = countLineEndings(original);
  const after = countLineEndings(restored);
  if (before.crlf && !after.crlf) return { from: 'CRLF', to: 'LF' };
  return before.lf && !after.lf ? { from: 'LF', to: 'CRLF' } : undefined;
}
