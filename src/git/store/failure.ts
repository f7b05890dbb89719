import { CommandFailure } from '../../shell/command.ts';

/** Git's `die`. */
export function fatal(message: string): CommandFailure {
  return new CommandFailure(`fatal: ${message}`, 128);
}

/** An `error:` line that ends the command. */
export function failure(message: string, exitCode = 1): CommandFailure {
  return new CommandFailure(`error: ${message}`, exitCode);
}

/** For something real git does and the playground does not; `what` reads as `git log --follow`. */
export function notInPlayground(what: string): CommandFailure {
  return fatal(`'${what}' is real git, but it is not in the playground`);
}
