import { type Command, CommandFailure, type Process } from '../shell/command.ts';
import { describeOptions, OptionError, type OptionTable, type ParsedOptions, parseOptions } from '../shell/options.ts';
import { Tool } from './tool.ts';

export interface UtilitySpec<Key extends string> {
  readonly summary: string;
  readonly usage: string;
  /** More for `--help`, after the options. */
  readonly details?: string;
  readonly options: OptionTable<Key>;
  /** The real tool's flags that the playground lacks, separated by spaces. */
  readonly lacking?: string;
  readonly stopAtOperand?: boolean;
  /** The exit code for trouble, when it is not 1. */
  readonly troubleCode?: number;
  /** Rewrites arguments that getopt cannot read, such as the mode in `chmod -x`. */
  prepare?(args: readonly string[]): readonly string[];
  /** What follows the complaint about an option, when it is not the usual pointer to `--help`. */
  advise?(process: Process, error: OptionError): string;
  /** Without a result, the exit code says whether the tool complained. */
  run(tool: Tool<Key>): Promise<number | undefined> | Promise<void>;
}

/** The wording of GNU getopt. */
function describeProblem({ problem, flag, word, candidates }: OptionError): string {
  const long = flag.startsWith('--');
  switch (problem) {
    case 'lacking':
      return `option '${flag}' is not available in this playground`;
    case 'ambiguous':
      return `option '${word}' is ambiguous; possibilities: ${candidates.map((name) => `'${name}'`).join(' ')}`;
    case 'missing-value':
      return long ? `option '${flag}' requires an argument` : `option requires an argument -- '${flag.slice(1)}'`;
    case 'unexpected-value':
      return `option '${flag}' doesn't allow an argument`;
    default:
      return long ? `unrecognized option '${word}'` : `invalid option -- '${flag.slice(1)}'`;
  }
}

function helpText({ usage, summary, options, details = '' }: Omit<UtilitySpec<string>, 'run'>, name: string): string {
  const paragraphs = [
    `${`Usage: ${name} ${usage}`.trimEnd()}\n${summary}`,
    describeOptions(options).trimEnd(),
    details,
  ];
  return `${paragraphs.filter(Boolean).join('\n\n')}\n`;
}

/** Undefined when the arguments only asked about the tool, and have been answered. */
function readOptions<Key extends string>(spec: UtilitySpec<Key>, process: Process): ParsedOptions<Key> | undefined {
  const { name, args, stdout } = process;
  try {
    return parseOptions(spec.options, spec.prepare?.(args) ?? args, spec);
  } catch (error) {
    if (!(error instanceof OptionError)) throw error;
    if (error.word === '--help') stdout.write(helpText(spec, name));
    else if (error.word === '--version') stdout.write(`${name} (VCS Dojo playground)\n`);
    else {
      const advice = spec.advise?.(process, error) ?? `Try '${name} --help' for more information.`;
      throw new CommandFailure(`${name}: ${describeProblem(error)}\n${advice}`, spec.troubleCode);
    }
    return undefined;
  }
}

/** Makes a command that treats its arguments, `--help` and its errors as the GNU tools do. */
export function defineUtility<Key extends string>(spec: UtilitySpec<Key>): Command {
  return {
    summary: spec.summary,
    usage: spec.usage,
    options: spec.options,
    async run(process: Process): Promise<number> {
      const options = readOptions(spec, process);
      if (!options) return 0;
      const tool = new Tool(process, options, spec.troubleCode ?? 1);
      return (await spec.run(tool)) ?? tool.exitCode;
    },
  };
}
