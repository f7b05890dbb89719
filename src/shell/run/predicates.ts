// The operators that `test` and `[[ ]]` share.

import { isExecutable, type VolumeNode } from '../../fs/nodes.ts';
import { NULL_DEVICE } from '../../fs/volume.ts';
import { compareBytewise, NO_BYTES } from '../../text/bytes.ts';
import type { Context } from '../context.ts';
import { descriptorNamedBy } from '../descriptors.ts';
import { parseReference, readParameter } from '../parameters.ts';
import { programAt } from './lookup.ts';

type Unary = (context: Context, operand: string) => boolean;
type Binary = (context: Context, left: string, right: string) => boolean;

function nodeAt(context: Context, name: string): VolumeNode | undefined {
  const path = context.pathTo(name);
  const virtual = programAt(context, path) || context.descriptors.has(descriptorNamedBy(path) ?? -1);
  return virtual ? { kind: 'file', mode: 0o755, mtime: 0, data: NO_BYTES } : context.machine.volume.find(path);
}

function ofFile(test: (node: VolumeNode, path: string) => boolean): Unary {
  return (context, name) => {
    const node = nodeAt(context, name);
    return node !== undefined && test(node, context.pathTo(name));
  };
}

const isDevice = (path: string): boolean => path === NULL_DEVICE || descriptorNamedBy(path) !== undefined;
const exists = ofFile(() => true);
const hasMode = (bit: number): Unary => ofFile((node) => (node.mode & bit) !== 0);
const isSymlink: Unary = (context, name) => context.machine.volume.findLink(context.pathTo(name))?.kind === 'symlink';
/** The volume holds no block devices, named pipes or sockets, and keeps no access times. */
const never: Unary = () => false;

function isTerminal({ descriptors }: Context, number: string): boolean {
  const descriptor = descriptors.get(Number(number));
  return (descriptor?.input ?? descriptor?.output)?.isTerminal ?? false;
}

function isSet(context: Context, name: string): boolean {
  const reference = /^\d+$/.test(name) ? { name } : parseReference(name.replace(/\[[@*]\]$/, ''));
  return reference !== undefined && readParameter(context, reference) !== undefined;
}

export const UNARY_TESTS: ReadonlyMap<string, Unary> = new Map<string, Unary>([
  ['-z', (_, text) => text === ''],
  ['-n', (_, text) => text !== ''],
  ['-a', exists],
  ['-e', exists],
  ['-O', exists],
  ['-G', exists],
  ['-f', ofFile((node, path) => node.kind === 'file' && !isDevice(path))],
  ['-c', ofFile((_, path) => path === NULL_DEVICE)],
  ['-d', ofFile((node) => node.kind === 'directory')],
  ['-s', ofFile((node) => node.kind !== 'file' || node.data.length > 0)],
  // The volume lets every file be read and written, as Linux does for root.
  ['-r', exists],
  ['-w', exists],
  ['-x', ofFile(isExecutable)],
  ['-u', hasMode(0o4000)],
  ['-g', hasMode(0o2000)],
  ['-k', hasMode(0o1000)],
  ['-h', isSymlink],
  ['-L', isSymlink],
  ['-b', never],
  ['-p', never],
  ['-S', never],
  ['-N', never],
  ['-t', isTerminal],
  ['-v', isSet],
  ['-o', (context, name) => context.options.has(name)],
  ['-R', (context, name) => context.variables.resolve(name) !== name],
]);

const mtimeOf = (context: Context, name: string): number => nodeAt(context, name)?.mtime ?? Number.NEGATIVE_INFINITY;

export const BINARY_TESTS: ReadonlyMap<string, Binary> = new Map<string, Binary>([
  ['=', (_, a, b) => a === b],
  ['==', (_, a, b) => a === b],
  ['!=', (_, a, b) => a !== b],
  ['<', (_, a, b) => compareBytewise(a, b) < 0],
  ['>', (_, a, b) => compareBytewise(a, b) > 0],
  ['-nt', (context, a, b) => mtimeOf(context, a) > mtimeOf(context, b)],
  ['-ot', (context, a, b) => mtimeOf(context, a) < mtimeOf(context, b)],
  ['-ef', (context, a, b) => exists(context, a) && nodeAt(context, a) === nodeAt(context, b)],
]);

export const INTEGER_TESTS: ReadonlyMap<string, (a: bigint, b: bigint) => boolean> = new Map([
  ['-eq', (a: bigint, b: bigint) => a === b],
  ['-ne', (a, b) => a !== b],
  ['-lt', (a, b) => a < b],
  ['-le', (a, b) => a <= b],
  ['-gt', (a, b) => a > b],
  ['-ge', (a, b) => a >= b],
]);
