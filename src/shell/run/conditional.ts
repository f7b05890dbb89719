// `[[ ... ]]`

import type { TestBinaryExpression, TestExpression } from 'unbash';
import { compileWildcard } from '../../text/wildcard.ts';
import type { Context } from '../context.ts';
import { FatalError, ShellError } from '../control.ts';
import { evaluateArithmetic } from '../expand/arithmetic.ts';
import { joinSegments, patternOf } from '../expand/fields.ts';
import { expandSegments, expandText } from '../expand/words.ts';
import { assign } from '../parameters.ts';
import { BINARY_TESTS, INTEGER_TESTS, UNARY_TESTS } from './predicates.ts';
import { trace } from './trace.ts';

const BAD_REGEX = 2;

export function matchesPattern(context: Context, text: string, pattern: string): boolean {
  return compileWildcard(pattern, { extended: true, ignoreCase: context.options.has('nocasematch') }).matches(text);
}

async function matchRegex(context: Context, text: string, pattern: string): Promise<number> {
  const { compilePosixRegex, RegexSyntaxError } = await import('../../text/posix-regex.ts');
  try {
    const regex = compilePosixRegex(pattern, { syntax: 'extended', ignoreCase: context.options.has('nocasematch') });
    const match = regex.exec(text);
    assign(context, { name: 'BASH_REMATCH', value: [...(match ?? [])].map((group) => ({ value: group ?? '' })) });
    return Number(!match);
  } catch (error) {
    if (error instanceof RegexSyntaxError) return BAD_REGEX;
    throw error;
  }
}

async function compare(context: Context, { operator, ...operands }: TestBinaryExpression): Promise<number> {
  const left = await expandText(context, operands.left);
  const segments = await expandSegments(context, operands.right, 'plain');
  const right = joinSegments(segments);
  await trace(context, () => `[[ ${left || "''"} ${operator} ${right || "''"} ]]`);
  if (operator === '=~') {
    const pattern = joinSegments(segments, (text) => text.replace(/[\\.*+?^$|(){}[]/g, '\\$&'));
    return matchRegex(context, left, pattern);
  }
  if (operator.endsWith('=')) return Number(matchesPattern(context, left, patternOf(segments)) === (operator === '!='));
  const compareIntegers = INTEGER_TESTS.get(operator);
  if (!compareIntegers) return Number(!BINARY_TESTS.get(operator)?.(context, left, right));
  try {
    return Number(!compareIntegers(evaluateArithmetic(context, left), evaluateArithmetic(context, right)));
  } catch (error) {
    if (!(error instanceof ShellError) || error instanceof FatalError) throw error;
    context.report(`[[: ${error.message}`);
    return 1;
  }
}

export async function runConditional(context: Context, node: TestExpression): Promise<number> {
  switch (node.type) {
    case 'TestUnary': {
      const operand = await expandText(context, node.operand);
      await trace(context, () => `[[ ${node.operator} ${operand || "''"} ]]`);
      return Number(!UNARY_TESTS.get(node.operator)?.(context, operand));
    }
    case 'TestBinary':
      return compare(context, node);
    case 'TestGroup':
      return runConditional(context, node.expression);
    case 'TestNot': {
      const status = await runConditional(context, node.operand);
      return node.negations.length % 2 ? Number(status === 0) : status;
    }
    case 'TestLogical': {
      let status = 0;
      for (const operand of node.operands) {
        status = await runConditional(context, operand);
        if ((status === 0) === (node.operator === '||')) break;
      }
      return status;
    }
  }
}
