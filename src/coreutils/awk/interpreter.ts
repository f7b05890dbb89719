import type { Tool } from '../tool.ts';
import { Evaluator } from './evaluator.ts';
import type { Cell, Memory } from './memory.ts';
import { AwkError, type Expression, type Program, type Rule, type Statement, WHOLE_RECORD } from './syntax.ts';
import { toNumber, type Value } from './values.ts';

const MAX_AWK_CALL_DEPTH = 10_000;

type Node<Kind> = Extract<Statement, { kind: Kind }>;

/** How a statement ended, when it did not simply run to its end. */
type Outcome = 'break' | 'continue' | 'next' | { readonly returned: Value } | undefined;

/** Thrown by `exit`, which may be deep inside an expression. */
class Exit extends Error {}

export class Interpreter extends Evaluator {
  private exitCode = 0;
  private callDepth = 0;
  private readonly openRanges = new Set<Rule>();

  constructor(
    tool: Tool,
    memory: Memory,
    private readonly program: Program,
  ) {
    super(tool, memory);
  }

  /** Gives the exit code. Throws `AwkError`. */
  async run(): Promise<number> {
    const { begin, rules, end } = this.program;
    await this.untilExit(async () => {
      await this.executeAll(begin);
      if (rules.length || end.length) await this.readRecords();
    });
    await this.untilExit(() => this.executeAll(end));
    await this.streams.closeAll();
    return this.exitCode;
  }

  protected async callFunction({ name, args }: Extract<Expression, { kind: 'call' }>): Promise<Value> {
    const { memory } = this;
    const { parameters = [], body } = this.program.functions.get(name) ?? {};
    if (args.length > parameters.length) throw new AwkError(`too many arguments in call to ${name}`);
    if (++this.callDepth > MAX_AWK_CALL_DEPTH)
      throw new AwkError(`more than ${MAX_AWK_CALL_DEPTH} nested calls, which is the playground's limit`);
    await this.tool.process.yieldTurn();
    const locals = new Map<string, Cell>();
    for (const [at, parameter] of parameters.entries()) locals.set(parameter, await this.pass(args[at]));
    const callers = memory.locals;
    memory.locals = locals;
    try {
      const outcome = body && (await this.execute(body));
      return typeof outcome === 'object' ? outcome.returned : undefined;
    } finally {
      memory.locals = callers;
      this.callDepth--;
    }
  }

  /** Arrays go by reference, and so does an unset variable that turns out to be one. */
  private async pass(argument: Expression | undefined): Promise<Cell> {
    const origin =
      argument?.kind === 'variable' && argument.name !== 'NF' ? this.memory.cell(argument.name) : undefined;
    return origin
      ? { value: origin.value, array: origin.array, origin }
      : { value: argument && (await this.evaluate(argument)) };
  }

  private async untilExit(work: () => Promise<unknown>): Promise<void> {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof Exit)) throw error;
    }
  }

  private async readRecords(): Promise<void> {
    for (let record = await this.input.read(); record !== undefined; record = await this.input.read()) {
      this.memory.setField(0, record);
      for (const rule of this.program.rules) if ((await this.applies(rule)) && (await this.execute(rule.action))) break;
    }
  }

  private async applies(rule: Rule): Promise<boolean> {
    if (rule.from && !this.openRanges.has(rule) && !(await this.holds(rule.from))) return false;
    if (rule.to) this.openRanges[(await this.holds(rule.to)) ? 'delete' : 'add'](rule);
    return true;
  }

  private async executeAll(statements: readonly Statement[]): Promise<Outcome> {
    for (const statement of statements) {
      const outcome = await this.execute(statement);
      if (outcome) return outcome;
    }
    return undefined;
  }

  private async execute(node: Statement): Promise<Outcome> {
    switch (node.kind) {
      case 'block':
        return this.executeAll(node.body);
      case 'if':
        return (await this.holds(node.test)) ? this.execute(node.yes) : node.no && this.execute(node.no);
      case 'loop':
        return this.repeat(node.body, this.rounds(node));
      case 'for-in':
        return this.repeat(node.body, this.roundsOver(node));
      case 'jump':
        return this.jump(node);
      case 'expression':
        await this.evaluate(node.value);
        return undefined;
      case 'delete':
        if (node.subscripts) this.memory.array(node.array).delete(await this.key(node.subscripts));
        else this.memory.array(node.array).clear();
        return undefined;
      default:
        await this.print(node);
        return undefined;
    }
  }

  private async *rounds({ start, test, step, testsLast }: Node<'loop'>): AsyncGenerator<void> {
    if (start) await this.evaluate(start);
    if (testsLast) yield;
    while (!test || (await this.holds(test))) {
      yield;
      if (step) await this.evaluate(step);
    }
  }

  private async *roundsOver({ variable, array }: Node<'for-in'>): AsyncGenerator<void> {
    for (const key of [...this.memory.array(array).keys()]) yield this.memory.set(variable, key);
  }

  private async repeat(body: Statement, rounds: AsyncIterable<void>): Promise<Outcome> {
    for await (const _ of rounds) {
      const outcome = await this.execute(body);
      if (outcome === 'break') break;
      if (outcome && outcome !== 'continue') return outcome;
      await this.tool.process.yieldTurn();
    }
    return undefined;
  }

  private async jump({ jump, value }: Node<'jump'>): Promise<Outcome> {
    const result = value && (await this.evaluate(value));
    if (jump !== 'exit') return jump === 'return' ? { returned: result } : jump;
    if (value) this.exitCode = toNumber(result) & 0xff;
    throw new Exit();
  }

  private async print({ kind, args, output }: Node<'print' | 'printf'>): Promise<void> {
    const { memory } = this;
    const values = await this.evaluateAll(args.length ? args : [WHOLE_RECORD]);
    const text =
      kind === 'printf'
        ? memory.sprintf(values)
        : values.map((value) => memory.text(value, 'OFMT')).join(memory.setting('OFS')) + memory.setting('ORS');
    (output ? this.streams.output(output.operator, await this.text(output.target)) : this.tool.process.stdout).write(
      text,
    );
  }
}
