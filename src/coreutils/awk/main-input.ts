import { FsError } from '../../fs/errors.ts';
import type { Tool } from '../tool.ts';
import type { Memory } from './memory.ts';
import { RecordReader } from './streams.ts';
import { AwkError } from './syntax.ts';
import { unescapeString } from './tokens.ts';
import { fromInput, toNumber } from './values.ts';

/** Carries out `name=value` from the command line; false when the word is not of that form. */
export function assignFromArgument(memory: Memory, word: string): boolean {
  const [, name, value = ''] = /^([A-Za-z_]\w*)=(.*)$/s.exec(word) ?? [];
  if (name) memory.set(name, fromInput(unescapeString(value)));
  return name !== undefined;
}

/** The records of the files in `ARGV`, or of stdin when it names none. */
export class MainInput {
  private reader: RecordReader | undefined;
  private nextArgument = 1;
  private openedAny = false;

  constructor(
    private readonly tool: Tool,
    private readonly memory: Memory,
  ) {}

  async read(): Promise<string | undefined> {
    const { memory } = this;
    for (this.reader ??= this.openNext(); this.reader; this.reader = this.openNext()) {
      const record = await this.reader.read();
      if (record === undefined) continue;
      for (const counter of ['NR', 'FNR']) memory.set(counter, toNumber(memory.get(counter)) + 1);
      return record;
    }
    return undefined;
  }

  private openNext(): RecordReader | undefined {
    const { memory } = this;
    const args = memory.array('ARGV');
    while (this.nextArgument < Math.min(toNumber(memory.get('ARGC')), args.size + this.tool.operands.length + 1)) {
      const word = memory.text(args.get(String(this.nextArgument++)));
      if (word && !assignFromArgument(memory, word)) return this.open(word);
    }
    return this.openedAny ? undefined : this.open('-');
  }

  private open(name: string): RecordReader {
    const input = this.tool.open(name);
    if (input instanceof FsError)
      throw new AwkError(
        input.code === 'EISDIR' ? `read error (${input.message})` : `cannot open ${name} (${input.message})`,
      );
    this.openedAny = true;
    this.memory.set('FILENAME', name);
    this.memory.set('FNR', 0);
    return new RecordReader(this.tool, this.memory, input);
  }
}
