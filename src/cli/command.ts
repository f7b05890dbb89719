import type { OptionRules, OptionTable, ParsedOptions } from '../shell/options.ts';

export interface CliCommand<Key extends string = string> extends OptionRules {
  readonly summary: string;
  /** What follows the command's name. */
  readonly usage: string;
  readonly details?: string;
  /** Undefined for a command that reads its own arguments; they all arrive as operands. */
  readonly options?: OptionTable<Key>;
  run(options: ParsedOptions<Key>): Promise<number>;
}

export function defineCliCommand<Key extends string>(command: CliCommand<Key>): CliCommand {
  return command as CliCommand;
}

export const USAGE_EXIT_CODE = 2;

/** A problem that the user can mend; it is shown without a stack. */
export class CliError extends Error {
  constructor(
    message: string,
    readonly exitCode = USAGE_EXIT_CODE,
  ) {
    super(message);
  }
}
