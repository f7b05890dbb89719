import { defineLogCommand } from '../print/log/command.ts';

export default defineLogCommand({
  summary: 'List commits with the files that each one changed',
  usage: ['git whatchanged [<options>] [<revision-range>] [[--] <path>...]'],
  implied: ['--full-history'],
  formats: ['raw'],
  needsChanges: true,
});
