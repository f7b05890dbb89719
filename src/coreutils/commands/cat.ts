import { encode } from '../../text/bytes.ts';
import { splitKeepingEnds } from '../../text/lines.ts';
import { chunksOf, readBatch } from '../reading.ts';
import type { Tool } from '../tool.ts';
import { defineUtility } from '../utility.ts';

const OPTIONS = {
  all: ['-A, --show-all', 'the same as -vET'],
  numberText: ['-b, --number-nonblank', 'number the lines that are not empty'],
  visibleEnds: ['-e', 'the same as -vE'],
  ends: ['-E, --show-ends', 'put $ at the end of each line'],
  number: ['-n, --number', 'number every line'],
  squeeze: ['-s, --squeeze-blank', 'print a run of empty lines as one'],
  visibleTabs: ['-t', 'the same as -vT'],
  tabs: ['-T, --show-tabs', 'show tabs as ^I'],
  unbuffered: ['-u', 'write without delay (always so)'],
  visible: ['-v, --show-nonprinting', 'show control characters as ^X and high bytes as M-X'],
} as const;

function showByte(byte: number): string {
  if (byte >= 128) return `M-${showByte(byte - 128)}`;
  return byte < 32 || byte === 127 ? `^${String.fromCharCode(byte ^ 64)}` : String.fromCharCode(byte);
}

/** Numbering runs on from file to file, even in the middle of a line. */
function lineFormatter({ options }: Tool<keyof typeof OPTIONS>): (line: string) => string {
  const visible = options.last('all', 'visibleEnds', 'visibleTabs', 'visible');
  const ends = options.last('all', 'visibleEnds', 'ends');
  const tabs = options.last('all', 'visibleTabs', 'tabs');
  const [squeeze, numberText, numberAll] = [options.has('squeeze'), options.has('numberText'), options.has('number')];
  let number = 0;
  let atStart = true;
  let afterBlank = false;
  return (line) => {
    const blank = atStart && line === '\n';
    if (squeeze && blank && afterBlank) return '';
    const numbered = atStart && (numberText ? !blank : numberAll);
    afterBlank = blank;
    atStart = line.endsWith('\n');
    let text = visible ? line.replace(/[^\t\n -~]+/g, (run) => Array.from(encode(run), showByte).join('')) : line;
    if (tabs) text = text.replaceAll('\t', '^I');
    if (ends) text = text.replace('\r\n', '^M\n').replace('\n', '$$\n');
    return numbered ? `${String(++number).padStart(6)}\t${text}` : text;
  };
}

export default defineUtility({
  summary: 'Print files one after another',
  usage: '[OPTION]... [FILE]...',
  options: OPTIONS,
  async run(tool) {
    const { process } = tool;
    const format = lineFormatter(tool);
    for (const { input } of tool.inputs()) {
      if (tool.options.given.length === 0) for await (const chunk of chunksOf(process, input)) tool.print(chunk);
      else {
        for (let batch = await readBatch(process, input); batch !== null; batch = await readBatch(process, input)) {
          tool.print(splitKeepingEnds(batch).map(format).join(''));
        }
      }
    }
  },
});
