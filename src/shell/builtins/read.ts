import { decode, encode } from '../../text/bytes.ts';
import type { Context } from '../context.ts';
import { notInPlayground, ShellError } from '../control.ts';
import { joinSegments, type Segment, splitFields } from '../expand/fields.ts';
import { fieldSeparators } from '../expand/words.ts';
import { checkLength, checkWordCount } from '../limits.ts';
import type { ParsedOptions } from '../options.ts';
import { type ArrayItem, assign, assignNamed } from '../parameters.ts';
import type { Input } from '../streams.ts';
import { type Builtin, type Builtins, type Call, readFlags } from './builtin.ts';

const SOURCE_OPTIONS = {
  delimiter: ['-d <delim>', 'end a line at this character instead of a newline'],
  descriptor: ['-u <fd>', 'read from this file descriptor'],
} as const;
const READ_OPTIONS = {
  ...SOURCE_OPTIONS,
  array: ['-a <array>', 'put the words in an array'],
  edit: ['-e', 'let the line be edited, as it always can be here'],
  most: ['-n <nchars>', 'stop after this many characters'],
  exactly: ['-N <nchars>', 'read just this many characters, newlines included'],
  prompt: ['-p <prompt>', 'show this first, on a terminal'],
  raw: ['-r', 'keep backslashes'],
  silent: ['-s', 'do not show what is typed (not on the terminal)'],
  timeout: ['-t <timeout>', 'give up after this many seconds (not on the terminal)'],
} as const;
const MAPFILE_OPTIONS = {
  ...SOURCE_OPTIONS,
  most: ['-n <count>', 'read at most this many lines'],
  origin: ['-O <origin>', 'start at this index, keeping the other elements'],
  skip: ['-s <count>', 'skip this many lines first'],
  trim: ['-t', 'remove the newline from each line'],
} as const;

type SourceOptions = Pick<ParsedOptions<keyof typeof SOURCE_OPTIONS>, 'value'>;

function count(text: string | undefined, problem: string): number | undefined {
  if (text !== undefined && !/^\d+$/.test(text)) throw new ShellError(`${text}: ${problem}`);
  return text === undefined ? undefined : Number(text);
}

function sourceOf(context: Context, options: SourceOptions): { input: Input; delimiter: string } {
  const number = count(options.value('descriptor'), 'invalid file descriptor specification');
  const input = number === undefined ? context.stdin : context.descriptors.get(number)?.input;
  if (!input) throw new ShellError(`${number}: invalid file descriptor: Bad file descriptor`);
  return { input, delimiter: (options.value('delimiter') ?? '\n').charAt(0) || '\0' };
}

/** Reads up to `length` characters, stopping after the delimiter if there is one. */
async function readCharacters(input: Input, length: number, delimiter: string | undefined): Promise<string> {
  const characters: string[] = [];
  while (characters.length < length && (!characters.length || characters.at(-1) !== delimiter)) {
    const chunk = await input.read();
    if (!chunk) break;
    let used = 0;
    // No character takes more than four bytes.
    for (const character of decode(chunk.subarray(0, 4 * (length - characters.length)))) {
      used += encode(character).length;
      checkLength(characters.push(character));
      if (characters.length === length || character === delimiter) break;
    }
    // The terminal hands over whole lines, and the rest of one was not meant for the next command.
    if (!input.isTerminal) input.unread(chunk.subarray(used));
  }
  return characters.join('');
}

async function readRecord(
  context: Context,
  options: ParsedOptions<keyof typeof READ_OPTIONS>,
): Promise<{ text: string; whole: boolean }> {
  const { input, delimiter } = sourceOf(context, options);
  if (input.isTerminal) {
    const unmet = options.given.find(({ key }) => key === 'silent' || key === 'timeout');
    if (unmet) throw new ShellError(notInPlayground(`${unmet.flag} on the terminal`), 2);
    context.warn(options.value('prompt') ?? '');
  }
  const exactly = count(options.value('exactly'), 'invalid number');
  const length = exactly ?? count(options.value('most'), 'invalid number');
  let text = '';
  for (;;) {
    const line =
      length === undefined
        ? ((await input.readLine(delimiter.charCodeAt(0))) ?? '')
        : await readCharacters(input, length, exactly === undefined ? delimiter : undefined);
    if (exactly !== undefined || !line.endsWith(delimiter))
      return { text: text + line, whole: [...line].length === length };
    const escaped = !options.has('raw') && line.at(-2) === '\\' && line.replaceAll('\\\\', '').at(-2) === '\\';
    if (!escaped) return { text: text + line.slice(0, -1), whole: true };
    text += line;
    checkLength(text.length);
    await context.machine.yieldTurn();
  }
}

/** A character after a backslash does not separate fields. */
function segmentsOf(text: string, raw: boolean): Segment[] {
  if (raw) return [{ kind: 'expanded', text }];
  return text
    .split(/\\(.?)/su)
    .flatMap((piece, i): Segment[] =>
      i % 2 ? (/^\n?$/.test(piece) ? [] : [{ kind: 'quoted', text: piece }]) : [{ kind: 'expanded', text: piece }],
    );
}

/** One value a name; the last name takes the rest of the line, separators and all. */
function distribute(segments: readonly Segment[], separators: string, names: number): string[] {
  const text = joinSegments(segments);
  const mask = joinSegments(segments, (quoted) => '\0'.repeat(quoted.length));
  const separates = (at: number): boolean => at < mask.length && separators.includes(mask.charAt(at));
  const isBlank = (at: number): boolean => separates(at) && ' \t\n'.includes(mask.charAt(at));
  const values: string[] = [];
  let at = 0;
  let end = text.length;
  while (isBlank(at)) at++;
  while (end > at && isBlank(end - 1)) end--;
  while (values.length < names) {
    const start = at;
    while (at < end && !separates(at)) at++;
    const field = text.slice(start, at);
    while (isBlank(at)) at++;
    if (separates(at)) at++;
    while (isBlank(at)) at++;
    values.push(values.length === names - 1 && at < end ? text.slice(start, end) : field);
  }
  return values;
}

async function read({ context, args }: Call): Promise<number> {
  const options = readFlags(READ_OPTIONS, args, '-i');
  const { text, whole } = await readRecord(context, options);
  const segments = segmentsOf(text.replaceAll('\0', ''), options.has('raw'));
  const separators = options.has('exactly') ? '' : fieldSeparators(context);
  const array = options.value('array');
  const names = options.operands;
  if (array !== undefined) {
    assignNamed(
      context,
      array,
      splitFields(segments, separators).map((field) => ({ value: joinSegments(field) })),
    );
  } else if (names.length) {
    const values = distribute(segments, separators, names.length);
    for (const [i, name] of names.entries()) assignNamed(context, name, values[i] ?? '');
  } else assignNamed(context, 'REPLY', joinSegments(segments));
  return Number(!whole);
}

const mapfile: Builtin = {
  summary: 'Read lines into an array',
  usage: '[-d delim] [-n count] [-O origin] [-s count] [-t] [-u fd] [-C callback] [-c quantum] [array]',
  options: MAPFILE_OPTIONS,
  async run({ context, args }) {
    const options = readFlags(MAPFILE_OPTIONS, args, '-C -c');
    const { input, delimiter } = sourceOf(context, options);
    const [name = 'MAPFILE'] = options.operands;
    const origin = count(options.value('origin'), 'invalid array origin');
    const most = count(options.value('most'), 'invalid line count') || Number.POSITIVE_INFINITY;
    const items: ArrayItem[] = [];
    for (let index = -(count(options.value('skip'), 'invalid line count') ?? 0); index < most; index++) {
      await context.machine.yieldTurn();
      const line = await input.readLine(delimiter.charCodeAt(0));
      if (line === null) break;
      const value = (options.has('trim') || delimiter === '\0') && line.endsWith(delimiter) ? line.slice(0, -1) : line;
      if (index >= 0) checkWordCount(items.push({ subscript: String((origin ?? 0) + index), value }));
    }
    if (origin === undefined) assignNamed(context, name, items);
    else assign(context, { name, value: items, append: true });
    return 0;
  },
};

export const READ_BUILTINS: Builtins = {
  read: {
    summary: 'Read a line into variables',
    usage: '[-ers] [-a array] [-d delim] [-i text] [-n nchars] [-N nchars] [-p prompt] [-t timeout] [-u fd] [name ...]',
    options: READ_OPTIONS,
    run: read,
  },
  mapfile,
  readarray: mapfile,
};
