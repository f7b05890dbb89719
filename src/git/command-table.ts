import { byFileName } from '../shell/command.ts';
import type { GitCommand } from './repository/command.ts';

/** Every file in `commands/` is the command of its name. */
export const GIT_COMMANDS: ReadonlyMap<string, () => Promise<GitCommand>> = byFileName(
  import.meta.glob<GitCommand>('./commands/*.ts', { import: 'default' }),
);
