import { decode, encode } from './bytes.ts';

/** The part of a C conversion such as `%-8.3f` that says how to print. */
export interface Conversion {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly letter: string;
}

/** The most digits that JavaScript formats. */
const MAX_PRECISION = 100;

/** Cuts and pads in bytes, as C does. */
export function formatString(text: string, { flags, width, precision }: Conversion): string {
  if (!width && precision === undefined) return text;
  const bytes = encode(text).subarray(0, precision);
  const padding = ' '.repeat(Math.max(0, width - bytes.length));
  return flags.includes('-') ? decode(bytes) + padding : padding + decode(bytes);
}

function padNumber(prefix: string, digits: string, { flags, width }: Conversion, zeros: boolean): string {
  if (flags.includes('-')) return (prefix + digits).padEnd(width);
  if (zeros && flags.includes('0')) return prefix + digits.padStart(width - prefix.length, '0');
  return (prefix + digits).padStart(width);
}

function signOf(negative: boolean, flags: string): string {
  if (negative) return '-';
  return flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
}

/** For the letters `diouxX`. */
export function formatInteger(value: bigint, conversion: Conversion): string {
  const { flags, precision, letter } = conversion;
  const signed = letter === 'd' || letter === 'i';
  const radix = letter === 'o' ? 8 : letter.toLowerCase() === 'x' ? 16 : 10;
  const magnitude = signed ? (value < 0n ? -value : value) : BigInt.asUintN(64, value);
  const digits = value === 0n && precision === 0 ? '' : magnitude.toString(radix).padStart(precision ?? 0, '0');
  const mark = flags.includes('#') && value !== 0n && radix !== 10 ? (radix === 8 ? '0' : '0x') : '';
  const text = padNumber(signed ? signOf(value < 0n, flags) : mark, digits, conversion, precision === undefined);
  return letter === 'X' ? text.toUpperCase() : text;
}

function fixed(value: number, precision: number): string {
  const places = Math.min(precision, MAX_PRECISION);
  const extra = '0'.repeat(precision - places);
  if (value >= 1e21) return BigInt(value) + (precision ? `.${'0'.repeat(precision)}` : '');
  // C rounds an exact half to the even digit, where `toFixed` rounds it up.
  const exact = value.toFixed(MAX_PRECISION);
  const cut = exact.indexOf('.') + 1 + places;
  const kept = exact.slice(0, cut).replace(/\.$/, '');
  return (/^50*$/.test(exact.slice(cut)) && /[02468]$/.test(kept) ? kept : value.toFixed(places)) + extra;
}

function exponential(value: number, precision: number): string {
  return value.toExponential(Math.min(precision, MAX_PRECISION)).replace(/(?<=e[+-])\d$/, '0$&');
}

function general(value: number, precision: number, keepZeros: boolean): string {
  const scientific = exponential(value, precision - 1);
  const exponent = Number(scientific.split('e')[1]);
  const text = exponent < -4 || exponent >= precision ? scientific : fixed(value, precision - 1 - exponent);
  return keepZeros || !text.includes('.') ? text : text.replace(/\.?0*(?=e|$)/, '');
}

/** For the letters `eEfFgG`. */
export function formatFloat(value: number, conversion: Conversion): string {
  const { flags, precision = 6, letter } = conversion;
  const style = letter.toLowerCase();
  const magnitude = Math.abs(value);
  let digits: string;
  if (!Number.isFinite(value)) digits = Number.isNaN(value) ? 'nan' : 'inf';
  else if (style === 'g') digits = general(magnitude, precision || 1, flags.includes('#'));
  else digits = style === 'e' ? exponential(magnitude, precision) : fixed(magnitude, precision);
  const sign = signOf(value < 0 || Object.is(value, -0), flags);
  const text = padNumber(sign, digits, conversion, Number.isFinite(value));
  return style === letter ? text : text.toUpperCase();
}
