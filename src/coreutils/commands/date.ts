import { strftime } from '../../text/strftime.ts';
import { localTime } from '../../text/zone.ts';
import { choose } from '../choices.ts';
import { parseDateWords } from '../dates.ts';
import { curlyQuoted, quotedBeforeColon } from '../quote.ts';
import type { Tool } from '../tool.ts';
import { defineUtility } from '../utility.ts';

const OPTIONS = {
  date: ['-d, --date <date>', "show this time, such as '2024-03-01 14:00' or '2 days ago'"],
  iso: ['-I, --iso-8601[=<precision>]', 'ISO 8601, down to date, hours, minutes or seconds'],
  reference: ['-r, --reference <file>', 'show when this file last changed'],
  email: ['-R, --rfc-email, --rfc-2822', 'the format of mail headers'],
  rfc3339: ['--rfc-3339 <precision>', 'RFC 3339, down to date or seconds'],
  utc: ['-u, --utc, --universal', 'use UTC'],
} as const;

const ISO_FORMATS: Readonly<Record<string, string>> = {
  hours: '%FT%H%:z',
  minutes: '%FT%R%:z',
  date: '%F',
  seconds: '%FT%T%:z',
  ns: '%FT%T,%N%:z',
};
const RFC_3339_FORMATS: Readonly<Record<string, string>> = { date: '%F', seconds: '%F %T%:z', ns: '%F %T.%N%:z' };

function chosenFormat(tool: Tool<keyof typeof OPTIONS>): string {
  const [operand] = tool.expectOperands(0, 1);
  const style = tool.options.last('iso', 'email', 'rfc3339');
  if (operand !== undefined) {
    if (!operand.startsWith('+')) throw tool.failure(`invalid date ${curlyQuoted(operand)}`);
    if (style) throw tool.failure('multiple output formats specified');
    return operand.slice(1);
  }
  if (!style) return '%a %b %e %T %Z %Y';
  if (style === 'email') return '%a, %d %b %Y %T %z';
  const [flag, formats] = style === 'iso' ? ['--iso-8601', ISO_FORMATS] : ['--rfc-3339', RFC_3339_FORMATS];
  return formats[choose(tool, flag, tool.options.value(style) ?? 'date', Object.keys(formats))] ?? '';
}

export default defineUtility({
  summary: 'Print the date and time',
  usage: '[OPTION]... [+FORMAT]',
  options: OPTIONS,
  lacking: '--debug -f --file --resolution -s --set',
  async run(tool) {
    const { options, process } = tool;
    const format = chosenFormat(tool);
    const env = options.has('utc') ? new Map([['TZ', 'UTC']]) : process.env;
    const [file, text] = [options.value('reference'), options.value('date')];
    const now =
      file === undefined
        ? process.host.now()
        : tool.attempt(quotedBeforeColon(file), () => tool.volume.stat(tool.path(file)).mtime);
    if (now === undefined) return;
    const time = text === undefined ? now : parseDateWords(text, now, env);
    if (time === undefined) throw tool.failure(`invalid date ${curlyQuoted(text ?? '')}`);
    tool.print(`${strftime(format, localTime(time, env))}\n`);
  },
});
