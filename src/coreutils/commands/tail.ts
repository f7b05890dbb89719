import { DISCARD } from '../../shell/streams.ts';
import { EXCERPT_OPTIONS, forEachExcerpt, holdLast, readExtent, takeFirst } from '../excerpt.ts';
import { chunksOf } from '../reading.ts';
import { defineUtility } from '../utility.ts';

export default defineUtility({
  summary: 'Print the end of files',
  usage: '[OPTION]... [FILE]...',
  options: {
    bytes: ['-c, --bytes <n>', 'the last n bytes; with +n, from byte n on'],
    lines: ['-n, -<n>, --lines <n>', 'the last n lines, not 10; with +n, from line n on'],
    ...EXCERPT_OPTIONS,
  },
  lacking: '-f --follow -F --max-unchanged-stats --pid --retry -s --sleep-interval',
  prepare: (args) => (/^\+\d+$/.test(args[0] ?? '') ? ['-n', ...args] : args),
  async run(tool) {
    const extent = readExtent(tool);
    const oldStyle = tool.process.args.find(
      (word, at, args) => /^-\d/.test(word) && !/^-[nc]$/.test(args[at - 1] ?? ''),
    );
    if (oldStyle && (tool.operands.length > 1 || oldStyle !== tool.process.args[0])) {
      throw tool.failure(`option used in invalid context -- ${oldStyle[1]}`);
    }
    await forEachExcerpt(tool, async (input) => {
      if (extent.sign !== '+') return tool.print(await holdLast(tool, input, extent, DISCARD.write));
      await takeFirst(tool, input, { ...extent, count: extent.count - 1 }, DISCARD.write);
      for await (const chunk of chunksOf(tool.process, input)) tool.print(chunk);
    });
  },
});
