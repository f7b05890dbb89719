import { attempt, FsError } from '../../fs/errors.ts';
import type { SpawnOptions } from '../../shell/command.ts';
import { Capture, Input, type Output } from '../../shell/streams.ts';
import { readBatch } from '../reading.ts';
import type { Tool } from '../tool.ts';
import type { Memory } from './memory.ts';
import { AwkError } from './syntax.ts';

/** Cuts an input into records by the current value of `RS`. */
export class RecordReader {
  private text = '';
  private at = 0;

  constructor(
    private readonly tool: Tool,
    private readonly memory: Memory,
    private readonly input: Input,
  ) {}

  async read(): Promise<string | undefined> {
    const separator = this.memory.setting('RS');
    const isSimple = separator.length === 1 && separator < '\x80';
    if (this.at >= this.text.length) {
      // Paragraphs and patterns may span any batch, so for them everything is read at once.
      this.text =
        (await (isSimple ? readBatch(this.tool.process, this.input, separator) : this.input.readText())) ?? '';
      if (separator === '') this.text = this.text.replace(/^\n+|(?<!\n)\n+$/g, '');
      this.at = 0;
      if (this.text === '') return undefined;
    }
    const [end, length] = isSimple ? [this.text.indexOf(separator, this.at), 1] : this.findMatch(separator || '\n\n+');
    const record = this.text.slice(this.at, end < 0 ? undefined : end);
    this.at += record.length + length;
    return record;
  }

  private findMatch(source: string): [index: number, length: number] {
    const regex = new RegExp(this.memory.regex(source));
    regex.lastIndex = this.at;
    const match = regex.exec(this.text);
    return match?.[0] ? [match.index, match[0].length] : [-1, 0];
  }
}

/** The files and commands that a program has opened, by name. A command runs when it is closed or first read. */
export class Streams {
  private readonly outputs = new Map<string, Output>();
  private readonly readers = new Map<string, { reader: RecordReader; exitCode: number }>();

  constructor(
    private readonly tool: Tool,
    private readonly memory: Memory,
  ) {}

  output(operator: string, name: string): Output {
    const output =
      this.outputs.get(name) ??
      (operator === '|' ? new Capture() : attempt(() => this.tool.create(name, operator === '>>')));
    if (output instanceof FsError) throw new AwkError(`cannot open "${name}" for output (${output.message})`);
    this.outputs.set(name, output);
    return output;
  }

  /** Undefined when the file cannot be read. */
  async reader(operator: string, name: string): Promise<RecordReader | undefined> {
    if (!this.readers.has(name)) {
      const stdout = new Capture();
      const exitCode = operator === '|' ? await this.system(name, { stdout }) : 0;
      const input = operator === '|' ? Input.of(stdout.bytes()) : this.tool.open(name);
      if (input instanceof Input)
        this.readers.set(name, { reader: new RecordReader(this.tool, this.memory, input), exitCode });
    }
    return this.readers.get(name)?.reader;
  }

  system(command: string, options?: SpawnOptions): Promise<number> {
    return this.tool.process.spawn(['/bin/sh', '-c', command], options);
  }

  async close(name: string): Promise<number> {
    const [output, read] = [this.outputs.get(name), this.readers.get(name)];
    this.outputs.delete(name);
    this.readers.delete(name);
    if (output instanceof Capture && output !== this.tool.process.stdout && output !== this.tool.process.stderr) {
      return this.system(name, { stdin: Input.of(output.bytes()) });
    }
    return output ? 0 : (read?.exitCode ?? -1);
  }

  async closeAll(): Promise<void> {
    for (const name of [...this.outputs.keys()]) await this.close(name);
  }
}
