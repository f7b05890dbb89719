import { parse } from 'unbash';
import { compareBytewise } from '../../text/bytes.ts';
import { quoteIfNeeded } from '../../text/escapes.ts';
import { ShellArray } from '../arrays.ts';
import type { Context } from '../context.ts';
import { ShellError } from '../control.ts';
import { attributeLetters, formatDeclaration } from '../declarations.ts';
import { expandAssignment, formatBinding } from '../expand/assignments.ts';
import type { OptionTable } from '../options.ts';
import { arrayOf, type Binding, keyIn, parseReference, type Reference, store } from '../parameters.ts';
import { trace } from '../run/trace.ts';
import { printFunction } from '../syntax/print.ts';
import { ReadonlyError, type Variable } from '../variables.ts';
import { type Builtin, type Builtins, type Call, forEachOperand, readFlags } from './builtin.ts';

const DECLARE_OPTIONS = {
  a: ['-a', 'make indexed arrays'],
  A: ['-A', 'make associative arrays'],
  f: ['-f', 'work on functions'],
  F: ['-F', 'list only the names of functions'],
  g: ['-g', 'make global variables, even inside a function'],
  i: ['-i', 'treat what is assigned as arithmetic'],
  l: ['-l', 'turn what is assigned to lower case'],
  n: ['-n', 'make references to other variables'],
  p: ['-p', 'print the declarations'],
  r: ['-r', 'make read-only'],
  u: ['-u', 'turn what is assigned to upper case'],
  x: ['-x', 'pass on to programs'],
} as const;
const { a, A, f, p } = DECLARE_OPTIONS;
const EXPORT_OPTIONS = { f, n: ['-n', 'stop passing on to programs'], p } as const;
const UNSET_OPTIONS = { f, v: ['-v', 'work on variables'], n: ['-n', 'remove a reference, not its target'] } as const;

/** What a declaration asks for, in attribute letters. */
interface Request {
  readonly on: string;
  readonly off: string;
  readonly operands: readonly string[];
  readonly place: 'visible' | 'global' | 'local';
}

function readLetters(table: OptionTable, args: readonly string[], lacking?: string): Omit<Request, 'place'> {
  const flagCount = [...args, ''].findIndex((arg) => !/^[-+][^-]/.test(arg));
  const lettersAfter = (sign: string): string => {
    const flags = args.slice(0, flagCount).filter((arg) => arg.startsWith(sign));
    const { given } = readFlags(
      table,
      flags.map((flag) => `-${flag.slice(1)}`),
      lacking,
    );
    return given.map(({ key }) => key).join('');
  };
  return { on: lettersAfter('-'), off: lettersAfter('+'), operands: readFlags({}, args.slice(flagCount)).operands };
}

export function listFunctions(context: Context, names: readonly string[], namesOnly: boolean): number {
  const listed = names.length ? names : [...context.functions.keys()].sort(compareBytewise);
  for (const name of listed) {
    const found = context.functions.get(name);
    if (!found) continue;
    const heading = names.length ? name : `declare -f${found.exported ? 'x' : ''} ${name}`;
    context.stdout.write(`${namesOnly ? heading : printFunction(found.definition, found.source.text)}\n`);
  }
  return Number(!listed.every((name) => context.functions.has(name)));
}

function declareFunctions(call: Call, { on, off, operands }: Request): number {
  const { context } = call;
  if (!(on + off).includes('x')) return listFunctions(context, operands, on.includes('F'));
  return forEachOperand(call, operands, (name) => {
    const found = context.functions.get(name);
    if (!found) throw new ShellError(`${name}: not a function`);
    context.functions.set(name, { ...found, exported: !off.includes('x') });
  });
}

function printVariables(call: Call, { on, operands }: Request): number {
  const { variables, stdout } = call.context;
  const wanted = [...on.replace(/[pg]/g, '')];
  for (const [name, variable] of operands.length ? [] : variables.list(call.name === 'local' ? 'local' : 'visible')) {
    if (wanted.every((letter) => attributeLetters(variable).includes(letter)))
      stdout.write(formatDeclaration(name, variable));
  }
  return forEachOperand(call, operands, (name) => {
    const variable = variables.findOwn(name);
    if (!variable) throw new ShellError(`${name}: not found`);
    stdout.write(formatDeclaration(name, variable));
  });
}

function readOperand(operand: string): Binding | Reference {
  const [, target = operand, append, value] = /^([^=]*?)(\+?)=(.*)$/s.exec(operand) ?? [];
  const reference = parseReference(target);
  if (!reference) throw new ShellError(`\`${operand}': not a valid identifier`);
  return value === undefined ? reference : { ...reference, value, append: append === '+' };
}

function makeArray(name: string, variable: Variable, associative: boolean): void {
  const { value } = variable;
  if (!(value instanceof ShellArray)) variable.value = new ShellArray(associative, arrayOf(variable).stored());
  else if (value.associative !== associative) {
    throw new ShellError(
      `${name}: cannot convert ${associative ? 'indexed to associative' : 'associative to indexed'} array`,
    );
  }
}

function declareVariable(context: Context, target: Binding | Reference, { on, off, place }: Request): void {
  const { variables } = context;
  const own = place === 'local' || (on + off).includes('n');
  const variable = variables.declare(own ? target.name : variables.resolve(target.name), place);
  if (variable.attributes.includes('r') && ('value' in target || off.includes('r')))
    throw new ReadonlyError(target.name);
  if (/[aA]/.test(on)) makeArray(target.name, variable, on.includes('A'));
  const dropped = off + (on.includes('l') ? 'u' : '') + (on.includes('u') ? 'l' : '');
  const letters = [...'ilnux'].filter(
    (letter) => (variable.attributes + on).includes(letter) && !dropped.includes(letter),
  );
  const readOnly = (variable.attributes + on).includes('r');
  variable.attributes = letters.join('');
  if ('value' in target) store(context, variable, target);
  if (readOnly) variable.attributes += 'r';
}

/** With `-a`, a quoted `name='(1 2)'` is read as an array too. */
async function quotedArrays({ context, bindings }: Call, { on, operands }: Request): Promise<Map<string, Binding>> {
  const arrays = new Map(bindings);
  for (const operand of /[aA]/.test(on) ? operands : []) {
    if (!/^\w+=\(.*\)$/s.test(operand) || Array.isArray(arrays.get(operand)?.value)) continue;
    const command = parse(operand).commands[0]?.command;
    const assignment = command?.type === 'Command' ? command.prefix[0] : undefined;
    if (assignment?.type === 'Assignment') arrays.set(operand, await expandAssignment(context, assignment));
  }
  return arrays;
}

async function declare(call: Call, request: Request): Promise<number> {
  if (/[fF]/.test(request.on)) return declareFunctions(call, request);
  if (!request.operands.length || (request.on.includes('p') && request.place !== 'visible'))
    return printVariables(call, request);
  const bindings = await quotedArrays(call, request);
  // `export` and `readonly` show their assignments a second time.
  for (const binding of request.place === 'visible' && call.context.dialect === 'bash' ? bindings.values() : []) {
    await trace(call.context, () => formatBinding(binding, quoteIfNeeded));
  }
  return forEachOperand(call, request.operands, (operand) =>
    declareVariable(call.context, bindings.get(operand) ?? readOperand(operand), request),
  );
}

const declareBuiltin: Builtin = {
  summary: 'Set variables and their attributes, or show them',
  usage: '[-aAfFgiIlnrtux] [name[=value] ...] or declare -p [-aAfFilnrtux] [name ...]',
  options: DECLARE_OPTIONS,
  run(call) {
    const { inFunction } = call.context.variables;
    if (call.name === 'local' && !inFunction) throw new ShellError('can only be used in a function');
    const letters = readLetters(DECLARE_OPTIONS, call.args, '-I -t');
    return declare(call, { ...letters, place: inFunction && !letters.on.includes('g') ? 'local' : 'global' });
  },
};

function unsetOne(context: Context, operand: string, kind: 'f' | 'v' | 'n' | undefined): void {
  const { variables, functions } = context;
  const reference = parseReference(operand);
  if (kind === 'f' || (!kind && !variables.findOwn(reference?.name ?? ''))) {
    functions.delete(operand);
    return;
  }
  if (!reference) throw new ShellError(`\`${operand}': not a valid identifier`);
  const { name, subscript } = reference;
  const variable = variables.find(name);
  if (subscript === undefined || !(variable?.value instanceof ShellArray) || variable.attributes.includes('r')) {
    variables.unset(kind === 'n' ? name : variables.resolve(name));
  } else if (/^[@*]$/.test(subscript) && !variable.value.associative) variable.value = new ShellArray(false);
  else {
    const key = keyIn(context, variable.value, subscript);
    if (key === undefined) throw new ShellError(`[${subscript}]: bad array subscript`);
    variable.value.delete(key);
  }
}

export const DECLARE_BUILTINS: Builtins = {
  declare: declareBuiltin,
  typeset: declareBuiltin,
  local: {
    ...declareBuiltin,
    summary: 'Make variables that last as long as the function',
    usage: '[option] name[=value] ...',
  },
  export: {
    summary: 'Pass variables on to programs',
    usage: '[-fn] [name[=value] ...] or export -p',
    options: EXPORT_OPTIONS,
    run(call) {
      const { on, operands } = readLetters(EXPORT_OPTIONS, call.args);
      const letters = on.includes('n') ? { on: on.replaceAll('n', ''), off: 'x' } : { on: `${on}x`, off: '' };
      return declare(call, { ...letters, operands, place: 'visible' });
    },
  },
  readonly: {
    summary: 'Protect variables from being changed',
    usage: '[-aAf] [name[=value] ...] or readonly -p',
    options: { a, A, p },
    run(call) {
      const { on, operands } = readLetters({ a, A, p }, call.args, '-f');
      return declare(call, { on: `${on}r`, off: '', operands, place: 'visible' });
    },
  },
  unset: {
    summary: 'Remove variables or functions',
    usage: '[-f] [-v] [-n] [name ...]',
    options: UNSET_OPTIONS,
    run(call) {
      const options = readFlags(UNSET_OPTIONS, call.args);
      return forEachOperand(call, options.operands, (operand) =>
        unsetOne(call.context, operand, options.last('f', 'v', 'n')),
      );
    },
  },
};
