import { basename } from '../../fs/path.ts';
import { defineUtility } from '../utility.ts';

export default defineUtility({
  summary: 'Print the last part of a path',
  usage: '[OPTION]... NAME [SUFFIX]',
  options: {
    multiple: ['-a, --multiple', 'every operand is a name'],
    suffix: ['-s, --suffix <suffix>', 'remove this ending; implies -a'],
  },
  lacking: '-z --zero',
  stopAtOperand: true,
  async run(tool) {
    const multiple = tool.options.last('multiple', 'suffix');
    const operands = tool.expectOperands(1, multiple ? undefined : 2);
    const suffix = multiple ? tool.options.value('suffix') : operands[1];
    for (const name of (multiple ? operands : operands.slice(0, 1)).map(basename)) {
      tool.print(`${suffix && name !== suffix && name.endsWith(suffix) ? name.slice(0, -suffix.length) : name}\n`);
    }
  },
});
