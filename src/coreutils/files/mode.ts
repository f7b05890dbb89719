import type { VolumeNode } from '../../fs/nodes.ts';

/** Gives a node's new permission bits from its old ones. */
export type ModeChange = (mode: number, isDirectory: boolean) => number;

const WHO: Readonly<Record<string, number>> = { u: 0o4700, g: 0o2070, o: 0o1007, a: 0o7777 };
const PERMISSION: Readonly<Record<string, number>> = { r: 0o444, w: 0o222, x: 0o111, s: 0o6000, t: 0o1000 };
const CLAUSE = /^[ugoa]*(?:[-+=](?:[ugo]|[rwxXst]*))+$/;

function permissionBits(letter: string, mode: number, isDirectory: boolean): number {
  if (letter === 'X') return isDirectory || mode & 0o111 ? 0o111 : 0;
  return PERMISSION[letter] ?? ((mode >> (3 * 'ogu'.indexOf(letter))) & 7) * 0o111;
}

function applyClause(clause: string, old: number, isDirectory: boolean, umask: number): number {
  const who = [...clause.slice(0, clause.search(/[-+=]/))].reduce((bits, letter) => bits | (WHO[letter] ?? 0), 0);
  let mode = old;
  for (const [, operator, letters = ''] of clause.matchAll(/([-+=])(\w*)/g)) {
    const named = [...letters].reduce((bits, letter) => bits | permissionBits(letter, mode, isDirectory), 0);
    const bits = named & (who || ~umask);
    if (operator === '=') mode &= ~(who || 0o7777);
    mode = operator === '-' ? mode & ~bits : mode | bits;
  }
  return mode;
}

/** Reads `644` or `u+x,go-r`; undefined when it is neither. */
export function parseMode(text: string, umask: number): ModeChange | undefined {
  if (/^0*[0-7]{1,4}$/.test(text)) return () => Number.parseInt(text, 8);
  const clauses = text.split(',');
  if (!clauses.every((clause) => CLAUSE.test(clause))) return undefined;
  return (old, isDirectory) => clauses.reduce((mode, clause) => applyClause(clause, mode, isDirectory, umask), old);
}

/** Such as `rwxr-xr-x`. */
export function formatPermissions(mode: number): string {
  const triple = (shift: number, special: number, marks: string): string => {
    const bits = mode >> shift;
    return (bits & 4 ? 'r' : '-') + (bits & 2 ? 'w' : '-') + (mode & special ? marks : '-x')[bits & 1];
  };
  return triple(6, 0o4000, 'Ss') + triple(3, 0o2000, 'Ss') + triple(0, 0o1000, 'Tt');
}

/** Such as `drwxr-xr-x`. */
export function formatMode(node: VolumeNode): string {
  return { file: '-', directory: 'd', symlink: 'l' }[node.kind] + formatPermissions(node.mode);
}
