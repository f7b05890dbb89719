import { encode } from '../../text/bytes.ts';
import { defineUtility } from '../utility.ts';

/** Small enough that a terminal keeps up and Ctrl-C is felt at once. */
const BATCH_LENGTH = 4096;

export default defineUtility({
  summary: 'Print a line, y by default, until stopped',
  usage: '[TEXT]...',
  options: {},
  async run(tool) {
    const line = `${tool.operands.length ? tool.operands.join(' ') : 'y'}\n`;
    const batch = encode(line.repeat(Math.ceil(BATCH_LENGTH / line.length)));
    for (;;) {
      tool.print(batch);
      await tool.process.yieldTurn();
    }
  },
});
