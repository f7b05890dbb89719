// What unwinds the interpreter. The jumps are not Errors, because loops throw them often and need no stack trace.

/** A mistake that the shell reports under its own name, as in `bash: x: readonly variable`. */
export class ShellError extends Error {
  constructor(
    message: string,
    readonly status = 1,
  ) {
    super(message);
  }
}

/** A mistake that ends a script, such as an unset variable under `set -u`. */
export class FatalError extends ShellError {}

/** Runaway recursion. It ends the whole command line, since each level would otherwise try again. */
export class Runaway extends Error {}

/** Drops the rest of the command line after a mistake that has been reported. */
export class AbandonLine {
  constructor(
    readonly status: number,
    readonly fatal = false,
  ) {}
}

export class Exit {
  constructor(readonly status: number) {}
}

export class Return {
  constructor(readonly status: number) {}
}

export class LoopJump {
  constructor(
    readonly kind: 'break' | 'continue',
    readonly levels: number,
  ) {}
}

export function notInPlayground(what: string): string {
  return `${what} is not available in this playground`;
}
