import type { Context } from '../context.ts';
import { ShellError } from '../control.ts';
import { checkNesting } from '../limits.ts';
import { BINARY_TESTS, INTEGER_TESTS, UNARY_TESTS } from '../run/predicates.ts';
import { type Builtins, parseInteger, USAGE_STATUS } from './builtin.ts';

function fail(message: string): never {
  throw new ShellError(message, USAGE_STATUS);
}

function isBinary(operator = ''): boolean {
  return BINARY_TESTS.has(operator) || INTEGER_TESTS.has(operator);
}

function compare(context: Context, [left = '', operator = '', right = '']: readonly string[]): boolean {
  const integer = (text: string): bigint => parseInteger(text) ?? fail(`${text}: integer expression expected`);
  return (
    BINARY_TESTS.get(operator)?.(context, left, right) ??
    INTEGER_TESTS.get(operator)?.(integer(left), integer(right)) ??
    false
  );
}

/** The grammar for long expressions, in which `-a` binds tighter than `-o`. */
function evaluateLong(context: Context, args: readonly string[]): boolean {
  let at = 0;
  const accept = (word: string): boolean => args[at] === word && ++at > 0;
  const term = (depth: number): boolean => {
    checkNesting(depth);
    if (accept('!')) return !term(depth + 1);
    if (accept('(')) {
      const value = either(depth + 1);
      return accept(')') ? value : fail(`\`)' expected${at < args.length ? `, found ${args[at]}` : ''}`);
    }
    const [first = fail('argument expected'), second, third] = args.slice(at, at + 3);
    const length = third !== undefined && isBinary(second) ? 3 : second !== undefined && UNARY_TESTS.has(first) ? 2 : 1;
    at += length;
    return evaluate(context, args.slice(at - length, at));
  };
  const both = (depth: number): boolean => {
    let value = term(depth);
    while (accept('-a')) value = term(depth) && value;
    return value;
  };
  const either = (depth: number): boolean => {
    let value = both(depth);
    while (accept('-o')) value = both(depth) || value;
    return value;
  };
  const value = either(0);
  if (at === args.length) return value;
  return fail(args[at]?.startsWith('-') ? `syntax error: \`${args[at]}' unexpected` : 'too many arguments');
}

/** POSIX decides by the number of arguments, up to four. */
function evaluate(context: Context, args: readonly string[]): boolean {
  const [first = '', second = '', third = ''] = args;
  if (args.length < 2) return first !== '';
  if (args.length === 3) {
    if (isBinary(second)) return compare(context, args);
    if (second === '-a') return first !== '' && third !== '';
    if (second === '-o') return first !== '' || third !== '';
  }
  if (args.length <= 4 && first === '!') return !evaluate(context, args.slice(1));
  if (args.length === 2) return UNARY_TESTS.get(first)?.(context, second) ?? fail(`${first}: unary operator expected`);
  if (args.length <= 4 && first === '(' && args.at(-1) === ')') return evaluate(context, args.slice(1, -1));
  return args.length === 3 ? fail(`${second}: binary operator expected`) : evaluateLong(context, args);
}

export const TEST_BUILTINS: Builtins = {
  test: {
    summary: 'Check files and compare values',
    usage: '[expr]',
    literal: true,
    run: ({ context, args }) => Number(!evaluate(context, args)),
  },
  '[': {
    summary: 'Check files and compare values, like test',
    usage: 'arg... ]',
    literal: true,
    run: ({ context, args }) =>
      args.at(-1) === ']' ? Number(!evaluate(context, args.slice(0, -1))) : fail("missing `]'"),
  },
};
