import { byFileName, type Command, type Programs } from '../shell/command.ts';

/** The Unix utilities, one for each file in `commands/`. */
export const COREUTILS: Programs = byFileName(import.meta.glob<Command>('./commands/*.ts', { import: 'default' }));
