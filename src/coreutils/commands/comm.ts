import { compareBytewise } from '../../text/bytes.ts';
import { splitLines } from '../../text/lines.ts';
import { defineUtility } from '../utility.ts';

export default defineUtility({
  summary: 'Compare two sorted files: lines only in the first, only in the second, and in both',
  usage: '[OPTION]... FILE1 FILE2',
  options: {
    first: ['-1', 'leave out lines that only the first file has'],
    second: ['-2', 'leave out lines that only the second file has'],
    both: ['-3', 'leave out lines that both have'],
    anyOrder: ['--nocheck-order', 'do not complain about unsorted input'],
    joiner: ['--output-delimiter <text>', 'what separates the columns, rather than tab'],
  },
  lacking: '--check-order --total -z --zero-terminated',
  async run(tool) {
    const { options } = tool;
    const files = [];
    for (const name of tool.expectOperands(2, 2))
      files.push({ lines: splitLines(await tool.openOrFail(name).readText()), at: 0, sorted: true });
    const columns = (['first', 'second', 'both'] as const).filter((column) => !options.has(column));
    let checksOrder = false;
    for (;;) {
      const [a, b] = files.map(({ lines, at }) => lines[at]);
      if (a === undefined && b === undefined) break;
      const order = a === undefined ? 1 : b === undefined ? -1 : compareBytewise(a, b);
      const column = columns.indexOf(order < 0 ? 'first' : order > 0 ? 'second' : 'both');
      if (column >= 0) tool.print(`${(options.value('joiner') ?? '\t').repeat(column)}${order > 0 ? b : a}\n`);
      // Order starts to matter only once a line has no partner.
      checksOrder ||= order !== 0 && !options.has('anyOrder');
      for (const [side, file] of files.entries()) {
        if (side ? order < 0 : order > 0) continue;
        const latest = Math.min(++file.at, file.lines.length - 1);
        if (checksOrder && file.sorted && compareBytewise(file.lines[latest - 1] ?? '', file.lines[latest] ?? '') > 0) {
          file.sorted = false;
          tool.complain(`file ${side + 1} is not in sorted order`);
        }
      }
      await tool.process.yieldTurn();
    }
    if (tool.exitCode) tool.warn('input is not in sorted order');
  },
});
