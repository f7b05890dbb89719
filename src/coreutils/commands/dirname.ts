import { dirname } from '../../fs/path.ts';
import { joinLines } from '../../text/lines.ts';
import { defineUtility } from '../utility.ts';

export default defineUtility({
  summary: 'Print a path without its last part',
  usage: 'NAME...',
  options: {},
  lacking: '-z --zero',
  async run(tool) {
    tool.print(joinLines(tool.expectOperands(1).map(dirname)));
  },
});
