import type { Command } from '../../shell/command.ts';
import grep from './grep.ts';

export default {
  ...grep,
  summary: 'The same as grep -E',
  run: (process) => process.spawn(['grep', '-E', ...process.args]),
} satisfies Command;
