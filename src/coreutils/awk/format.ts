import { checkGathered } from '../../shell/streams.ts';
import { rawByte } from '../../text/bytes.ts';
import { type Conversion, formatFloat, formatInteger, formatString } from '../../text/printf.ts';
import { AwkError } from './syntax.ts';
import { toNumber, type Value } from './values.ts';

const CONVERSION = /%([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?[lh]?(.?)/gs;

function convert(value: Value, conversion: Conversion, toText: (value: Value) => string): string {
  const { letter } = conversion;
  const number = toNumber(value);
  if (letter === 's') return formatString(toText(value), conversion);
  if (letter === 'c')
    return formatString(typeof value === 'string' ? ([...value][0] ?? '') : rawByte(number & 0xff), conversion);
  if (/[eEfFgG]/.test(letter)) return formatFloat(number, conversion);
  return Number.isFinite(number)
    ? formatInteger(BigInt(Math.trunc(number)), conversion)
    : formatFloat(number, { ...conversion, letter: 'f' });
}

/** Awk's `sprintf`. */
export function formatValues(format: string, values: readonly Value[], toText: (value: Value) => string): string {
  let used = 0;
  const next = (): Value => {
    if (used === values.length)
      throw new AwkError(`run time error: not enough arguments passed to printf("${format}")`);
    return values[used++];
  };
  const amount = (text: string): number => Math.trunc(text === '*' ? toNumber(next()) : Number(text)) || 0;
  return format.replace(
    CONVERSION,
    (_whole, flags: string, widthText: string, precisionText: string | undefined, letter: string) => {
      if (letter === '%') return '%';
      if (!/[cdiouxXeEfFgGs]/.test(letter))
        throw new AwkError(`run time error: improper conversion in printf("${format}")`);
      const width = amount(widthText);
      const precision = precisionText === undefined ? undefined : Math.max(0, amount(precisionText));
      checkGathered(Math.abs(width) + (precision ?? 0));
      return convert(
        next(),
        { flags: width < 0 ? `${flags}-` : flags, width: Math.abs(width), precision, letter },
        toText,
      );
    },
  );
}

/** A whole number is written in full, whatever the format; as in mawk, only up to 32 bits. */
export function numberToText(number: number, format: string): string {
  return Number.isInteger(number) && Math.abs(number) < 2 ** 31
    ? String(number)
    : formatValues(format, [number], String);
}
