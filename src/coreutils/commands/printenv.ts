import { joinLines } from '../../text/lines.ts';
import { defineUtility } from '../utility.ts';

export default defineUtility({
  summary: 'Print environment variables',
  usage: '[VARIABLE]...',
  options: {},
  lacking: '-0 --null',
  troubleCode: 2,
  async run(tool) {
    const { operands, process } = tool;
    const values = operands.flatMap((name) => process.env.get(name) ?? []);
    tool.print(joinLines(operands.length ? values : Array.from(process.env, ([name, value]) => `${name}=${value}`)));
    return values.length === operands.length ? 0 : 1;
  },
});
