// What the commands that show and make single objects share.
import { attempt, FsError } from '../../fs/errors.ts';
import type { ParsedOptions } from '../../shell/options.ts';
import { failure, fatal } from '../store/failure.ts';
import { type FileVersion, formatMode, type ObjectType, typeOfMode } from '../store/objects/format.ts';
import type { Git } from './invocation.ts';

const OBJECT_TYPES: readonly ObjectType[] = ['blob', 'tree', 'commit', 'tag'];

export function parseObjectType(text: string): ObjectType {
  const type = OBJECT_TYPES.find((known) => known === text);
  if (!type) throw fatal(`invalid object type "${text}"`);
  return type;
}

/** Such as `100644 blob ce01362...`. */
export function describeEntry({ mode, oid }: FileVersion): string {
  return `${formatMode(mode)} ${typeOfMode(mode)} ${oid}`;
}

/** A file named on the command line; undefined for a folder, which each command words in its own way. */
export function readNamedFile(git: Git, name: string): Uint8Array | undefined {
  const node = attempt(() => git.volume.stat(git.resolvePath(name)));
  if (node instanceof FsError) throw fatal(`could not open '${name}' for reading: ${node.message}`);
  return node.kind === 'file' ? node.data : undefined;
}

/** Which of several options that exclude each other was given. */
export function chosenMode<Key extends string, Mode extends Key>(
  options: ParsedOptions<Key>,
  ...modes: Mode[]
): Mode | undefined {
  const rivals: readonly Key[] = modes;
  const [first, ...later] = options.given.filter(({ key }) => rivals.includes(key));
  const rival = later.find(({ key }) => key !== first?.key)?.flag;
  if (!rival) return options.last(...modes);
  const named = rival.startsWith('--') ? `option \`${rival.slice(2)}'` : `switch \`${rival.slice(1)}'`;
  throw failure(`${named} is incompatible with ${first?.flag.replace(/^-l$/, '--long')}`, 129);
}
