export type Place =
  | { readonly kind: 'variable'; readonly name: string }
  | { readonly kind: 'element'; readonly array: string; readonly subscripts: readonly Expression[] }
  | { readonly kind: 'field'; readonly index: Expression };

interface Redirection {
  /** `<`, `>`, `>>` or `|`. */
  readonly operator: string;
  readonly target: Expression;
}

export type Expression =
  | Place
  | { readonly kind: 'constant'; readonly value: string | number }
  | { readonly kind: 'regex'; readonly source: string }
  /** In parentheses; only `in` and `print` take more than one item. */
  | { readonly kind: 'group'; readonly items: readonly Expression[] }
  | { readonly kind: 'unary'; readonly operator: string; readonly operand: Expression }
  /** The operator of concatenation is a space. */
  | { readonly kind: 'binary'; readonly operator: string; readonly left: Expression; readonly right: Expression }
  | { readonly kind: 'choice'; readonly test: Expression; readonly yes: Expression; readonly no: Expression }
  /** `operator` is what comes before the `=`. With `givesOld` it is `x++` or `x--`. */
  | {
      readonly kind: 'assignment';
      readonly operator: string;
      readonly place: Place;
      readonly value: Expression;
      readonly givesOld?: boolean;
    }
  | { readonly kind: 'membership'; readonly array: string; readonly subscripts: readonly Expression[] }
  | { readonly kind: 'call'; readonly name: string; readonly args: readonly Expression[] }
  | { readonly kind: 'getline'; readonly place?: Place; readonly source?: Redirection };

export type Jump = 'break' | 'continue' | 'next' | 'exit' | 'return';

export type Statement =
  | { readonly kind: 'block'; readonly body: readonly Statement[] }
  | { readonly kind: 'expression'; readonly value: Expression }
  | { readonly kind: 'print' | 'printf'; readonly args: readonly Expression[]; readonly output?: Redirection }
  | { readonly kind: 'if'; readonly test: Expression; readonly yes: Statement; readonly no?: Statement }
  | {
      readonly kind: 'loop';
      readonly start?: Expression;
      readonly test?: Expression;
      readonly step?: Expression;
      readonly body: Statement;
      readonly testsLast?: boolean;
    }
  | { readonly kind: 'for-in'; readonly variable: string; readonly array: string; readonly body: Statement }
  | { readonly kind: 'delete'; readonly array: string; readonly subscripts?: readonly Expression[] }
  | { readonly kind: 'jump'; readonly jump: Jump; readonly value?: Expression };

export interface Rule {
  readonly from?: Expression;
  readonly to?: Expression;
  readonly action: Statement;
}

interface AwkFunction {
  readonly parameters: readonly string[];
  readonly body: Statement;
}

export interface Program {
  readonly begin: Statement[];
  readonly rules: Rule[];
  readonly end: Statement[];
  readonly functions: Map<string, AwkFunction>;
}

/** The message is what follows `awk: `. */
export class AwkError extends Error {}

/** The fewest and the most arguments of each built-in function. */
export const BUILTIN_ARITIES: ReadonlyMap<string, readonly [number, number]> = new Map(
  Object.entries<readonly [number, number]>({
    atan2: [2, 2],
    close: [1, 1],
    cos: [1, 1],
    exp: [1, 1],
    fflush: [0, 1],
    gsub: [2, 3],
    index: [2, 2],
    int: [1, 1],
    length: [0, 1],
    log: [1, 1],
    match: [2, 2],
    rand: [0, 0],
    sin: [1, 1],
    split: [2, 3],
    sprintf: [1, 255],
    sqrt: [1, 1],
    srand: [0, 1],
    strftime: [0, 3],
    sub: [2, 3],
    substr: [2, 3],
    system: [1, 1],
    systime: [0, 0],
    tolower: [1, 1],
    toupper: [1, 1],
  }),
);

export function isPlace(expression: Expression): expression is Place {
  return expression.kind === 'variable' || expression.kind === 'element' || expression.kind === 'field';
}

export const WHOLE_RECORD: Place = { kind: 'field', index: { kind: 'constant', value: 0 } };
