import { compareBytewise } from '../../text/bytes.ts';
import { compilePosixRegex, RegexSyntaxError } from '../../text/posix-regex.ts';
import { curlyQuoted } from '../quote.ts';
import type { Tool } from '../tool.ts';
import { defineUtility } from '../utility.ts';

export const MAX_EXPR_NESTING = 200;
/** From the loosest to the tightest. */
const LEVELS = ['|', '&', '< <= = == != >= >', '+ -', '* / %', ':'].map((level) => level.split(' '));

/** Put off until needed, since `|` and `&` do not evaluate their right side when the left decides. */
type Value = () => string;

const isInteger = (text: string): boolean => /^-?\d+$/.test(text);
const isNull = (text: string): boolean => /^(-?0+)?$/.test(text);

function compare(operator: string, a: string, b: string): boolean {
  const order = isInteger(a) && isInteger(b) ? Number(BigInt(a) - BigInt(b)) : compareBytewise(a, b);
  if (operator === '!=') return order !== 0;
  return operator.includes(order < 0 ? '<' : order > 0 ? '>' : '=');
}

class Expression {
  private at = 0;

  constructor(private readonly tool: Tool) {}

  parse(): Value {
    const value = this.binary(0, 0);
    const extra = this.tool.operands[this.at];
    if (extra !== undefined) throw this.syntaxError(`unexpected argument ${curlyQuoted(extra)}`);
    return value;
  }

  private binary(level: number, depth: number): Value {
    const operators = LEVELS[level];
    if (!operators) return this.primary(depth);
    const first = this.binary(level + 1, depth);
    const rest: [string, Value][] = [];
    while (operators.includes(this.tool.operands[this.at] ?? ''))
      rest.push([this.next(), this.binary(level + 1, depth)]);
    return () => rest.reduce((left, [operator, right]) => this.apply(operator, left, right), first());
  }

  private primary(depth: number): Value {
    if (depth > MAX_EXPR_NESTING)
      throw this.tool.failure(`more than ${MAX_EXPR_NESTING} levels of nesting, which is the playground's limit`);
    const word = this.next();
    if (word === '(') return this.parenthesised(depth);
    if (word === ')') throw this.syntaxError("unexpected ')'");
    const arity = new Map(Object.entries({ length: 1, match: 2, index: 2, substr: 3 })).get(word);
    if (!arity) {
      const text = word === '+' ? this.next() : word;
      return () => text;
    }
    const operands = Array.from({ length: arity }, () => this.primary(depth + 1));
    return () =>
      this.call(
        word,
        operands.map((operand) => operand()),
      );
  }

  private parenthesised(depth: number): Value {
    const value = this.binary(0, depth + 1);
    const [last = '', closing] = this.tool.operands.slice(this.at - 1, ++this.at);
    if (closing === ')') return value;
    throw this.syntaxError(
      `expecting ')' ${closing === undefined ? 'after' : 'instead of'} ${curlyQuoted(closing ?? last)}`,
    );
  }

  private call(name: string, [text = '', first = '', second = '']: readonly string[]): string {
    const characters = [...text];
    if (name === 'length') return String(characters.length);
    if (name === 'match') return this.match(text, first);
    if (name === 'index') return String(characters.findIndex((character) => first.includes(character)) + 1);
    const [start, length] = [Number(first) - 1, Number(second)];
    return start >= 0 && length > 0 ? characters.slice(start, start + length).join('') : '';
  }

  private apply(operator: string, left: string, right: Value): string {
    if (operator === '|' && !isNull(left)) return left;
    if (operator === '&' && isNull(left)) return '0';
    const other = right();
    if (operator === '|' || operator === '&') return isNull(other) ? '0' : operator === '|' ? other : left;
    if (operator === ':') return this.match(left, other);
    if (/[<=>]/.test(operator)) return String(Number(compare(operator, left, other)));
    if (!isInteger(left) || !isInteger(other)) throw this.tool.failure('non-integer argument');
    const [a, b] = [BigInt(left), BigInt(other)];
    if (operator === '+' || operator === '-' || operator === '*')
      return String(operator === '*' ? a * b : operator === '+' ? a + b : a - b);
    if (b === 0n) throw this.tool.failure('division by zero');
    return String(operator === '/' ? a / b : a % b);
  }

  private match(text: string, pattern: string): string {
    try {
      const match = compilePosixRegex(pattern, { syntax: 'basic', flags: 'y' }).exec(text);
      return pattern.includes('\\(') ? (match?.[1] ?? '') : String([...(match?.[0] ?? '')].length);
    } catch (error) {
      throw error instanceof RegexSyntaxError ? this.tool.failure(error.message) : error;
    }
  }

  private next(): string {
    const word = this.tool.operands[this.at++];
    if (word === undefined)
      throw this.syntaxError(`missing argument after ${curlyQuoted(this.tool.operands.at(-1) ?? '')}`);
    return word;
  }

  private syntaxError(problem: string): Error {
    return this.tool.failure(`syntax error: ${problem}`);
  }
}

export default defineUtility({
  summary: 'Work out an expression, such as 1 + 2',
  usage: 'EXPRESSION',
  options: {},
  troubleCode: 2,
  prepare: (args) => (/^--(help|version)?$/.test(args[0] ?? '') ? args : ['--', ...args]),
  async run(tool) {
    tool.expectOperands(1);
    const value = new Expression(tool).parse()();
    tool.print(`${value}\n`);
    return isNull(value) ? 1 : 0;
  },
});
