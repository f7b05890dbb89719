import { USER } from '../files/metadata.ts';
import { defineUtility } from '../utility.ts';

export default defineUtility({
  summary: 'Print your user name',
  usage: '',
  options: {},
  async run(tool) {
    tool.expectOperands(0, 0);
    tool.print(`${USER.name}\n`);
  },
});
