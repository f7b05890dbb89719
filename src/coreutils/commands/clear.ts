import { defineUtility } from '../utility.ts';

export default defineUtility({
  summary: 'Clear the screen',
  usage: '[-x]',
  options: { keepScrollback: ['-x', 'keep what has scrolled off the top'] },
  lacking: '-T -V',
  async run(tool) {
    tool.print(`\x1b[H\x1b[2J${tool.options.has('keepScrollback') ? '' : '\x1b[3J'}`);
  },
});
