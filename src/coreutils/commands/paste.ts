import { interpretEscapes } from '../../text/escapes.ts';
import { mapLines } from '../reading.ts';
import { defineUtility } from '../utility.ts';

export default defineUtility({
  summary: 'Join the lines of files side by side',
  usage: '[OPTION]... [FILE]...',
  options: {
    delimiters: ['-d, --delimiters <list>', 'separate with these characters in turn, rather than tab'],
    serial: ['-s, --serial', 'join all the lines of each file into one'],
  },
  lacking: '-z --zero-terminated',
  async run(tool) {
    const { options, operands, process } = tool;
    const spellings = (options.value('delimiters') ?? '\t').match(/\\?./gsu) ?? [];
    const delimiters = spellings.map((spelling) =>
      spelling === '\\0' ? '' : interpretEscapes(spelling, 'format').text,
    );
    const joined = (line: string, at: number): string =>
      (at ? (delimiters[(at - 1) % delimiters.length] ?? '') : '') + line;
    if (options.has('serial')) {
      for (const { input } of tool.inputs()) {
        let count = 0;
        await mapLines(process, input, (line) => joined(line, count++));
        tool.print('\n');
      }
      return;
    }
    const inputs = (operands.length ? operands : ['-']).map((name) => tool.openOrFail(name));
    for (;;) {
      const row: (string | null)[] = [];
      for (const input of inputs) row.push(await input.readLine());
      if (row.every((line) => line === null)) return;
      tool.print(`${row.map((line, at) => joined(line?.replace(/\n$/, '') ?? '', at)).join('')}\n`);
      await process.yieldTurn();
    }
  },
});
