import { FsError } from '../../fs/errors.ts';
import { Interpreter } from '../awk/interpreter.ts';
import { assignFromArgument } from '../awk/main-input.ts';
import { Memory } from '../awk/memory.ts';
import { parseProgram } from '../awk/parser.ts';
import { AwkError } from '../awk/syntax.ts';
import { unescapeString } from '../awk/tokens.ts';
import { fromInput } from '../awk/values.ts';
import type { Tool } from '../tool.ts';
import { defineUtility } from '../utility.ts';

const OPTIONS = {
  separator: ['-F <separator>', 'what separates fields, rather than blanks'],
  file: ['-f <file>', 'read the program from a file'],
  assign: ['-v <name=value>', 'set a variable before the program starts'],
} as const;

type Awk = Tool<keyof typeof OPTIONS>;

async function readSource(tool: Awk): Promise<{ source: string; args: readonly string[] }> {
  const [source, ...args] = tool.operands;
  if (!tool.options.has('file')) {
    if (source === undefined) throw tool.misuse('no program given');
    return { source, args };
  }
  const texts: string[] = [];
  for (const name of tool.options.values('file')) {
    const input = tool.open(name);
    if (input instanceof FsError) throw tool.failure(`cannot open ${name} (${input.message})`);
    texts.push(await input.readText());
  }
  return { source: texts.join('\n'), args: tool.operands };
}

function prepareMemory(tool: Awk, args: readonly string[]): Memory {
  const memory = new Memory();
  for (const [name, value] of tool.process.env) memory.array('ENVIRON').set(name, fromInput(value));
  for (const [at, word] of [tool.process.name, ...args].entries())
    memory.array('ARGV').set(String(at), fromInput(word));
  memory.set('ARGC', args.length + 1);
  for (const { key, value = '' } of tool.options.given) {
    if (key === 'separator') memory.set('FS', unescapeString(value));
    if (key === 'assign' && !assignFromArgument(memory, value)) throw tool.failure(`improper assignment: -v ${value}`);
  }
  return memory;
}

export default defineUtility({
  summary: "Run a small program on each line, as in awk '{ print $1 }'",
  usage: "[OPTION]... 'PROGRAM' [FILE]...",
  options: OPTIONS,
  lacking: '-W',
  stopAtOperand: true,
  troubleCode: 2,
  async run(tool) {
    const { source, args } = await readSource(tool);
    try {
      return await new Interpreter(tool, prepareMemory(tool, args), parseProgram(source)).run();
    } catch (error) {
      throw error instanceof AwkError ? tool.failure(error.message) : error;
    }
  },
});
