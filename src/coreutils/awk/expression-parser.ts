import { AwkError, BUILTIN_ARITIES, type Expression, isPlace, type Place } from './syntax.ts';
import { type Token, unescapeString } from './tokens.ts';

const MAX_AWK_NESTING = 100;
const ASSIGNMENTS = ['=', '+=', '-=', '*=', '/=', '%=', '^='];
const ONE: Expression = { kind: 'constant', value: 1 };

/** One method for each level of precedence, from the loosest to the tightest. */
export class ExpressionParser {
  protected at = 0;
  /** In the arguments of `print`, outside any parentheses, `>` redirects. */
  protected printing = false;
  /** The user's functions that are called, to be checked at the end. */
  protected readonly called = new Set<string>();
  private depth = 0;

  constructor(private readonly tokens: readonly Token[]) {}

  protected expression(): Expression {
    return this.nested(() => {
      const test = this.chain(['||'], () => this.chain(['&&'], () => this.membership()));
      if (!this.take('?')) return test;
      const yes = this.expression();
      this.expect(':');
      return { kind: 'choice', test, yes, no: this.expression() };
    });
  }

  protected list(): Expression[] {
    const items = [this.expression()];
    while (this.take(',')) items.push(this.skipNewlines().expression());
    return items;
  }

  /** The list up to `closing`, whose opening bracket has been read. */
  protected enclosedList(closing: string): Expression[] {
    const { printing } = this;
    this.printing = false;
    const items = this.sees(closing) ? [] : this.list();
    this.printing = printing;
    this.expect(closing);
    return items;
  }

  private membership(): Expression {
    let left = this.chain(['~', '!~'], () => this.comparison());
    while (this.take('in'))
      left = { kind: 'membership', array: this.name(), subscripts: left.kind === 'group' ? left.items : [left] };
    return left;
  }

  private comparison(): Expression {
    return this.chain(['<', '<=', '==', '!=', '>=', ...(this.printing ? [] : ['>'])], () => {
      const target = this.concatenation();
      if (!this.sees('|') || !this.sees('getline', 1)) return target;
      this.at += 2;
      return { kind: 'getline', place: this.optionalPlace(), source: { operator: '|', target } };
    });
  }

  protected concatenation(): Expression {
    const sum = (): Expression => this.chain(['+', '-'], () => this.chain(['*', '/', '%'], () => this.unary()));
    const startsValue = ({ kind, text }: Token): boolean =>
      kind === 'symbol' ? ['$', '(', '!', '++', '--'].includes(text) : kind !== 'end';
    let left = sum();
    while (startsValue(this.peek())) left = { kind: 'binary', operator: ' ', left, right: sum() };
    return left;
  }

  private unary(): Expression {
    const operator = this.take('!', '-', '+');
    if (operator) return { kind: 'unary', operator, operand: this.nested(() => this.unary()) };
    const left = this.update();
    return this.take('^') ? { kind: 'binary', operator: '^', left, right: this.nested(() => this.unary()) } : left;
  }

  /** An assignment binds to the place just before it, whatever precedes that, as in `a && b = 1`. */
  private update(): Expression {
    const prefix = this.take('++', '--');
    const place = this.primary();
    if (prefix && !isPlace(place)) throw this.syntaxError();
    if (!isPlace(place)) return place;
    const step = prefix ?? this.take('++', '--');
    if (step) return { kind: 'assignment', operator: step.charAt(0), place, value: ONE, givesOld: !prefix };
    const assignment = this.take(...ASSIGNMENTS);
    return assignment
      ? { kind: 'assignment', operator: assignment.slice(0, -1), place, value: this.expression() }
      : place;
  }

  private primary(): Expression {
    if (this.take('$'))
      return {
        kind: 'field',
        index: this.nested(() => (/^(\+\+|--|[-+!])$/.test(this.peek().text) ? this.unary() : this.primary())),
      };
    if (this.take('(')) {
      if (this.sees(')')) throw this.syntaxError();
      return { kind: 'group', items: this.enclosedList(')') };
    }
    if (this.take('getline')) {
      return {
        kind: 'getline',
        place: this.optionalPlace(),
        source: this.take('<') ? { operator: '<', target: this.primary() } : undefined,
      };
    }
    const { kind, text } = this.peek();
    if (kind === 'symbol' || kind === 'end') throw this.syntaxError();
    this.at++;
    if (kind === 'number' || kind === 'string')
      return { kind: 'constant', value: kind === 'number' ? Number(text) : unescapeString(text) };
    if (kind === 'regex') return { kind: 'regex', source: text };
    if (kind !== 'name') return this.call(text);
    return this.take('[')
      ? { kind: 'element', array: text, subscripts: this.enclosedList(']') }
      : { kind: 'variable', name: text };
  }

  private call(name: string): Expression {
    if (name === 'length' && !this.sees('(')) return { kind: 'call', name, args: [] };
    this.expect('(');
    const args = this.enclosedList(')');
    const arity = BUILTIN_ARITIES.get(name);
    if (!arity) this.called.add(name);
    else if (args.length < arity[0] || args.length > arity[1])
      throw this.error(`wrong number of arguments in call to ${name}`);
    return { kind: 'call', name, args };
  }

  private optionalPlace(): Place | undefined {
    const place = this.peek().kind === 'name' || this.sees('$') ? this.primary() : undefined;
    return place && isPlace(place) ? place : undefined;
  }

  private chain(operators: readonly string[], operand: () => Expression): Expression {
    let left = operand();
    for (let operator = this.take(...operators); operator; operator = this.take(...operators)) {
      if (operator === '&&' || operator === '||') this.skipNewlines();
      left = { kind: 'binary', operator, left, right: operand() };
    }
    return left;
  }

  protected nested<T>(parse: () => T): T {
    if (++this.depth > MAX_AWK_NESTING)
      throw this.error(`more than ${MAX_AWK_NESTING} levels of nesting, which is the playground's limit`);
    const result = parse();
    this.depth--;
    return result;
  }

  protected peek(ahead = 0): Token {
    return this.tokens[Math.min(this.at + ahead, this.tokens.length - 1)] as Token;
  }

  protected sees(symbol: string, ahead = 0): boolean {
    const { kind, text } = this.peek(ahead);
    return kind === 'symbol' && text === symbol;
  }

  protected take(...symbols: string[]): string | undefined {
    const found = symbols.find((symbol) => this.sees(symbol));
    if (found) this.at++;
    return found;
  }

  protected expect(symbol: string): void {
    if (this.take(symbol)) return;
    throw symbol === ')' && this.sees('}') ? this.error('missing ) near }') : this.syntaxError();
  }

  protected name(): string {
    const { kind, text } = this.peek();
    if (kind !== 'name' && kind !== 'call') throw this.syntaxError();
    this.at++;
    return text;
  }

  protected skipNewlines(): this {
    while (this.sees('\n')) this.at++;
    return this;
  }

  protected error(message: string): AwkError {
    return new AwkError(`line ${this.peek().line}: ${message}`);
  }

  protected syntaxError(): AwkError {
    const { kind, text } = this.peek();
    return this.error(
      `syntax error at or near ${kind === 'end' ? 'end of file' : text === '\n' ? 'end of line' : text}`,
    );
  }
}
