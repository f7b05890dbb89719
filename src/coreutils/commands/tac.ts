import { splitKeepingEnds } from '../../text/lines.ts';
import { quoted, quotedBeforeColon } from '../quote.ts';
import { defineUtility } from '../utility.ts';

export default defineUtility({
  summary: 'Print files with the last line first',
  usage: '[FILE]...',
  options: {},
  lacking: '-b --before -r --regex -s --separator',
  async run(tool) {
    const inputs = tool.inputs(tool.operands, (name, { code }) =>
      code === 'EISDIR' ? `${quotedBeforeColon(name)}: read error` : `failed to open ${quoted(name)} for reading`,
    );
    for (const { input } of inputs)
      tool.print(
        splitKeepingEnds(await input.readText())
          .reverse()
          .join(''),
      );
  },
});
