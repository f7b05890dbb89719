import { ExpressionParser } from './expression-parser.ts';
import type { Expression, Jump, Program, Statement } from './syntax.ts';
import { tokenize } from './tokens.ts';

const JUMPS: readonly Jump[] = ['break', 'continue', 'next', 'exit', 'return'];

class Parser extends ExpressionParser {
  private readonly program: Program = { begin: [], rules: [], end: [], functions: new Map() };

  parse(): Program {
    for (this.skipTerminators(); this.peek().kind !== 'end'; this.skipTerminators()) this.item();
    const missing = [...this.called].find((name) => !this.program.functions.has(name));
    if (missing) throw this.error(`function ${missing} never defined`);
    return this.program;
  }

  private item(): void {
    const { begin, end, rules } = this.program;
    if (this.take('BEGIN')) begin.push(this.block());
    else if (this.take('END')) end.push(this.block());
    else if (this.take('function')) this.definition();
    else {
      const from = this.sees('{') ? undefined : this.expression();
      const to = this.take(',') ? this.skipNewlines().expression() : undefined;
      const hasAction = this.sees('{');
      if (!hasAction) this.endStatement();
      rules.push({ from, to, action: hasAction ? this.block() : { kind: 'print', args: [] } });
    }
  }

  private definition(): void {
    const name = this.name();
    this.expect('(');
    const parameters = this.sees(')') ? [] : [this.name()];
    while (this.take(',')) parameters.push(this.skipNewlines().name());
    this.expect(')');
    this.program.functions.set(name, { parameters, body: this.skipNewlines().block() });
  }

  private block(): Statement {
    this.expect('{');
    const body: Statement[] = [];
    for (this.skipTerminators(); !this.take('}'); this.skipTerminators()) {
      if (this.peek().kind === 'end') throw this.error('missing } near end of file');
      body.push(this.statement());
    }
    return { kind: 'block', body };
  }

  private statement(): Statement {
    return this.skipNewlines().nested(() => {
      if (this.sees('{')) return this.block();
      if (this.take(';')) return { kind: 'block', body: [] };
      if (this.take('if')) return this.conditional();
      if (this.take('while')) return { kind: 'loop', test: this.condition(), body: this.statement() };
      if (this.take('for')) return this.forLoop();
      const statement = this.simpleStatement();
      this.endStatement();
      return statement;
    });
  }

  private conditional(): Statement {
    const [test, yes] = [this.condition(), this.statement()];
    return { kind: 'if', test, yes, no: this.skipTerminators().take('else') ? this.statement() : undefined };
  }

  private forLoop(): Statement {
    this.expect('(');
    if (this.sees('in', 1) && this.sees(')', 3)) {
      const variable = this.name();
      this.expect('in');
      const array = this.name();
      this.expect(')');
      return { kind: 'for-in', variable, array, body: this.statement() };
    }
    const [start, test, step] = [';', ';', ')'].map((closing) => {
      const part = this.skipNewlines().sees(closing) ? undefined : this.expression();
      this.expect(closing);
      return part;
    });
    return { kind: 'loop', start, test, step, body: this.statement() };
  }

  private simpleStatement(): Statement {
    if (this.take('print')) return this.print('print');
    if (this.take('printf')) return this.print('printf');
    if (this.take('delete'))
      return { kind: 'delete', array: this.name(), subscripts: this.take('[') ? this.enclosedList(']') : undefined };
    if (this.take('do')) {
      const body = this.statement();
      this.skipTerminators().expect('while');
      return { kind: 'loop', body, test: this.condition(), testsLast: true };
    }
    const jump = JUMPS.find((keyword) => this.take(keyword));
    if (!jump) return { kind: 'expression', value: this.expression() };
    return {
      kind: 'jump',
      jump,
      value: (jump === 'exit' || jump === 'return') && !this.seesAny(';', '\n', '}') ? this.expression() : undefined,
    };
  }

  private print(kind: 'print' | 'printf'): Statement {
    this.printing = true;
    const items = this.seesAny(';', '\n', '}', '>', '>>', '|') ? [] : this.list();
    this.printing = false;
    const args = items.length === 1 && items[0]?.kind === 'group' ? items[0].items : items;
    if (kind === 'printf' && args.length === 0) throw this.error('no arguments in call to printf');
    const operator = this.take('>', '>>', '|');
    return { kind, args, output: operator ? { operator, target: this.concatenation() } : undefined };
  }

  private condition(): Expression {
    this.expect('(');
    const test = this.expression();
    this.expect(')');
    return test;
  }

  private endStatement(): void {
    if (!this.take(';', '\n') && !this.sees('}')) throw this.syntaxError();
  }

  private seesAny(...symbols: string[]): boolean {
    return symbols.some((symbol) => this.sees(symbol));
  }

  private skipTerminators(): this {
    while (this.seesAny(';', '\n')) this.at++;
    return this;
  }
}

/** Throws `AwkError`. */
export function parseProgram(source: string): Program {
  return new Parser(tokenize(source)).parse();
}
