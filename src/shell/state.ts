import { parse } from 'unbash';
import { ShellArray } from './arrays.ts';
import type { Context } from './context.ts';
import { DEFAULT_OPTIONS } from './settings.ts';
import { printFunction } from './syntax/print.ts';

interface SavedVariable {
  readonly name: string;
  /** Letters as `declare` takes them. */
  readonly attributes: string;
  readonly value?: string;
  readonly array?: { readonly associative: boolean; readonly entries: readonly (readonly [string, string])[] };
}

/** What a shell remembers between lines, as plain JSON. Open descriptors are not part of it. */
export interface ShellState {
  readonly cwd: string;
  readonly folderStack: readonly string[];
  readonly variables: readonly SavedVariable[];
  readonly functions: readonly { readonly source: string; readonly exported: boolean }[];
  readonly aliases: readonly (readonly [string, string])[];
  readonly traps: readonly (readonly [string, string])[];
  readonly options: readonly string[];
  readonly positional: readonly string[];
  readonly umask: number;
  readonly status: number;
  readonly lastArgument: string;
}

export const DEFAULT_IFS = ' \t\n';
const DEFAULT_PATH = '/usr/local/bin:/usr/bin:/bin';

export function initialShellState(cwd: string, env: Readonly<Record<string, string>>): ShellState {
  const own = { BASH: '/usr/bin/bash', BASH_VERSION: '5.2.15(1)-release', OSTYPE: 'linux-gnu', PATH: DEFAULT_PATH };
  const reset = { IFS: DEFAULT_IFS, OPTIND: '1', PS4: '+ ' };
  const exported = { ...env, PWD: cwd };
  const variables = Object.entries({ ...own, ...exported, ...reset }).map(([name, value]) => ({
    name,
    value,
    attributes: Object.hasOwn(exported, name) ? 'x' : '',
  }));
  return {
    cwd,
    folderStack: [],
    variables,
    functions: [],
    aliases: [],
    traps: [],
    options: DEFAULT_OPTIONS,
    positional: [],
    umask: 0o022,
    status: 0,
    lastArgument: '',
  };
}

export function saveContext(context: Context): ShellState {
  const { cwd, folderStack, positional, umask, status, lastArgument } = context;
  const variables = context.variables.list().map(([name, { value, attributes }]): SavedVariable => {
    if (value instanceof ShellArray) {
      return { name, attributes, array: { associative: value.associative, entries: value.stored() } };
    }
    return value === undefined ? { name, attributes } : { name, attributes, value };
  });
  return {
    cwd,
    folderStack,
    variables,
    functions: [...context.functions.values()].map((saved) => ({
      source: printFunction(saved.definition, saved.source.text),
      exported: saved.exported,
    })),
    aliases: [...context.aliases],
    traps: [...context.traps],
    options: [...context.options],
    positional,
    umask,
    status,
    lastArgument,
  };
}

/** Defines the function that `text` holds; text that holds anything else is never run. */
export function importFunction(context: Context, text: string, exported: boolean): void {
  const script = parse(text);
  const definition = script.commands[0]?.command;
  if (script.errors?.length || definition?.type !== 'Function') return;
  context.functions.set(definition.name.value, { definition, source: { text, firstLine: 1 }, exported });
}

/** Fills a fresh context. */
export function restoreContext(context: Context, state: ShellState): void {
  const { cwd, folderStack, positional, umask, status, lastArgument } = state;
  Object.assign(context, { cwd, folderStack, positional, umask, status, lastArgument });
  context.aliases = new Map(state.aliases);
  context.traps = new Map(state.traps);
  context.options = new Set(state.options);
  for (const { name, attributes, value, array } of state.variables) {
    const variable = context.variables.declare(name, 'global');
    variable.value = array ? new ShellArray(array.associative, array.entries) : value;
    variable.attributes = attributes;
  }
  for (const { source, exported } of state.functions) importFunction(context, source, exported);
}
