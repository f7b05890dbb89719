import { CommandFailure } from '../../shell/command.ts';
import { defineUtility } from '../utility.ts';

const NO_SUCH_PAGE = 16;

export default defineUtility({
  summary: "Say where a command's help is; the playground has no manual pages",
  usage: 'COMMAND',
  options: {},
  lacking: '-a --all -f --whatis -k --apropos -w --where',
  async run(tool) {
    const words = tool.operands.filter((word) => !/^\d$/.test(word));
    const [program, topic] = /^(git|hg)-(.+)$/.exec(words[0] ?? '')?.slice(1) ?? words;
    if (program === undefined) throw new CommandFailure("What manual page do you want?\nFor example, try 'man ls'.");
    if (!tool.process.which(program)) {
      throw new CommandFailure(
        `No manual entry for ${program}\n'help' lists the commands of this playground.`,
        NO_SUCH_PAGE,
      );
    }
    const help =
      program === 'git' || program === 'hg' ? `${program} help ${topic ?? ''}`.trimEnd() : `${program} --help`;
    tool.print(`This playground has no manual pages. Try '${help}'.\n`);
  },
});
