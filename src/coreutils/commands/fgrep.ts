import type { Command } from '../../shell/command.ts';
import grep from './grep.ts';

export default {
  ...grep,
  summary: 'The same as grep -F',
  run: (process) => process.spawn(['grep', '-F', ...process.args]),
} satisfies Command;
