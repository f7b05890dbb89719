import { quotedBeforeColon } from '../quote.ts';
import { chunksOf } from '../reading.ts';
import { defineUtility } from '../utility.ts';

export default defineUtility({
  summary: 'Copy standard input to files and to standard output',
  usage: '[OPTION]... [FILE]...',
  options: { append: ['-a, --append', 'add to the files rather than replace them'] },
  lacking: '-i --ignore-interrupts -p --output-error',
  async run(tool) {
    const append = tool.options.has('append');
    let files = tool.operands.filter((name) => tool.succeeds(quotedBeforeColon(name), () => tool.create(name, append)));
    for await (const chunk of chunksOf(tool.process, tool.process.stdin)) {
      tool.print(chunk);
      files = files.filter((name) => tool.succeeds(quotedBeforeColon(name), () => tool.appender(name).write(chunk)));
    }
  },
});
