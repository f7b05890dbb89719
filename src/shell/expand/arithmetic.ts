// Bash evaluates arithmetic after expanding its text, and takes variables' values as expressions too. So it is parsed
// here, at run time, and not by the shell's parser.

import type { Context } from '../context.ts';
import { FatalError, ShellError } from '../control.ts';
import { checkNesting, MAX_NESTING } from '../limits.ts';
import { assign, type Reference, readParameter } from '../parameters.ts';

const TOKEN = /^(?:\d[\w#@]*|[A-Za-z_]\w*|<<=|>>=|\*\*|\+\+|--|<<|>>|&&|\|\||[-+*/%&|^<>=!]=?|.)/s;
const PRECEDENCE = new Map(
  ['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %', '**'].flatMap((level, rank) =>
    level.split(' ').map((operator) => [operator, rank + 1] as const),
  ),
);
const DIGITS = '0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ@_';

const wrap = (value: bigint): bigint => BigInt.asIntN(64, value);

function power(base: bigint, exponent: bigint): bigint {
  if (exponent === 0n) return 1n;
  return wrap(power(wrap(base * base), exponent / 2n) * (exponent % 2n ? base : 1n));
}

const OPERATIONS: Readonly<Record<string, (a: bigint, b: bigint) => bigint | boolean>> = {
  '||': (a, b) => a !== 0n || b !== 0n,
  '&&': (a, b) => a !== 0n && b !== 0n,
  '|': (a, b) => a | b,
  '^': (a, b) => a ^ b,
  '&': (a, b) => a & b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '<<': (a, b) => a << (b & 63n),
  '>>': (a, b) => a >> (b & 63n),
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': power,
};

/** How deep and how long one evaluation has gone, through variables that name other variables. */
export interface EvaluationCost {
  depth: number;
  lookups: number;
}
const MAX_LOOKUPS = 100_000;
const MAX_REFERENCE_DEPTH = MAX_NESTING - 1;

class Evaluation {
  private token = '';
  /** Where the last token that was not the end begins; errors quote from there. */
  private start = 0;
  private end = 0;
  /** Set in a branch that is parsed but not taken. */
  private skipping = false;

  constructor(
    private readonly context: Context,
    private readonly text: string,
    private readonly effort: EvaluationCost,
  ) {}

  run(): bigint {
    this.advance();
    if (this.token === '') return 0n;
    const value = this.sequence();
    if (this.token === '') return value;
    const known = /^[\w()?:~!=]/.test(this.token) || this.token.endsWith('=');
    return this.fail(known ? 'syntax error in expression' : 'syntax error: invalid arithmetic operator');
  }

  private fail(problem: string, from = this.start, to = this.text.length): never {
    const { text } = this;
    throw new ShellError(`${text.slice(0, to).trimStart()}: ${problem} (error token is "${text.slice(from, to)}")`);
  }

  private advance(): void {
    const rest = this.text.slice(this.end).trimStart();
    this.token = TOKEN.exec(rest)?.[0] ?? '';
    if (this.token) this.start = this.text.length - rest.length;
    this.end = this.text.length - rest.length + this.token.length;
  }

  private accept(token: string): boolean {
    if (this.token !== token) return false;
    this.advance();
    return true;
  }

  private nested(parse: () => bigint, skip = false): bigint {
    const { skipping } = this;
    checkNesting(++this.effort.depth);
    this.skipping ||= skip;
    const value = parse();
    this.skipping = skipping;
    this.effort.depth--;
    return value;
  }

  private sequence(): bigint {
    let value = this.assignment();
    while (this.accept(',')) value = this.assignment();
    return value;
  }

  private assignment(): bigint {
    const { token, start, end } = this;
    const target = this.reference();
    const operator = /^(|[-+*/%&|^]|<<|>>)=$/.exec(this.token)?.[1];
    if (target && operator !== undefined) {
      const old = operator ? this.read(target) : 0n;
      this.advance();
      const from = this.start;
      const value = this.nested(() => this.assignment());
      return this.write(target, operator ? this.apply(operator, old, value, from) : value);
    }
    this.token = token;
    this.start = start;
    this.end = end;
    const value = this.conditional();
    return this.token === '=' ? this.fail('attempted assignment to non-variable') : value;
  }

  private conditional(): bigint {
    const condition = this.binary(1);
    if (!this.accept('?')) return condition;
    const yes = this.nested(() => this.sequence(), condition === 0n);
    if (!this.accept(':')) this.fail("`:' expected for conditional expression");
    const no = this.nested(() => this.conditional(), condition !== 0n);
    return condition ? yes : no;
  }

  /** Where it cannot step a variable, `--` is two signs. */
  private splitDoubleSign(): void {
    if (this.token !== '++' && this.token !== '--') return;
    this.token = this.token.charAt(0);
    this.end--;
  }

  private binary(lowest: number): bigint {
    let left = this.unary();
    for (;;) {
      this.splitDoubleSign();
      const operator = this.token;
      const rank = PRECEDENCE.get(operator) ?? 0;
      if (rank < lowest) return left;
      this.advance();
      const from = this.start;
      const decided = operator === (left ? '||' : '&&');
      const right = this.nested(() => this.binary(operator === '**' ? rank : rank + 1), decided);
      left = this.apply(operator, left, right, from);
    }
  }

  private apply(operator: string, left: bigint, right: bigint, from: number): bigint {
    if (this.skipping) return 0n;
    if (right === 0n && (operator === '/' || operator === '%')) this.fail('division by 0', from);
    if (right < 0n && operator === '**') this.fail('exponent less than 0');
    return wrap(BigInt(OPERATIONS[operator]?.(left, right) ?? 0));
  }

  private unary(): bigint {
    if (!/^\s*[A-Za-z_]/.test(this.text.slice(this.end))) this.splitDoubleSign();
    const operator = this.token;
    if (!/^(\+\+?|--?|[!~])$/.test(operator)) return this.operand();
    this.advance();
    const target = operator.length === 2 && this.reference();
    if (target) return this.write(target, this.read(target) + (operator === '++' ? 1n : -1n));
    const value = this.nested(() => this.unary());
    if (operator === '!') return BigInt(value === 0n);
    return operator === '~' ? ~value : wrap(operator === '-' ? -value : value);
  }

  private operand(): bigint {
    if (this.accept('(')) {
      const value = this.nested(() => this.sequence());
      return this.accept(')') ? value : this.fail("missing `)'");
    }
    if (/^\d/.test(this.token)) return this.number();
    const target = this.reference() ?? this.fail('syntax error: operand expected');
    const value = this.read(target);
    if (this.accept('++')) this.write(target, value + 1n);
    else if (this.accept('--')) this.write(target, value - 1n);
    return value;
  }

  private number(): bigint {
    const [, prefix = '', digits = ''] = /^(\d+#|0[xX]|0|)(.*)$/.exec(this.token) ?? [];
    const base = prefix.endsWith('#') ? Number.parseInt(prefix, 10) : ([10, 8, 16][prefix.length] ?? 10);
    if (base < 2 || base > DIGITS.length) this.fail('invalid arithmetic base', this.start, this.end);
    let value = 0n;
    for (const character of base <= 36 ? digits.toLowerCase() : digits) {
      const digit = DIGITS.indexOf(character);
      if (digit < 0 || digit >= base) this.fail('value too great for base', this.start, this.end);
      value = wrap(value * BigInt(base) + BigInt(digit));
    }
    this.advance();
    return value;
  }

  private reference(): Reference | undefined {
    const name = this.token;
    if (!/^[A-Za-z_]/.test(name)) return undefined;
    const open = this.end;
    for (let depth = 0; depth || (this.end === open && this.text[open] === '['); this.end++) {
      if (this.end >= this.text.length) this.fail('bad array subscript');
      if (this.text[this.end] === '[') checkNesting(++depth);
      else if (this.text[this.end] === ']') depth--;
    }
    const subscript = this.end > open ? this.text.slice(open + 1, this.end - 1) : undefined;
    this.advance();
    return { name, subscript };
  }

  private read(target: Reference): bigint {
    if (this.skipping) return 0n;
    const { context, effort } = this;
    if (effort.depth > MAX_REFERENCE_DEPTH || ++effort.lookups > MAX_LOOKUPS) {
      this.fail('expression recursion level exceeded');
    }
    return this.nested(() => {
      const text = readParameter(context, target);
      if (text === undefined && context.options.has('nounset'))
        throw new FatalError(`${target.name}: unbound variable`);
      return evaluateArithmetic(context, text ?? '');
    });
  }

  private write(target: Reference, value: bigint): bigint {
    if (!this.skipping) assign(this.context, { ...target, value: String(wrap(value)) });
    return wrap(value);
  }
}

/** Evaluates expanded text in 64-bit integers. */
export function evaluateArithmetic(context: Context, text: string): bigint {
  if (/^(0|-?[1-9]\d{0,17})$/.test(text)) return BigInt(text);
  const outer = context.arithmeticEffort;
  context.arithmeticEffort ??= { depth: 0, lookups: 0 };
  try {
    return new Evaluation(context, text, context.arithmeticEffort).run();
  } finally {
    context.arithmeticEffort = outer;
  }
}
