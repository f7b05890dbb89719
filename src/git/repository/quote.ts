import { decode, encode, rawByte } from '../../text/bytes.ts';
import type { Config } from '../store/config/config.ts';

const RAW = '\x07\b\t\n\v\f\r"\\';
const LETTERS = 'abtnvfr"\\';

function escapeCharacter(character: string): string {
  const known = RAW.indexOf(character);
  if (known >= 0) return `\\${LETTERS[known]}`;
  return [...encode(character)].map((byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
}

/** The path as git prints it: in C quotes when it holds unusual characters, by `core.quotePath`. */
export function quotePath(config: Config, path: string): string {
  if (/^[ !#-[\]-~]*$/.test(path)) return path;
  const unusual = config.getBoolean('core.quotePath') === false ? /[\0-\x1f\x7f"\\]/g : /[^ !#-[\]-~]/gu;
  const escaped = path.replace(unusual, escapeCharacter);
  return escaped === path ? path : `"${escaped}"`;
}

/** Undoes `quotePath`. */
export function unquotePath(text: string): string {
  if (!/^".*"$/s.test(text)) return text;
  const unescapeOne = (_: string, code: string): string =>
    code.length === 3 ? rawByte(Number.parseInt(code, 8)) : (RAW[LETTERS.indexOf(code)] ?? code);
  return decode(encode(text.slice(1, -1).replace(/\\([0-3][0-7]{2}|.)/gs, unescapeOne)));
}
