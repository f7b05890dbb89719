import { countOption } from '../counts.ts';
import { curlyQuoted } from '../quote.ts';
import { mapLines } from '../reading.ts';
import { defineUtility } from '../utility.ts';

const MAX_WIDTH = 1000;

export default defineUtility({
  summary: 'Number lines',
  usage: '[OPTION]... [FILE]...',
  options: {
    style: ['-b, --body-numbering <style>', 'number a: all lines, t: those with text, n: none'],
    increment: ['-i, --line-increment <n>', 'count in steps of n'],
    format: ['-n, --number-format <format>', 'ln: to the left, rn: to the right, rz: with zeros'],
    separator: ['-s, --number-separator <text>', 'what follows the number, rather than tab'],
    start: ['-v, --starting-line-number <n>', 'the first number'],
    width: ['-w, --number-width <n>', 'the columns for the number'],
  },
  lacking: '-d --section-delimiter -f --footer-numbering -h --header-numbering -l --join-blank-lines -p --no-renumber',
  async run(tool) {
    const { options } = tool;
    const [style, format, separator] = [
      options.value('style') ?? 't',
      options.value('format') ?? 'rn',
      options.value('separator') ?? '\t',
    ];
    if (style.startsWith('p')) throw tool.failure('numbering by pattern is not available in this playground');
    if (!/^[atn]/.test(style)) throw tool.misuse(`invalid body numbering style: ${curlyQuoted(style)}`);
    if (!/^(ln|rn|rz)$/.test(format)) throw tool.misuse(`invalid line numbering format: ${curlyQuoted(format)}`);
    const width = Math.min(countOption(tool, 'width', 'invalid line number field width', 1) ?? 6, MAX_WIDTH);
    const increment = countOption(tool, 'increment', 'invalid line number increment') ?? 1;
    let next = countOption(tool, 'start', 'invalid starting line number') ?? 1;
    const numbered = (line: string): string => {
      if (style[0] === 'n' || (style[0] === 't' && line === ''))
        return `${' '.repeat(width + separator.length)}${line}\n`;
      const number = String(next);
      next += increment;
      return `${format === 'ln' ? number.padEnd(width) : number.padStart(width, format === 'rz' ? '0' : ' ')}${separator}${line}\n`;
    };
    for (const { input } of tool.inputs()) await mapLines(tool.process, input, numbered);
  },
});
