import { quotedBeforeColon } from '../quote.ts';
import { linesOf } from '../reading.ts';
import type { Tool } from '../tool.ts';
import { defineUtility } from '../utility.ts';

const OPTIONS = {
  count: ['-c, --count', 'put the number of repeats before each line'],
  repeated: ['-d, --repeated', 'print only lines that repeat, once each'],
  allRepeated: ['-D', 'print every copy of the lines that repeat'],
  skipFields: ['-f, --skip-fields <n>', 'do not compare the first n fields'],
  ignoreCase: ['-i, --ignore-case', 'upper and lower case are the same'],
  skipCharacters: ['-s, --skip-chars <n>', 'do not compare the first n characters'],
  unique: ['-u, --unique', 'print only lines that do not repeat'],
  width: ['-w, --check-chars <n>', 'compare at most n characters'],
} as const;

type Uniq = Tool<keyof typeof OPTIONS>;

function comparedPart(tool: Uniq): (line: string) => string {
  const number = (key: keyof typeof OPTIONS, meaning: string): number | undefined => {
    const text = tool.options.value(key);
    if (text !== undefined && !/^\d+$/.test(text)) throw tool.failure(`${text}: invalid number of ${meaning}`);
    return text === undefined ? undefined : Number(text);
  };
  const fields = new RegExp(
    `^(?:[ \\t]*[^ \\t]*){0,${Math.min(number('skipFields', 'fields to skip') ?? 0, 2 ** 30)}}`,
  );
  const [skipped, width] = [number('skipCharacters', 'bytes to skip'), number('width', 'bytes to compare')];
  const ignoreCase = tool.options.has('ignoreCase');
  return (line) => (ignoreCase ? line.toLowerCase() : line).replace(fields, '').slice(skipped).slice(0, width);
}

export default defineUtility({
  summary: 'Drop lines that repeat the line before',
  usage: '[OPTION]... [INPUT [OUTPUT]]',
  options: OPTIONS,
  lacking: '--all-repeated --group -z --zero-terminated',
  async run(tool) {
    const { options, process } = tool;
    const [source = '-', target] = tool.expectOperands(0, 2);
    const partOf = comparedPart(tool);
    const [counts, all] = [options.has('count'), options.has('allRepeated')];
    const [showsSingle, showsRepeated] = [!all && !options.has('repeated'), !all && !options.has('unique')];
    const input = tool.openOrFail(source);
    const output =
      target === undefined ? process.stdout : tool.attempt(quotedBeforeColon(target), () => tool.create(target));
    if (!output) return;
    // With no option a line can go out at once; otherwise only the end of its run decides.
    const eager = showsSingle && showsRepeated && !counts;
    let run = { line: '', part: '', length: 0 };
    const endRun = (): string => {
      if (eager || run.length === 0 || !(run.length === 1 ? showsSingle : showsRepeated)) return '';
      return `${counts ? `${String(run.length).padStart(7)} ` : ''}${run.line}\n`;
    };
    const take = (line: string): string => {
      const part = partOf(line);
      if (run.length && part === run.part)
        return ++run.length && all ? `${run.length === 2 ? `${run.line}\n` : ''}${line}\n` : '';
      const ended = endRun();
      run = { line, part, length: 1 };
      return eager ? `${line}\n` : ended;
    };
    for await (const lines of linesOf(process, input)) output.write(lines.map(take).join(''));
    output.write(endRun());
  },
});
