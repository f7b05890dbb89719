import { checkGathered } from '../../shell/streams.ts';
import type { Tool } from '../tool.ts';
import { Builtins, substitute } from './builtins.ts';
import { MainInput } from './main-input.ts';
import type { Memory } from './memory.ts';
import { Streams } from './streams.ts';
import { AwkError, BUILTIN_ARITIES, type Expression, isPlace, type Place, WHOLE_RECORD } from './syntax.ts';
import { ARITHMETIC, compare, fromInput, isTrue, toNumber, type Value } from './values.ts';

type Node<Kind> = Extract<Expression, { kind: Kind }>;

interface Reference {
  get(): Value;
  set(value: Value): void;
}

/** Works out expressions. It awaits throughout, since any of them may read input or run a command. */
export abstract class Evaluator {
  protected readonly streams: Streams;
  protected readonly input: MainInput;
  private readonly builtins: Builtins;

  constructor(
    protected readonly tool: Tool,
    protected readonly memory: Memory,
  ) {
    this.streams = new Streams(tool, memory);
    this.input = new MainInput(tool, memory);
    this.builtins = new Builtins(tool.process, memory, this.streams);
  }

  protected abstract callFunction(call: Node<'call'>): Promise<Value>;

  protected async evaluate(node: Expression): Promise<Value> {
    switch (node.kind) {
      case 'constant':
        return node.value;
      case 'variable':
        return this.memory.get(node.name);
      case 'element':
      case 'field':
        return (await this.reference(node)).get();
      case 'regex':
        return Number((await this.text(WHOLE_RECORD)).search(this.memory.regex(node.source)) >= 0);
      case 'group':
        return (await this.evaluateAll(node.items)).at(-1);
      case 'unary': {
        const value = await this.evaluate(node.operand);
        return node.operator === '!' ? Number(!isTrue(value)) : toNumber(value) * (node.operator === '-' ? -1 : 1);
      }
      case 'binary':
        return this.binary(node);
      case 'choice':
        return this.evaluate((await this.holds(node.test)) ? node.yes : node.no);
      case 'assignment':
        return this.assign(node);
      case 'membership':
        return Number(this.memory.array(node.array).has(await this.key(node.subscripts)));
      case 'call':
        return BUILTIN_ARITIES.has(node.name) ? this.callBuiltin(node) : this.callFunction(node);
      case 'getline':
        return this.getline(node);
    }
  }

  protected async evaluateAll(nodes: readonly Expression[]): Promise<Value[]> {
    const values: Value[] = [];
    for (const node of nodes) values.push(await this.evaluate(node));
    return values;
  }

  protected async holds(node: Expression): Promise<boolean> {
    return isTrue(await this.evaluate(node));
  }

  protected async text(node: Expression): Promise<string> {
    return this.memory.text(await this.evaluate(node));
  }

  protected async key(subscripts: readonly Expression[]): Promise<string> {
    return (await this.evaluateAll(subscripts))
      .map((value) => this.memory.text(value))
      .join(this.memory.setting('SUBSEP'));
  }

  private async regex(node: Expression): Promise<RegExp> {
    return this.memory.regex(node.kind === 'regex' ? node.source : await this.text(node));
  }

  private async reference(place: Place): Promise<Reference> {
    const { memory } = this;
    if (place.kind === 'variable')
      return { get: () => memory.get(place.name), set: (value) => memory.set(place.name, value) };
    if (place.kind === 'field') {
      const index = Math.trunc(toNumber(await this.evaluate(place.index)));
      if (!(index >= 0)) throw new AwkError(`run time error: negative field index $${index}`);
      return { get: () => memory.field(index), set: (value) => memory.setField(index, value) };
    }
    const [array, key] = [memory.array(place.array), await this.key(place.subscripts)];
    // Naming an element creates it.
    if (!array.has(key)) array.set(key, undefined);
    return { get: () => array.get(key), set: (value) => array.set(key, value) };
  }

  private async binary({ operator, left, right }: Node<'binary'>): Promise<Value> {
    const { memory } = this;
    // Awaiting first keeps a long chain of operators off the call stack.
    const a = await this.evaluate(await left);
    if (operator === '&&') return Number(isTrue(a) && (await this.holds(right)));
    if (operator === '||') return Number(isTrue(a) || (await this.holds(right)));
    if (operator.endsWith('~'))
      return Number(memory.text(a).search(await this.regex(right)) >= 0 === (operator === '~'));
    const b = await this.evaluate(right);
    if (operator === ' ') {
      const joined = memory.text(a) + memory.text(b);
      checkGathered(joined.length);
      return joined;
    }
    const arithmetic = ARITHMETIC[operator];
    if (arithmetic) return arithmetic(toNumber(a), toNumber(b));
    const order = compare(a, b, (value) => memory.text(value));
    return Number(operator === '!=' ? order !== 0 : operator.includes(order < 0 ? '<' : order > 0 ? '>' : '='));
  }

  private async assign({ operator, place, value, givesOld }: Node<'assignment'>): Promise<Value> {
    const reference = await this.reference(place);
    const operand = await this.evaluate(value);
    const arithmetic = ARITHMETIC[operator];
    const old = arithmetic ? toNumber(reference.get()) : 0;
    const result = arithmetic ? arithmetic(old, toNumber(operand)) : operand;
    reference.set(result);
    return givesOld ? old : result;
  }

  private async getline({ place = WHOLE_RECORD, source }: Node<'getline'>): Promise<Value> {
    const reader = source ? await this.streams.reader(source.operator, await this.text(source.target)) : this.input;
    const record = await reader?.read();
    if (record === undefined) return reader ? 0 : -1;
    (await this.reference(place)).set(fromInput(record));
    return 1;
  }

  /** The functions handled here take arrays, places or patterns, which have no value of their own. */
  private async callBuiltin({ name, args }: Node<'call'>): Promise<Value> {
    const { memory } = this;
    const [first = WHOLE_RECORD, second = WHOLE_RECORD, third] = args;
    if (name === 'length')
      return (
        (first.kind === 'variable' ? memory.cell(first.name).array?.size : undefined) ?? (await this.text(first)).length
      );
    if (name === 'split') return this.split(first, second, third);
    if (name === 'match') {
      const [match] = (await this.text(first)).matchAll(await this.regex(second));
      memory.set('RSTART', match ? match.index + 1 : 0);
      memory.set('RLENGTH', match ? match[0].length : -1);
      return memory.get('RSTART');
    }
    if (name !== 'sub' && name !== 'gsub') return this.builtins.call(name, await this.evaluateAll(args));
    if (third && !isPlace(third)) throw new AwkError(`the third argument of ${name} must be a variable or a field`);
    const reference = await this.reference(third ?? WHOLE_RECORD);
    const [result, count] = substitute(
      memory.text(reference.get()),
      await this.regex(first),
      await this.text(second),
      name === 'gsub',
    );
    if (count) reference.set(result);
    return count;
  }

  private async split(
    source: Expression,
    target: Expression,
    separator: Expression = { kind: 'variable', name: 'FS' },
  ): Promise<Value> {
    if (target.kind !== 'variable') throw new AwkError('the second argument of split must be an array');
    const parts = this.memory.split(
      await this.text(source),
      await (separator.kind === 'regex' ? this.regex(separator) : this.text(separator)),
    );
    const array = this.memory.array(target.name);
    array.clear();
    for (const [at, part] of parts.entries()) array.set(String(at + 1), fromInput(part));
    return parts.length;
  }
}
