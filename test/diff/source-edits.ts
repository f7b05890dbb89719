// Seeded source-like texts and the edits that people make to them.

const NAMES = ['total', 'count', 'item', 'name', 'path', 'result', 'price', 'line', 'user', 'index'];

export class Author {
  constructor(private seed: number) {}

  below(limit: number): number {
    this.seed = (this.seed + 0x9e3779b9) | 0;
    const mixed = Math.imul(this.seed ^ (this.seed >>> 16), 0x21f0aaad);
    return (Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97) >>> 8) % limit;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)] as T;
  }

  private some<T>(most: number, make: () => T[]): T[] {
    return Array.from({ length: 1 + this.below(most) }, make).flat();
  }

  private block(header: string, braces: boolean, depth: number): string[] {
    const indent = braces ? '\t' : '    ';
    const body = this.some(5, () => this.statement(braces, depth + 1)).map((line) => line && indent + line);
    return braces ? [`${header} {`, ...body, '}'] : [`${header}:`, ...body];
  }

  private statement(braces: boolean, depth: number): string[] {
    const [a, b] = [this.pick(NAMES), this.pick(NAMES)];
    if (depth < 3 && this.below(5) === 0)
      return this.block(this.pick([`if (${a})`, `for (${a} in ${b})`, 'else']), braces, depth);
    return [
      this.pick(['', `${a} = ${b} + ${this.below(9)}`, `return ${a}`, `log(${a}, ${b})`, 'break', `# check the ${a}`]),
    ];
  }

  private definition(braces: boolean): string[] {
    const comment = this.below(3) ? [] : ['/**', ` * Finds the ${this.pick(NAMES)}.`, ' */'];
    const header = `${braces ? 'function' : 'def'} ${this.pick(NAMES)}${this.below(50)}(${this.pick(NAMES)})`;
    return [...comment, ...this.block(header, braces, 0), '', ...(braces ? [] : [''])];
  }

  write(): string[] {
    const braces = this.below(2) === 0;
    return this.some(12, () => this.definition(braces));
  }

  /** Changes, adds, removes, copies, moves and re-indents lines. */
  revise(original: readonly string[], mostEdits = 6): string[] {
    const lines = [...original];
    const braces = lines.includes('}');
    for (let edits = 1 + this.below(mostEdits); edits > 0; edits--) {
      const at = this.below(lines.length + 1);
      const size = 1 + this.below(8);
      const indent = /^\s*/.exec(lines[at] ?? '')?.[0] ?? '';
      const fresh = this.statement(braces, 1).map((line) => line && indent + line);
      const nextDefinition = lines.findIndex((line, i) => i >= at && /^(def|function|\/\*\*)/.test(line));
      this.pick<() => unknown>([
        () => lines.splice(at, 1, ...fresh),
        () => lines.splice(at, 0, ...fresh),
        () => lines.splice(at, size),
        () => lines.splice(at, 0, ...lines.slice(at, at + size)),
        () => lines.splice(this.below(lines.length + 1), 0, ...lines.splice(at, size)),
        () => lines.splice(at, size, ...lines.slice(at, at + size).map((line) => line && `    ${line}`)),
        () => lines.splice(nextDefinition < 0 ? lines.length : nextDefinition, 0, ...this.definition(braces)),
        () => lines.splice(at, size, ...this.definition(braces)),
      ])();
    }
    return lines;
  }

  /** Now and then without the final newline. */
  save(lines: readonly string[]): string {
    return lines.join('\n') + (this.below(12) ? '\n' : '');
  }
}
