import { checkGathered, type Output } from '../../shell/streams.ts';
import { splitKeepingEnds } from '../../text/lines.ts';
import { escapeBytes } from '../quote.ts';
import type { Tool } from '../tool.ts';
import { expandReplacement } from './escapes.ts';
import { LineReader } from './line-reader.ts';
import { type Position, Ranges } from './ranges.ts';
import { type Instruction, type Pattern, SedError, type Substitution } from './script.ts';

export interface MachineSettings {
  readonly quiet: boolean;
  readonly delimiter: string;
  readonly wrapWidth: number;
}

/** How a pass through the script ends: `restart` runs it again without reading, as `D` does. */
type Ending = 'print' | 'discard' | 'restart';

function showUnambiguously(text: string, width: number): string {
  let [shown, column] = ['', 0];
  for (const piece of text
    .replaceAll('\\', '\\\\')
    .replace(/[^ -~]+/g, escapeBytes)
    .match(/\\\d{3}|\\?./g) ?? []) {
    if (width > 1 && column + piece.length >= width) [shown, column] = [`${shown}\\\n`, 0];
    shown += piece;
    column += piece.length;
  }
  return `${shown}$\n`;
}

/** Runs a script over streams of lines. The hold space lasts from one stream to the next. */
export class Machine implements Position {
  /** Set by `q` and `Q`. */
  exitCode: number | undefined;
  lineNumber = 0;
  isLast = false;
  private space = { text: '', ended: true };
  private hold = { text: '', ended: true };
  private fileName = '-';
  private ranges = new Ranges();
  private replaced = false;
  private lastRegex: Pattern;
  private appended = '';
  private written = '';
  /** A last line without a newline gets one only if more output follows. */
  private owesDelimiter = false;
  private readonly unread = new Map<string, string[]>();

  constructor(
    private readonly tool: Tool,
    private readonly script: readonly Instruction[],
    private readonly settings: MachineSettings,
  ) {}

  async run(inputs: ReturnType<Tool['inputs']>, output: Output): Promise<void> {
    const flush = (): void => {
      if (this.written) output.write(this.written);
      this.written = '';
    };
    const reader = new LineReader(this.tool.process, inputs, this.settings.delimiter, flush);
    [this.lineNumber, this.ranges] = [0, new Ranges()];
    this.owesDelimiter &&= output === this.tool.process.stdout;
    let ending: Ending = 'print';
    while (this.exitCode === undefined && (ending === 'restart' || (await this.readLine(reader)))) {
      ending = await this.pass(reader, flush);
      if (ending === 'print' && !this.settings.quiet) this.printSpace();
      if (ending !== 'restart') this.printAppended();
      else await this.pause(flush);
    }
    flush();
  }

  matches(regex: Pattern): boolean {
    return this.space.text.search(this.resolve(regex)) >= 0;
  }

  private async readLine(reader: LineReader): Promise<boolean> {
    const line = await reader.read();
    if (!line) return false;
    this.printAppended();
    this.space = { text: line.text, ended: line.ended };
    this.fileName = line.name;
    this.lineNumber++;
    this.replaced = false;
    return true;
  }

  private async pause(flush: () => void): Promise<void> {
    flush();
    await this.tool.process.yieldTurn();
  }

  private async pass(reader: LineReader, flush: () => void): Promise<Ending> {
    for (let at = 0; at < this.script.length; at++) {
      const instruction = this.script[at] as Instruction;
      const { name, from, to, jump = at } = instruction;
      // Looking ahead waits for input, so it is done only when the script asks about the last line.
      if (from?.kind === 'last' || to?.kind === 'last') this.isLast = !(await reader.hasMore());
      if (this.ranges.selects(instruction, this) === instruction.negated) {
        if (name === '{') at = jump;
      } else if (name === 'b' || name === 't' || name === 'T') {
        const taken = name === 'b' || this.replaced === (name === 't');
        if (name !== 'b') this.replaced = false;
        if (taken && jump < at) await this.pause(flush);
        if (taken) at = jump;
      } else {
        const ending = name === 'n' || name === 'N' ? await this.advance(name, reader) : this.execute(instruction);
        checkGathered(this.space.text.length + this.hold.text.length + this.appended.length);
        if (ending) return ending;
      }
    }
    return 'print';
  }

  private async advance(name: 'n' | 'N', reader: LineReader): Promise<Ending | undefined> {
    if (!(await reader.hasMore())) return 'print';
    const { space, replaced } = this;
    if (name === 'n' && !this.settings.quiet) this.printSpace();
    await this.readLine(reader);
    this.replaced = replaced;
    if (name === 'N') this.space.text = space.text + this.settings.delimiter + this.space.text;
    return undefined;
  }

  private execute(instruction: Instruction): Ending | undefined {
    const { name, argument = '' } = instruction;
    switch (name) {
      case 'c':
        if (!this.ranges.isOpen(instruction)) this.print(argument);
        return 'discard';
      case 'd':
        return 'discard';
      case 'D': {
        const end = this.space.text.indexOf(this.settings.delimiter);
        this.space.text = this.space.text.slice(end + 1);
        return end < 0 ? 'discard' : 'restart';
      }
      case 'q':
      case 'Q':
        this.exitCode = Number(argument);
        if (name === 'Q') this.appended = '';
        else this.space.ended = true;
        return name === 'q' ? 'print' : 'discard';
      default:
        this.edit(instruction);
        this.emit(instruction);
        return undefined;
    }
  }

  /** The commands that change the pattern space or the hold space. */
  private edit({ name, substitution, translation }: Instruction): void {
    const { space, hold } = this;
    if (substitution) this.substitute(substitution);
    else if (translation)
      space.text = Array.from(space.text, (character) => translation.get(character) ?? character).join('');
    else if (name === 'g') this.space = { ...hold };
    else if (name === 'G') space.text += this.settings.delimiter + hold.text;
    else if (name === 'h') this.hold = { ...space };
    else if (name === 'H') hold.text += this.settings.delimiter + space.text;
    else if (name === 'x') [this.space, this.hold] = [hold, space];
    else if (name === 'z') space.text = '';
  }

  /** The commands that write. */
  private emit({ name, argument = '' }: Instruction): void {
    const { delimiter, wrapWidth } = this.settings;
    const { text } = this.space;
    if (name === 'a' && argument === '') this.space.ended = true;
    else if (name === 'a') this.appended += argument;
    else if (name === 'i') this.print(argument);
    else if (name === 'p' || (name === 'P' && !text.includes(delimiter))) this.printSpace();
    else if (name === 'P') this.print(text.split(delimiter, 1).join('') + delimiter);
    else if (name === '=') this.print(`${this.lineNumber}\n`);
    else if (name === 'F') this.print(`${this.fileName}\n`);
    else if (name === 'l') this.print(showUnambiguously(text, argument ? Number(argument) : wrapWidth));
    else if (name === 'r') this.appended += this.contentOf(argument);
    else if (name === 'R') this.appended += this.nextLineOf(argument);
    else if (name === 'w') this.writeTo(argument, text);
    else if (name === 'W') this.writeTo(argument, text.split(delimiter, 1).join(''));
  }

  private substitute({ regex, replacement, global, occurrence, print, file }: Substitution): void {
    const { text } = this.space;
    let [result, done, count, lastEnd] = ['', 0, 0, -1];
    for (const match of text.matchAll(this.resolve(regex))) {
      // An empty match straight after another match is none.
      if (match[0] === '' && match.index === lastEnd) continue;
      lastEnd = match.index + match[0].length;
      if (++count < occurrence) continue;
      result += text.slice(done, match.index) + expandReplacement(replacement, match);
      checkGathered(result.length);
      done = lastEnd;
      if (!global) break;
    }
    if (count < occurrence) return;
    this.space.text = result + text.slice(done);
    this.replaced = true;
    if (print) this.printSpace();
    if (file !== undefined) this.writeTo(file, this.space.text);
  }

  private resolve(regex: Pattern): RegExp {
    this.lastRegex = regex ?? this.lastRegex;
    if (!this.lastRegex) throw new SedError('-e expression #1, char 0: no previous regular expression');
    return this.lastRegex;
  }

  private contentOf(file: string): string {
    return this.tool.volume.findText(this.tool.path(file)) ?? '';
  }

  private nextLineOf(file: string): string {
    const lines = this.unread.get(file) ?? splitKeepingEnds(this.contentOf(file)).reverse();
    this.unread.set(file, lines);
    return lines.pop() ?? '';
  }

  private writeTo(file: string, text: string): void {
    const line = text + this.settings.delimiter;
    if (file === '/dev/stdout' && !this.tool.options.has('inPlace')) this.print(line);
    else this.tool.appender(file).write(line);
  }

  private print(text: string): void {
    this.written += (this.owesDelimiter ? this.settings.delimiter : '') + text;
    this.owesDelimiter = false;
  }

  private printSpace(): void {
    this.print(this.space.text + (this.space.ended ? this.settings.delimiter : ''));
    this.owesDelimiter = !this.space.ended;
  }

  private printAppended(): void {
    if (this.appended) this.print(this.appended);
    this.appended = '';
  }
}
