#!/usr/bin/env node
import { version } from '../../package.json';
import { byFileName } from '../shell/command.ts';
import { describeOptions, OptionError, ParsedOptions, parseOptions } from '../shell/options.ts';
import { type CliCommand, CliError, USAGE_EXIT_CODE } from './command.ts';

const COMMANDS = byFileName(import.meta.glob<CliCommand>('./commands/*.ts', { import: 'default' }));
const HELP = { help: ['-h, --help', 'show this help'] } as const;
const PROBLEMS = { 'missing-value': 'needs a value', 'unexpected-value': 'takes no value', ambiguous: 'is ambiguous' };

async function overview(): Promise<string> {
  const rows = await Promise.all(
    [...COMMANDS].map(async ([name, load]) => `  ${name.padEnd(11)}${(await load()).summary}\n`),
  );
  return `Usage: vcs-dojo COMMAND [ARGUMENTS]\n\n${rows.join('')}\nSee 'vcs-dojo COMMAND --help'. 'vcs-dojo --version' shows the version.\n`;
}

async function runCommand(name: string, command: CliCommand, args: readonly string[]): Promise<number> {
  if (!command.options) return command.run(new ParsedOptions([], args, undefined));
  const table = { ...command.options, ...HELP };
  let options: ParsedOptions;
  try {
    options = parseOptions(table, args, command);
  } catch (error) {
    if (!(error instanceof OptionError)) throw error;
    const problem = PROBLEMS[error.problem as keyof typeof PROBLEMS] ?? 'is not known';
    throw new CliError(`the option ${error.flag} ${problem}; see 'vcs-dojo ${name} --help'`);
  }
  if (!options.has('help')) return command.run(options);
  const details = command.details ? `${command.details}\n\n` : '';
  process.stdout.write(
    `Usage: vcs-dojo ${name} ${command.usage}\n\n${command.summary}.\n\n${details}${describeOptions(table)}`,
  );
  return 0;
}

async function main([name, ...args]: readonly string[]): Promise<number> {
  if (name === undefined) {
    process.stderr.write(await overview());
    return USAGE_EXIT_CODE;
  }
  if (['-h', '--help', 'help', '-V', '--version'].includes(name)) {
    process.stdout.write(name.includes('h') ? await overview() : `${version}\n`);
    return 0;
  }
  const load = COMMANDS.get(name);
  if (!load) throw new CliError(`'${name}' is not a command; see 'vcs-dojo --help'`);
  return runCommand(name, await load(), args);
}

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof CliError)) throw error;
  process.stderr.write(`vcs-dojo: ${error.message}\n`);
  process.exitCode = error.exitCode;
}
