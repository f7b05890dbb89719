// `$name` and every form of `${...}`.

import type { ParameterDefaultOperation, ParameterExpansionPart, ParameterSliceOperation } from 'unbash';
import { ShellArray } from '../arrays.ts';
import type { Context } from '../context.ts';
import { FatalError, ShellError } from '../control.ts';
import { arrayOf, assign, findParameter, parseReference, type Reference, readParameter } from '../parameters.ts';
import { isName } from '../variables.ts';
import { joinSegments, type Segment } from './fields.ts';
import { prepareEdit } from './string-edits.ts';
import { expandArithmetic, expandSegments, expandText, fieldSeparators } from './words.ts';

/** A parameter's value: one string, or the elements of `@` or `*`. An unset one has no values. */
interface Value {
  readonly values: readonly string[];
  readonly spread: '@' | '*' | undefined;
}

const PARAMETER = /^([A-Za-z_]\w*|\d+|[-@*#?$!])$/;

function spreadOf({ name, subscript = name }: Reference): Value['spread'] {
  return subscript === '@' || subscript === '*' ? subscript : undefined;
}

function lookUp(context: Context, reference: Reference): Value {
  const spread = spreadOf(reference);
  if (!spread) {
    const value = readParameter(context, reference);
    return { values: value === undefined ? [] : [value], spread };
  }
  if (reference.subscript === undefined) return { values: context.positional, spread };
  const entries = arrayOf(findParameter(context, reference.name)).entries();
  return { values: entries.map(([, value]) => value), spread };
}

function labelOf({ name, subscript }: Reference): string {
  return subscript === undefined ? name : `${name}[${subscript}]`;
}

function requireSet(context: Context, { values, spread }: Value, label: string): void {
  if (values.length || spread || !context.options.has('nounset')) return;
  if (context.dialect === 'sh') throw new FatalError(`${label.replace('$', '')}: parameter not set`);
  throw new FatalError(`${label}: unbound variable`);
}

function segmentsOf(context: Context, { values, spread }: Value, quoted: boolean): Segment[] {
  const kind = quoted ? 'quoted' : 'expanded';
  if (!spread) return [{ kind, text: values[0] ?? '' }];
  const joiner = spread === '*' ? fieldSeparators(context).charAt(0) : ' ';
  if (spread === '*' && quoted) return [{ kind, text: values.join(joiner) }];
  const boundary: Segment = { kind: 'boundary', text: joiner };
  return values.flatMap((text, i): Segment[] => (i ? [boundary, { kind, text }] : [{ kind, text }]));
}

export function expandSimpleParameter(context: Context, name: string, quoted: boolean): Segment[] {
  const value = lookUp(context, { name });
  requireSet(context, value, isName(name) ? name : `$${name}`);
  return segmentsOf(context, value, quoted);
}

async function applyDefault(
  context: Context,
  reference: Reference,
  { operator, operand }: ParameterDefaultOperation,
  quoted: boolean,
): Promise<Segment[]> {
  const value = lookUp(context, reference);
  const missing = operator.startsWith(':') ? value.values.join(' ') === '' : value.values.length === 0;
  const action = operator.slice(-1);
  if (missing === (action === '+')) return segmentsOf(context, value, quoted);
  const segments = await expandSegments(context, operand, quoted ? 'quoted' : 'plain');
  if (action === '?') {
    const standard = operator === '?' ? 'parameter not set' : 'parameter null or not set';
    throw new FatalError(`${labelOf(reference)}: ${joinSegments(segments) || standard}`);
  }
  if (action === '=') {
    if (!isName(reference.name)) throw new ShellError(`$${reference.name}: cannot assign in this way`);
    assign(context, { ...reference, value: joinSegments(segments) });
    return segmentsOf(context, lookUp(context, reference), quoted);
  }
  if (quoted) return [{ kind: 'quoted', text: '' }, ...segments];
  return segments.map(({ kind, text }) => ({ kind: kind === 'literal' ? 'expanded' : kind, text }));
}

/** The elements that a slice counts in, each with its index. */
function indexedItems(context: Context, reference: Reference, { values, spread }: Value): [number, string][] {
  if (!spread) return [...[...(values[0] ?? '')].entries()];
  if (reference.subscript === undefined) return [...[context.name, ...values].entries()];
  const array = arrayOf(findParameter(context, reference.name));
  return array.entries().map(([key, value], i) => [array.associative ? i : Number(key), value]);
}

async function slice(
  context: Context,
  reference: Reference,
  value: Value,
  bounds: ParameterSliceOperation,
): Promise<Value> {
  const offset = Number(await expandArithmetic(context, bounds.offset.text));
  const length = bounds.length && Number(await expandArithmetic(context, bounds.length.text));
  const items = indexedItems(context, reference, value);
  const start = offset < 0 ? offset + (items.at(-1)?.[0] ?? -1) + 1 : offset;
  const rest = items.filter(([index]) => start >= 0 && index >= start).map(([, item]) => item);
  if (length !== undefined && length < 0 && rest.length && (value.spread || -length > rest.length)) {
    throw new ShellError(`${bounds.length?.text}: substring expression < 0`);
  }
  const values = rest.slice(0, length);
  return { values: value.spread ? values : [values.join('')], spread: value.spread };
}

/** The parameter that `${!name}` leads to. */
function follow(context: Context, reference: Reference): Reference {
  const target = readParameter(context, reference);
  if (target === undefined) throw new ShellError(`${labelOf(reference)}: invalid indirect expansion`);
  const followed = PARAMETER.test(target) ? { name: target } : parseReference(target);
  if (!followed) throw new ShellError(`${target}: invalid variable name`);
  return followed;
}

/** What `${!prefix*}`, `${!array[@]}` and `${!reference}` give: names rather than values. */
function namesOf(context: Context, reference: Reference, { operation }: ParameterExpansionPart): Value | undefined {
  const { variables } = context;
  if (operation?.type === 'Names') {
    const set = variables.list().filter(([name, { value }]) => name.startsWith(reference.name) && value !== undefined);
    return { values: set.map(([name]) => name), spread: operation.operator };
  }
  if (operation) return undefined;
  const spread = spreadOf(reference);
  if (spread) {
    const entries = arrayOf(findParameter(context, reference.name)).entries();
    return { values: entries.map(([key]) => key), spread };
  }
  const target = variables.resolve(reference.name);
  return target === reference.name ? undefined : { values: [target], spread };
}

function lengthOf(context: Context, reference: Reference): number {
  const whole = spreadOf(reference) && findParameter(context, reference.name)?.value;
  if (whole instanceof ShellArray) return whole.size;
  const value = lookUp(context, reference);
  requireSet(context, value, labelOf(reference));
  return value.spread ? value.values.length : [...(value.values[0] ?? '')].length;
}

export async function expandParameter(
  context: Context,
  part: ParameterExpansionPart,
  quoted: boolean,
): Promise<Segment[]> {
  const { parameter, prefix, index, operation } = part;
  const badSubstitution = (): ShellError => new ShellError(`${part.text}: bad substitution`);
  if (!PARAMETER.test(parameter) || (prefix === '#' && operation)) throw badSubstitution();
  let reference: Reference = { name: parameter, subscript: index && (await expandText(context, index)) };
  if (prefix === '#') return [{ kind: quoted ? 'quoted' : 'expanded', text: String(lengthOf(context, reference)) }];
  if (prefix === '!') {
    const names = namesOf(context, reference, part);
    if (names) return segmentsOf(context, names, quoted);
    reference = follow(context, reference);
  }
  if (operation?.type === 'Default') return applyDefault(context, reference, operation, quoted);
  const value = lookUp(context, reference);
  requireSet(context, value, labelOf(reference));
  if (!operation) return segmentsOf(context, value, quoted);
  if (operation.type === 'Slice') return segmentsOf(context, await slice(context, reference, value, operation), quoted);
  const edit = await prepareEdit(context, reference.name, operation);
  if (!edit) throw badSubstitution();
  const values: string[] = [];
  for (const text of value.values) values.push(await edit(text));
  return segmentsOf(context, { values, spread: value.spread }, quoted);
}
