import { attempt, FsError } from '../../fs/errors.ts';
import { basename, dirname, joinPath } from '../../fs/path.ts';
import { CommandFailure } from '../../shell/command.ts';
import { Capture, type Input } from '../../shell/streams.ts';
import { Machine } from '../sed/machine.ts';
import { parseScript } from '../sed/parser.ts';
import { type Instruction, type ScriptSource, SedError } from '../sed/script.ts';
import type { Tool } from '../tool.ts';
import { defineUtility } from '../utility.ts';

const USAGE = '[OPTION]... {script-only-if-no-other-script} [input-file]...';
const ADVICE = `Usage: sed ${USAGE}\nTry 'sed --help' for more information.`;
const UNREADABLE_INPUT = 2;
const IO_TROUBLE = 4;

const OPTIONS = {
  quiet: ['-n, --quiet, --silent', 'print only what the script asks for'],
  expression: ['-e, --expression <script>', 'add these commands to the script'],
  file: ['-f, --file <file>', 'add the commands in this file'],
  extended: ['-E, -r, --regexp-extended', 'use extended regular expressions'],
  inPlace: ['-i, --in-place[=<suffix>]', 'change the files; with a suffix, keep backups'],
  wrap: ['-l, --line-length <n>', 'where the l command wraps'],
  separate: ['-s, --separate', 'count lines in each file by itself'],
  unbuffered: ['-u, --unbuffered', 'write without delay (always so)'],
  nullData: ['-z, --null-data', 'lines end in NUL, not newline'],
} as const;

type Sed = Tool<keyof typeof OPTIONS>;

async function readSources(tool: Sed): Promise<ScriptSource[]> {
  const sources: ScriptSource[] = [];
  for (const { key, value = '' } of tool.options.given) {
    if (key === 'expression') sources.push({ text: value });
    if (key !== 'file') continue;
    const input = tool.open(value);
    if (input instanceof FsError) throw tool.failure(`couldn't open file ${value}: ${input.message}`, IO_TROUBLE);
    sources.push({ text: await input.readText(), file: value });
  }
  return sources;
}

function createWrittenFiles(tool: Sed, script: readonly Instruction[]): void {
  for (const { name, argument, substitution } of script) {
    const file = 'wW'.includes(name) ? argument : substitution?.file;
    const error = file && attempt(() => tool.create(file));
    if (error instanceof FsError) throw tool.failure(`couldn't open file ${file}: ${error.message}`, IO_TROUBLE);
  }
}

function* openAll(tool: Sed, names: readonly string[]): Generator<{ name: string; input: Input }> {
  for (const name of names) {
    const input = tool.open(name);
    if (!(input instanceof FsError)) yield { name, input };
    else if (input.code === 'EISDIR') throw tool.failure(`read error on ${name}: ${input.message}`, IO_TROUBLE);
    else tool.complain(`can't read ${name}: ${input.message}`, UNREADABLE_INPUT);
  }
}

async function editInPlace(tool: Sed, machine: Machine, name: string): Promise<void> {
  const { volume } = tool;
  const path = tool.path(name);
  const node = volume.find(path);
  if (node?.kind === 'directory') throw tool.failure(`couldn't edit ${name}: not a regular file`, IO_TROUBLE);
  const edited = new Capture();
  await machine.run(openAll(tool, [name]), edited);
  if (!node) return;
  const suffix = tool.options.value('inPlace');
  // The result is a new file, so a symlink is replaced and not written through.
  if (!suffix) volume.unlink(path);
  else
    volume.rename(
      path,
      joinPath(dirname(path), (suffix.includes('*') ? suffix : `*${suffix}`).split('*').join(basename(path))),
    );
  volume.writeFile(path, edited.bytes(), node.mode);
}

async function runScript(tool: Sed, sources: readonly ScriptSource[], files: readonly string[]): Promise<number> {
  const { options } = tool;
  const script = parseScript(sources, options.has('extended'));
  createWrittenFiles(tool, script);
  const machine = new Machine(tool, script, {
    quiet: options.has('quiet') || /^#n(\n|$)/.test(sources[0]?.text ?? ''),
    delimiter: options.has('nullData') ? '\0' : '\n',
    wrapWidth: Number(options.value('wrap') ?? 70),
  });
  if (options.has('inPlace') && files.length === 0) throw tool.failure('no input files', IO_TROUBLE);
  const names = files.length ? files : ['-'];
  for (const group of options.last('inPlace', 'separate') ? names.map((name) => [name]) : [names]) {
    if (options.has('inPlace')) await editInPlace(tool, machine, group[0] ?? '');
    else await machine.run(openAll(tool, group), tool.process.stdout);
    if (machine.exitCode !== undefined) break;
  }
  return tool.exitCode || (machine.exitCode ?? 0);
}

export default defineUtility({
  summary: 'Edit text with a script, such as s/old/new/',
  usage: USAGE,
  options: OPTIONS,
  lacking: '--debug --follow-symlinks --posix --sandbox -b --binary',
  advise: () => ADVICE,
  async run(tool) {
    const sources = await readSources(tool);
    const [text, ...files] = tool.operands;
    try {
      if (sources.length) return await runScript(tool, sources, tool.operands);
      if (text === undefined) throw new CommandFailure(ADVICE);
      return await runScript(tool, [{ text }], files);
    } catch (error) {
      throw error instanceof SedError ? tool.failure(error.message) : error;
    }
  },
});
