import type { Builtin } from './builtin.ts';
import { COMMAND_BUILTINS } from './commands.ts';
import { DECLARE_BUILTINS } from './declare.ts';
import { FLOW_BUILTINS } from './flow.ts';
import { FOLDER_BUILTINS } from './folders.ts';
import { GETOPTS_BUILTINS } from './getopts.ts';
import { HELP_BUILTINS } from './help.ts';
import { PRINT_BUILTINS } from './print.ts';
import { READ_BUILTINS } from './read.ts';
import { SETTING_BUILTINS } from './settings.ts';
import { TEST_BUILTINS } from './test.ts';
import { TRAP_BUILTINS } from './traps.ts';

export const BUILTINS: ReadonlyMap<string, Builtin> = new Map(
  Object.entries({
    ...COMMAND_BUILTINS,
    ...DECLARE_BUILTINS,
    ...FLOW_BUILTINS,
    ...FOLDER_BUILTINS,
    ...GETOPTS_BUILTINS,
    ...HELP_BUILTINS,
    ...PRINT_BUILTINS,
    ...READ_BUILTINS,
    ...SETTING_BUILTINS,
    ...TEST_BUILTINS,
    ...TRAP_BUILTINS,
  }),
);
