// Prints a function in bash's own layout, for `type`, `declare -f` and saving.

import type { AndOr, CompoundList, Function as FunctionNode, If, PipelineNode, Redirection, Word } from 'unbash';

const INDENT = '    ';

class Printer {
  text = '';
  private depth = 0;
  /** Bodies of here-documents, which wait for the end of their line. */
  private hereDocs = '';

  constructor(private readonly source: string) {}

  definition({ name, body }: FunctionNode): void {
    this.write(`${name.text} () `);
    this.newline();
    const inner = body.type === 'Redirected' ? body.command : body;
    this.write('{ ');
    this.indented(() => this.node(inner.type === 'BraceGroup' ? inner.body : inner));
    this.write('}');
    if (body.type === 'Redirected') this.redirects(body.redirects);
  }

  /** Writes waiting here-documents, and tells whether there were any. */
  flush(): boolean {
    const { hereDocs } = this;
    this.hereDocs = '';
    if (hereDocs) this.write(`\n${hereDocs}`);
    return hereDocs !== '';
  }

  private write(text: string): void {
    this.text += text;
  }

  private newline(): void {
    this.flush();
    this.write(`\n${INDENT.repeat(this.depth)}`);
  }

  private indented(print: () => void): void {
    this.depth++;
    this.newline();
    print();
    this.depth--;
    this.newline();
  }

  private semicolon(): void {
    if (!this.flush() && !this.text.endsWith(' &')) this.write(';');
  }

  private block(list: CompoundList): void {
    this.indented(() => {
      this.node(list);
      this.semicolon();
    });
  }

  private clause(keyword: string, list: CompoundList, next: string): void {
    this.write(`${keyword} `);
    this.node(list);
    this.semicolon();
    this.write(` ${next}`);
  }

  private redirects(redirects: readonly Redirection[]): void {
    for (const redirect of redirects) {
      const { descriptor, operator } = redirect;
      const given = descriptor ? this.source.slice(descriptor.pos, descriptor.end) : '';
      if (redirect.type === 'HereDoc') {
        const body = operator === '<<-' ? redirect.body.text.replace(/^\t+/gm, '') : redirect.body.text;
        this.write(` ${given}${operator}${redirect.delimiter?.text}`);
        this.hereDocs += `${body}${redirect.delimiter?.value}\n`;
      } else if (operator.endsWith('&')) {
        const implied = /^(\d+|-)$/.test(redirect.target?.text ?? '') ? (operator === '>&' ? '1' : '0') : '';
        this.write(` ${given || implied}${operator}${redirect.target?.text}`);
      } else this.write(` ${given}${operator} ${redirect.target?.text}`);
    }
  }

  private branches([first, ...rest]: readonly Pick<If, 'clause' | 'then'>[], otherwise?: CompoundList): void {
    if (!first) return;
    this.clause('if', first.clause, 'then');
    this.block(first.then);
    if (rest.length) {
      this.write('else');
      this.indented(() => {
        this.branches(rest, otherwise);
        this.semicolon();
      });
    } else if (otherwise) {
      this.write('else');
      this.block(otherwise);
    }
    this.write('fi');
  }

  private loop(header: string, body: CompoundList): void {
    this.write(header);
    this.newline();
    this.write('do');
    this.block(body);
    this.write('done');
  }

  private node(node: PipelineNode | AndOr | CompoundList): void {
    const words = (list: readonly Pick<Word, 'text'>[], between = ' '): string =>
      list.map((word) => word.text).join(between);
    switch (node.type) {
      case 'CompoundList':
        node.commands.forEach(({ command, background }, i) => {
          if (i) this.semicolon();
          if (i) this.newline();
          this.node(command);
          if (background) this.write(' &');
        });
        break;
      case 'Pipeline':
      case 'AndOr':
        for (const { pos, end } of 'prefixes' in node ? node.prefixes : []) {
          this.write(`${this.source.slice(pos, end)} `);
        }
        node.commands.forEach((command, i) => {
          if (i) this.write(` ${node.operators[i - 1]} `);
          this.node(command);
        });
        break;
      case 'Command':
        this.write(
          words([...node.prefix.filter((item) => 'name' in item), ...(node.name ? [node.name] : []), ...node.args]),
        );
        this.redirects(node.redirects);
        break;
      case 'Redirected':
        this.node(node.command);
        this.redirects(node.redirects);
        break;
      case 'Function':
        this.write('function ');
        this.definition(node);
        break;
      case 'BraceGroup':
        this.write('{ ');
        this.indented(() => this.node(node.body));
        this.write('}');
        break;
      case 'Subshell':
        this.write('( ');
        this.node(node.body);
        this.flush();
        this.write(' )');
        break;
      case 'If':
        this.branches([node, ...node.elif], node.else);
        break;
      case 'While':
        this.clause(node.kind, node.clause, 'do');
        this.block(node.body);
        this.write('done');
        break;
      case 'For':
      case 'Select':
        this.loop(
          `${node.type.toLowerCase()} ${node.name.text} in ${words(node.wordlist ?? [{ text: '"$@"' }])};`,
          node.body,
        );
        break;
      case 'ArithmeticFor':
        this.loop(`for ((${loopHeader(node, this.source).join('; ')}))`, node.body);
        break;
      case 'Case':
        this.write(`case ${node.word.text} in `);
        this.indented(() => {
          node.items.forEach(({ pattern, body, terminator = ';;' }, i) => {
            if (i) this.newline();
            this.write(`${words(pattern, ' | ')})`);
            if (body.commands.length) this.indented(() => this.node(body));
            else {
              this.write('\n');
              this.newline();
            }
            this.write(terminator);
          });
        });
        this.write('esac');
        break;
      default:
        this.write(this.source.slice(node.pos, node.end));
    }
  }
}

/** The three expressions of `for ((...))`, as text. */
export function loopHeader(loop: { pos: number; body: CompoundList }, source: string): string[] {
  const header = source.slice(loop.pos, loop.body.pos);
  const expressions = header.slice(header.indexOf('((') + 2, header.lastIndexOf('))'));
  return expressions.split(';').map((expression) => expression.trimStart());
}

export function printFunction(definition: FunctionNode, source: string): string {
  const printer = new Printer(source);
  printer.definition(definition);
  printer.flush();
  return printer.text;
}
