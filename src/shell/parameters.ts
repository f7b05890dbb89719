// Reading and writing parameters with bash's rules: computed variables, subscripts and attributes.

import { ShellArray } from './arrays.ts';
import type { Context } from './context.ts';
import { ShellError } from './control.ts';
import { evaluateArithmetic } from './expand/arithmetic.ts';
import { checkLength } from './limits.ts';
import { OPTION_LETTERS } from './settings.ts';
import { ReadonlyError, scalarOf, type Variable } from './variables.ts';

/** The playground has no process table, so every shell has this id. */
const PROCESS_ID = '4242';
const USER_ID = '1000';

/** A variable, or one element of it. The subscript is expanded but not yet evaluated. */
export interface Reference {
  readonly name: string;
  readonly subscript?: string | undefined;
}

export interface ArrayItem {
  readonly subscript?: string;
  readonly value: string;
  readonly append?: boolean;
}

/** An assignment whose words are expanded. */
export interface Binding extends Reference {
  readonly value: string | readonly ArrayItem[];
  readonly append?: boolean | undefined;
}

/** Reads `name` or `name[subscript]`. */
export function parseReference(text: string): Reference | undefined {
  const [, name, subscript] = /^([A-Za-z_]\w*)(?:\[(.+)\])?$/s.exec(text) ?? [];
  return name === undefined ? undefined : { name, subscript };
}

function optionLetters({ options, mode }: Context): string {
  const letters = [...OPTION_LETTERS]
    .filter(([, name]) => options.has(name) && (name !== 'histexpand' || mode === 'interactive'))
    .map(([letter]) => letter);
  return letters.join('') + { interactive: 'i', script: '', string: 'c', stdin: 's', program: '' }[mode];
}

function callStack(context: Context, field: 'name' | 'file'): ShellArray {
  const script = context.mode === 'script' ? [{ name: 'main', file: context.name }] : [];
  return ShellArray.of([...script, ...context.frames].map((frame) => frame[field] ?? context.name).reverse());
}

const COMPUTED = new Map<string, (context: Context) => string | number | ShellArray | undefined>([
  ['?', (context) => context.status],
  ['#', (context) => context.positional.length],
  ['$', () => PROCESS_ID],
  ['-', optionLetters],
  ['_', (context) => context.lastArgument],
  ['BASHPID', (context) => Number(PROCESS_ID) + context.subshellLevel],
  ['BASH_COMMAND', (context) => context.command],
  ['BASH_SOURCE', (context) => callStack(context, 'file')],
  ['BASH_SUBSHELL', (context) => context.subshellLevel],
  ['BASH_VERSINFO', () => ShellArray.of(['5', '2', '15', '1', 'release', 'x86_64-pc-linux-gnu'])],
  ['EPOCHREALTIME', ({ machine }) => (machine.host.now() / 1000).toFixed(6)],
  ['EPOCHSECONDS', ({ machine }) => Math.floor(machine.host.now() / 1000)],
  ['EUID', () => USER_ID],
  ['FUNCNAME', (context) => (context.variables.inFunction ? callStack(context, 'name') : undefined)],
  ['LINENO', (context) => context.line],
  ['PIPESTATUS', (context) => ShellArray.of(context.pipeStatus.map(String))],
  ['RANDOM', ({ machine }) => Math.floor(machine.host.random() * 2 ** 15)],
  ['SECONDS', (context) => Math.floor((context.machine.host.now() - context.startTime) / 1000)],
  ['SRANDOM', ({ machine }) => Math.floor(machine.host.random() * 2 ** 32)],
  ['UID', () => USER_ID],
]);

export function findParameter(context: Context, name: string): Variable | undefined {
  const compute = COMPUTED.get(name);
  if (!compute && !/^\d/.test(name)) return context.variables.find(name);
  const value = compute ? compute(context) : Number(name) ? context.positional[Number(name) - 1] : context.name;
  return { value: typeof value === 'number' ? String(value) : value, attributes: '' };
}

/** A scalar seen as an array has one element. */
export function arrayOf(variable: Variable | undefined): ShellArray {
  const value = variable?.value;
  return value instanceof ShellArray ? value : ShellArray.of(value === undefined ? [] : [value]);
}

/** The key that a subscript means in this array, or undefined if it lies before the start. */
export function keyIn(context: Context, array: ShellArray, subscript: string): string | undefined {
  if (array.associative) return subscript;
  const index = Number(evaluateArithmetic(context, subscript));
  return index >= -array.end ? String(index < 0 ? index + array.end : index) : undefined;
}

export function readParameter(context: Context, { name, subscript }: Reference): string | undefined {
  const variable = findParameter(context, name);
  if (subscript === undefined) return scalarOf(variable);
  const array = arrayOf(variable);
  const key = keyIn(context, array, subscript);
  if (key === undefined) context.report(`${name}: bad array subscript`);
  return key === undefined ? undefined : array.get(key);
}

function convert(context: Context, { attributes }: Variable, text: string, old: string | undefined): string {
  if (attributes.includes('i')) {
    return String(BigInt.asIntN(64, evaluateArithmetic(context, old ?? '') + evaluateArithmetic(context, text)));
  }
  const value = (old ?? '') + text;
  checkLength(value.length);
  if (attributes.includes('l')) return value.toLowerCase();
  return attributes.includes('u') ? value.toUpperCase() : value;
}

function storeItems(context: Context, variable: Variable, name: string, items: readonly ArrayItem[]): void {
  const array = arrayOf(variable);
  variable.value = array;
  let next = array.end;
  for (const { subscript, value, append } of items) {
    const key = subscript === undefined ? String(next) : keyIn(context, array, subscript);
    if (!key) throw new ShellError(`${name}[${subscript}]: bad array subscript`);
    array.set(key, convert(context, variable, value, append ? array.get(key) : undefined));
    next = Number(key) + 1;
  }
}

/** An associative array also takes a plain list, as keys and values in turn. */
function asPairs(items: readonly ArrayItem[]): readonly ArrayItem[] {
  if (items[0]?.subscript !== undefined) return items;
  return items.flatMap(({ value }, i) => (i % 2 ? [] : { subscript: value, value: items[i + 1]?.value ?? '' }));
}

/** Assigns to a variable that has been found already. */
export function store(context: Context, variable: Variable, { name, subscript, value, append }: Binding): void {
  if (variable.attributes.includes('r')) throw new ReadonlyError(name);
  if (typeof value !== 'string') {
    const { associative } = arrayOf(variable);
    if (!append) variable.value = new ShellArray(associative);
    storeItems(context, variable, name, associative ? asPairs(value) : value);
  } else if (subscript !== undefined || variable.value instanceof ShellArray) {
    storeItems(context, variable, name, [{ subscript: subscript ?? '0', value, append }]);
  } else variable.value = convert(context, variable, value, append ? variable.value : undefined);
  if (context.options.has('allexport') && !variable.attributes.includes('x')) variable.attributes += 'x';
  if (name === 'PATH') context.hashed.clear();
  if (name === 'OPTIND') context.bundleOffset = 0;
  if (name === 'SECONDS') context.startTime = context.machine.host.now() - 1000 * (Number(value) || 0);
}

export function assign(context: Context, binding: Binding): void {
  const { variables } = context;
  store(context, variables.declare(variables.resolve(binding.name), 'visible'), binding);
}

/** Assigns to a name that the user gave a builtin such as `read`. */
export function assignNamed(context: Context, target: string, value: Binding['value']): void {
  const reference = parseReference(target);
  if (!reference) throw new ShellError(`\`${target}': not a valid identifier`);
  assign(context, { ...reference, value });
}
