import { joinLines } from '../../text/lines.ts';
import { defineUtility } from '../utility.ts';

export default defineUtility({
  summary: 'Print where programs are',
  usage: 'PROGRAM...',
  options: {},
  lacking: '-a',
  troubleCode: 2,
  async run(tool) {
    const { operands, process } = tool;
    const paths = operands.flatMap((name) => process.which(name) ?? []);
    tool.print(joinLines(paths));
    return paths.length && paths.length === operands.length ? 0 : 1;
  },
});
