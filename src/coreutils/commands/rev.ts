import { readBatch } from '../reading.ts';
import { defineUtility } from '../utility.ts';

export default defineUtility({
  summary: 'Print each line backwards',
  usage: '[FILE]...',
  options: {},
  async run(tool) {
    for (const { input } of tool.inputs(tool.operands, (name) => `cannot open ${name}`)) {
      for (
        let batch = await readBatch(tool.process, input);
        batch !== null;
        batch = await readBatch(tool.process, input)
      ) {
        tool.print(batch.replace(/[^\n]+/g, (line) => [...line].reverse().join('')));
      }
    }
  },
});
