import { defineLogCommand } from '../print/log/command.ts';

export default defineLogCommand({
  summary: 'List commits, newest first',
  usage: ['git log [<options>] [<revision-range>] [[--] <path>...]'],
});
