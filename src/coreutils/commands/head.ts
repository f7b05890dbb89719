import { EXCERPT_OPTIONS, forEachExcerpt, holdLast, readExtent, takeFirst } from '../excerpt.ts';
import { defineUtility } from '../utility.ts';

export default defineUtility({
  summary: 'Print the start of files',
  usage: '[OPTION]... [FILE]...',
  options: {
    bytes: ['-c, --bytes <n>', 'the first n bytes; with -n, all but the last n'],
    lines: ['-n, -<n>, --lines <n>', 'the first n lines, not 10; with -n, all but the last n'],
    ...EXCERPT_OPTIONS,
  },
  async run(tool) {
    const extent = readExtent(tool);
    await forEachExcerpt(tool, async (input) => {
      await (extent.sign === '-' ? holdLast : takeFirst)(tool, input, extent, (bytes) => tool.print(bytes));
    });
  },
});
