import { checkGathered } from '../../shell/streams.ts';
import { formatFloat } from '../../text/printf.ts';
import { curlyQuoted } from '../quote.ts';
import type { Tool } from '../tool.ts';
import { defineUtility } from '../utility.ts';

const OPTIONS = {
  format: ['-f, --format <format>', 'print each number with a printf format, such as %03g'],
  separator: ['-s, --separator <text>', 'what separates the numbers, rather than newline'],
  equalWidth: ['-w, --equal-width', 'pad with zeros to the same width'],
} as const;

const BATCH_LENGTH = 8192;
const MAX_PLACES = 20;

type Seq = Tool<keyof typeof OPTIONS>;

/** A negative number ends the options, unless it is an option's value. */
function protectNegatives(args: readonly string[]): readonly string[] {
  const at = args.findIndex((word, index) => !/^-w?[fs]$/.test(args[index - 1] ?? '') && !/^-(-.|[^-\d.])/.test(word));
  return at < 0 || args[at] === '--' ? args : args.toSpliced(at, 0, '--');
}

function parseNumber(tool: Seq, text: string): number {
  const number = Number(text.replace(/inf(inity)?$/i, 'Infinity'));
  if (text.trim() === '' || Number.isNaN(number))
    throw tool.misuse(`invalid floating point argument: ${curlyQuoted(text)}`);
  return number;
}

function placesOf(text: string): number {
  const [, fraction = '', exponent = '0'] = /(?:\.(\d*))?(?:e([-+]?\d+))?$/i.exec(text) ?? [];
  return Math.min(MAX_PLACES, Math.max(0, fraction.length - Number(exponent)));
}

function customFormat(tool: Seq, format: string): (number: number) => string {
  const parts = /^((?:[^%]|%%)*)%(?!%)([-+ #0]*)(\d*)(?:\.(\d*))?(.?)(.*)$/s.exec(format);
  const [, before = '', flags = '', width, precision, letter = '', after = ''] = parts ?? [];
  const refuse = (problem: string): Error => tool.failure(`format ${curlyQuoted(format)} ${problem}`);
  if (!parts) throw refuse('has no % directive');
  if (!/[efg]/i.test(letter)) throw refuse(letter ? `has unknown %${letter} directive` : 'ends in %');
  if (after.replaceAll('%%', '').includes('%')) throw refuse('has too many % directives');
  if (tool.options.has('equalWidth'))
    throw tool.misuse('format string may not be specified when printing equal width strings');
  const conversion = {
    flags,
    width: Number(width),
    precision: precision === undefined ? undefined : Number(precision),
    letter,
  };
  checkGathered(conversion.width + (conversion.precision ?? 0));
  return (number) => (before + formatFloat(number, conversion) + after).replaceAll('%%', '%');
}

/** `bounds` are the first and last numbers as typed, whose leading zeros count towards the width. */
function usualFormat(tool: Seq, places: number, bounds: readonly string[]): (number: number) => string {
  if (!tool.options.has('equalWidth')) return (number) => number.toFixed(places);
  const wholeDigits = Math.max(
    ...bounds.map((text) => (/^-?\d+(?=\.|$)/.exec(text)?.[0] ?? String(Math.trunc(Number(text)))).length),
  );
  return (number) =>
    formatFloat(number, { flags: '0', width: wholeDigits + (places && places + 1), precision: places, letter: 'f' });
}

export default defineUtility({
  summary: 'Print a sequence of numbers',
  usage: '[OPTION]... [FIRST [STEP]] LAST',
  options: OPTIONS,
  prepare: protectNegatives,
  async run(tool) {
    const [lastText = '', ...leading] = [...tool.expectOperands(1, 3).slice(-1), ...tool.operands.slice(0, -1)];
    const [firstText = '1', stepText = '1'] = leading;
    const [first, step, last] = [
      parseNumber(tool, firstText),
      parseNumber(tool, stepText),
      parseNumber(tool, lastText),
    ];
    if (step === 0) throw tool.misuse(`invalid Zero increment value: ${curlyQuoted(stepText)}`);
    const places = Math.max(placesOf(firstText), placesOf(stepText));
    const custom = tool.options.value('format');
    const format = custom === undefined ? usualFormat(tool, places, [firstText, lastText]) : customFormat(tool, custom);
    const separator = tool.options.value('separator') ?? '\n';
    let text = '';
    for (let count = 0; ; count++) {
      // Rounding keeps 0.1 + 0.2 from overshooting 0.3.
      const number = places ? Number((first + count * step).toFixed(places)) : first + count * step;
      if (step > 0 ? number > last : number < last) return tool.print(count ? `${text}\n` : '');
      text += (count ? separator : '') + format(number);
      if (text.length < BATCH_LENGTH) continue;
      tool.print(text);
      text = '';
      await tool.process.yieldTurn();
    }
  },
});
