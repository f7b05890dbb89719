import { absolutePath } from '../fs/path.ts';
import { CommandFailure, type Process } from '../shell/command.ts';
import { OptionError, type ParsedOptions, parseOptions, readSyntax } from '../shell/options.ts';
import { splitLines } from '../text/lines.ts';

export const USAGE = 'Usage: cram [OPTIONS] TESTS...';

export const CRAM_OPTIONS = {
  help: ['-h, --help', 'show this help'],
  version: ['-V, --version', 'show the version'],
  quiet: ['-q, --quiet', 'leave out the diffs'],
  verbose: ['-v, --verbose', 'name each test with its result'],
  interactive: ['-i, --interactive', 'offer to write the real output into a failed test'],
  debug: ['-d, --debug', 'only run the commands, showing their output'],
  yes: ['-y, --yes', 'with -i, accept every change'],
  no: ['-n, --no', 'with -i, accept no change'],
  'preserve-env': ['-E, --preserve-env', 'keep the locale, time zone and width'],
  'keep-tmpdir': ['--keep-tmpdir', 'keep the folders that the tests ran in'],
  shell: ['--shell <path>', 'run the tests in this shell instead of /bin/sh'],
  'shell-opts': ['--shell-opts <options>', 'pass these to the shell'],
  indent: ['--indent <n>', 'the spaces before a command, 2 by default'],
} as const;

type Key = keyof typeof CRAM_OPTIONS;
export type CramOptions = ParsedOptions<Key>;

const MAX_INDENT = 1000;
const RIVALS: readonly [Key, Key][] = [
  ['yes', 'no'],
  ['quiet', 'interactive'],
  ['debug', 'quiet'],
  ['debug', 'interactive'],
  ['debug', 'verbose'],
];

function usageError(message: string): CommandFailure {
  return new CommandFailure(`${USAGE}\n\ncram: error: ${message}`, 2);
}

function describe({ problem, flag, candidates }: OptionError): string {
  if (problem === 'lacking') return `${flag} is real cram, but it is not in the playground`;
  if (problem === 'missing-value') return `${flag} option requires 1 argument`;
  if (problem === 'unexpected-value') return `${flag} option does not take a value`;
  if (problem === 'ambiguous') return `ambiguous option: ${flag} (${candidates.toSorted().join(', ')}?)`;
  return `no such option: ${flag}`;
}

export function splitWords(text: string): string[] {
  return (text.match(/(?:[^\s'"]|'[^']*'|"[^"]*")+/g) ?? []).map((word) =>
    word.replace(/'([^']*)'|"([^"]*)"/g, '$1$2'),
  );
}

/** The `[cram]` section of `.cramrc`, as arguments. */
function argumentsFromFile({ volume, cwd, env }: Process): string[] {
  let section = '';
  return splitLines(volume.findText(absolutePath(cwd, env.get('CRAMRC') ?? '.cramrc')) ?? '').flatMap((raw) => {
    const line = raw.trim();
    section = /^\[(.*)\]/.exec(line)?.[1] ?? section;
    const [, name = '', value = ''] = /^([\w-]+)\s*[=:]\s*(.*)$/.exec(line) ?? [];
    const key = name.toLowerCase();
    if (section !== 'cram' || !Object.hasOwn(CRAM_OPTIONS, key)) return [];
    if (readSyntax(CRAM_OPTIONS[key as Key]).takes !== 'nothing') return `--${key}=${value}`;
    if (/^(0|no|false|off)$/i.test(value)) return [];
    if (/^(1|yes|true|on)$/i.test(value)) return `--${key}`;
    throw usageError(`--${key}: invalid boolean value: '${value}'`);
  });
}

/** The options from `.cramrc`, the command line and `$CRAM`. */
export function readCramOptions(process: Process): CramOptions {
  const args = [...argumentsFromFile(process), ...process.args, ...splitWords(process.env.get('CRAM') ?? '')];
  let options: CramOptions;
  try {
    options = parseOptions(CRAM_OPTIONS, args, { lacking: '--xunit-file' });
  } catch (error) {
    throw error instanceof OptionError ? usageError(describe(error)) : error;
  }
  const indent = options.value('indent') ?? '2';
  if (!/^\d+$/.test(indent) || Number(indent) > MAX_INDENT) {
    throw usageError(`option --indent: invalid integer value: '${indent}'`);
  }
  for (const [one, other] of RIVALS) {
    if (!options.has(one) || !options.has(other)) continue;
    throw new CommandFailure(`options --${one} and --${other} are mutually exclusive`, 2);
  }
  return options;
}
