import { FsError } from '../../fs/errors.ts';
import type { Context } from '../context.ts';
import { FatalError, notInPlayground, ShellError } from '../control.ts';
import { describeOptions, OptionError, type OptionTable, type ParsedOptions, parseOptions } from '../options.ts';
import type { Bindings } from '../run/simple.ts';
import { ReadonlyError } from '../variables.ts';

export interface Call {
  readonly context: Context;
  readonly name: string;
  readonly args: readonly string[];
  readonly bindings?: Bindings | undefined;
}

/** A command that runs inside the shell. It fails by throwing a `ShellError`, which is printed under its name. */
export interface Builtin {
  readonly summary: string;
  /** What follows the name in bash's usage line. */
  readonly usage: string;
  readonly options?: OptionTable;
  /** Set when `--help` is an ordinary argument, as it is to `echo`. */
  readonly literal?: boolean;
  run(call: Call): number | Promise<number>;
}

export type Builtins = Readonly<Record<string, Builtin>>;

export const USAGE_STATUS = 2;

/** A mistake after which bash shows the usage line. The message may be empty. */
export class UsageError extends ShellError {
  constructor(message = '') {
    super(message, USAGE_STATUS);
  }
}

/** Reads a builtin's flags, which end at the first operand. */
export function readFlags<Key extends string>(
  table: OptionTable<Key>,
  args: readonly string[],
  lacking?: string,
): ParsedOptions<Key> {
  try {
    return parseOptions(table, args, { lacking, stopAtOperand: true, exactNames: true });
  } catch (error) {
    if (!(error instanceof OptionError)) throw error;
    const flag = error.flag.slice(0, 2);
    if (error.problem === 'lacking') throw new ShellError(notInPlayground(flag), USAGE_STATUS);
    throw new UsageError(
      `${flag}: ${error.problem === 'missing-value' ? 'option requires an argument' : 'invalid option'}`,
    );
  }
}

export function parseInteger(text: string): bigint | undefined {
  if (!/^\s*[-+]?\d{1,40}[ \t]*$/.test(text)) return undefined;
  const value = BigInt(text);
  return value === BigInt.asIntN(64, value) ? value : undefined;
}

/** Handles each operand on its own, as bash does: a bad one is reported and the rest go on. */
export function forEachOperand(
  { context, name }: Call,
  operands: readonly string[],
  action: (operand: string) => void,
): number {
  let status = 0;
  for (const operand of operands) {
    try {
      action(operand);
    } catch (error) {
      if (!(error instanceof ShellError) || error instanceof FatalError) throw error;
      reportFailure(context, name, error);
      status = error.status;
    }
  }
  return status;
}

function reportFailure(context: Context, name: string, error: ShellError): void {
  const unsigned = error instanceof ReadonlyError && !['declare', 'typeset', 'local'].includes(name);
  if (error.message) context.report(unsigned ? error.message : `${name}: ${error.message}`);
}

export function describeCommand(name: string, { usage, summary, options }: Omit<Builtin, 'run'>): string {
  return `${`${name}: ${name} ${usage}`.trimEnd()}\n    ${summary}.\n${options ? `\n${describeOptions(options)}` : ''}`;
}

export async function runBuiltin(builtin: Builtin, call: Call): Promise<number> {
  const { context, name, args } = call;
  try {
    if (args[0] !== '--help' || builtin.literal) return await builtin.run(call);
    context.stdout.write(describeCommand(name, builtin));
    return USAGE_STATUS;
  } catch (error) {
    if (error instanceof FsError) {
      context.report(`${name}: ${error.code === 'EISDIR' ? 'read error: 0' : 'write error'}: ${error.message}`);
      return 1;
    }
    if (!(error instanceof ShellError) || error instanceof FatalError) throw error;
    reportFailure(context, name, error);
    if (error instanceof UsageError) context.warn(`${name}: usage: ${name} ${builtin.usage}\n`);
    return error.status;
  }
}
