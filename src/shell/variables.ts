import { compareBytewise } from '../text/bytes.ts';
import { ShellArray } from './arrays.ts';
import { ShellError } from './control.ts';

export interface Variable {
  /** Undefined when declared but not set. */
  value: string | ShellArray | undefined;
  /** Letters as `declare` takes them, out of `ilnrux`. */
  attributes: string;
}

interface Scope {
  /** A command's scope holds the assignments typed before its name. */
  readonly kind: 'global' | 'function' | 'command';
  readonly variables: Map<string, Variable>;
}

/** Bash's own limit on a chain of name references. */
const MAX_REFERENCE_HOPS = 8;

export function isName(text: string): boolean {
  return /^[A-Za-z_]\w*$/.test(text);
}

/** What `$name` gives: an array stands for its element 0. */
export function scalarOf(variable: Variable | undefined): string | undefined {
  return variable?.value instanceof ShellArray ? variable.value.get('0') : variable?.value;
}

export class ReadonlyError extends ShellError {
  constructor(name: string) {
    super(`${name}: readonly variable`);
  }
}

function copyVariable({ value, attributes }: Variable): Variable {
  return { value: value instanceof ShellArray ? new ShellArray(value.associative, value.stored()) : value, attributes };
}

/** Dynamically scoped, as in bash: a function sees the locals of its callers. */
export class Variables {
  private readonly global: Scope = { kind: 'global', variables: new Map() };
  private readonly scopes: Scope[] = [this.global];

  /** A subshell has no way back to the scopes it hides, so the copy keeps only what is visible. */
  copy(): Variables {
    const copy = new Variables();
    for (const scope of this.scopes) {
      for (const [name, variable] of scope.variables) copy.global.variables.set(name, copyVariable(variable));
    }
    const locals = this.functionScope();
    if (!locals) return copy;
    const variables = new Map([...locals.variables.keys()].map((name) => [name, copy.declare(name, 'visible')]));
    copy.scopes.push({ kind: 'function', variables });
    return copy;
  }

  get inFunction(): boolean {
    return this.functionScope() !== undefined;
  }

  async within<T>(kind: 'function' | 'command', action: () => Promise<T>): Promise<T> {
    this.scopes.push({ kind, variables: new Map() });
    try {
      return await action();
    } finally {
      this.scopes.pop();
    }
  }

  /** The name that a chain of `declare -n` references ends at. */
  resolve(name: string): string {
    let target = name;
    for (let hops = 0; hops < MAX_REFERENCE_HOPS; hops++) {
      const variable = this.findOwn(target);
      if (!variable?.attributes.includes('n') || typeof variable.value !== 'string') break;
      target = variable.value;
    }
    return target;
  }

  /** The variable of this very name, even if it is a reference. */
  findOwn(name: string): Variable | undefined {
    return this.scopeOf(name)?.variables.get(name);
  }

  find(name: string): Variable | undefined {
    const variable = this.findOwn(name);
    return variable?.attributes.includes('n') ? this.findOwn(this.resolve(name)) : variable;
  }

  get(name: string): string | undefined {
    return scalarOf(this.find(name));
  }

  /** Finds the variable in that place, making it if it is not there. */
  declare(name: string, place: 'visible' | 'global' | 'local' | 'command'): Variable {
    let scope: Scope | undefined;
    if (place === 'visible') scope = this.scopeOf(name);
    else if (place === 'local') scope = this.functionScope();
    else if (place === 'command') scope = this.scopes.at(-1);
    const { variables } = scope ?? this.global;
    const existing = variables.get(name);
    if (existing) return existing;
    const hidden = this.findOwn(name)?.attributes ?? '';
    if (hidden.includes('r')) throw new ReadonlyError(name);
    const variable = { value: undefined, attributes: place === 'command' || hidden.includes('x') ? 'x' : '' };
    variables.set(name, variable);
    return variable;
  }

  unset(name: string): void {
    const scope = this.scopeOf(name);
    if (scope?.variables.get(name)?.attributes.includes('r')) {
      throw new ShellError(`${name}: cannot unset: readonly variable`);
    }
    // A function's own local stays local, and goes on hiding the outer variable.
    if (scope && scope === this.functionScope()) scope.variables.set(name, { value: undefined, attributes: '' });
    else scope?.variables.delete(name);
  }

  /** All that can be seen from here, or only the running function's own, sorted by name. */
  list(which: 'visible' | 'local' = 'visible'): [string, Variable][] {
    const scopes = this.scopes.filter((scope) => which === 'visible' || scope === this.functionScope());
    return [...new Map(scopes.flatMap((scope) => [...scope.variables]))].sort(([a], [b]) => compareBytewise(a, b));
  }

  environment(): Map<string, string> {
    const environment = new Map<string, string>();
    for (const scope of this.scopes) {
      for (const [name, { value, attributes }] of scope.variables) {
        if (typeof value === 'string' && attributes.includes('x')) environment.set(name, value);
      }
    }
    return environment;
  }

  private scopeOf(name: string): Scope | undefined {
    return this.scopes.findLast((scope) => scope.variables.has(name));
  }

  private functionScope(): Scope | undefined {
    return this.scopes.findLast((scope) => scope.kind === 'function');
  }
}
