import { bytesToHex } from '@noble/hashes/utils';
import { compareBytewise, decode, encode } from '../../../text/bytes.ts';

/** Forty lower-case hex digits. */
export type Oid = string;
export type ObjectType = 'blob' | 'tree' | 'commit' | 'tag';

export const ZERO_OID: Oid = '0'.repeat(40);
export const EMPTY_TREE: Oid = '4b825dc642cb6eb9a060e54bf8d69288fbee4904';
export const EMPTY_BLOB: Oid = 'e69de29bb2d1d6434b8b29ae775ad8c2e48c5391';

export const Mode = {
  tree: 0o040000,
  file: 0o100644,
  executable: 0o100755,
  symlink: 0o120000,
  gitlink: 0o160000,
} as const;

export function formatMode(mode: number): string {
  return mode.toString(8).padStart(6, '0');
}

export function typeOfMode(mode: number): ObjectType {
  return mode === Mode.tree ? 'tree' : mode === Mode.gitlink ? 'commit' : 'blob';
}

export function isRegularFile(mode: number): boolean {
  return (mode & 0o170000) === 0o100000;
}

/** What a path holds, in a tree, the index or the work tree. */
export interface FileVersion {
  readonly mode: number;
  readonly oid: Oid;
}

export function sameVersion(a: FileVersion | undefined, b: FileVersion | undefined): boolean {
  return a?.oid === b?.oid && a?.mode === b?.mode;
}

export interface TreeEntry extends FileVersion {
  readonly name: string;
}

export interface Timestamp {
  /** Since 1970. */
  readonly seconds: number;
  /** Such as `+0100`. */
  readonly zone: string;
}

export interface Signature extends Timestamp {
  readonly name: string;
  readonly email: string;
}

export interface CommitFields {
  readonly tree: Oid;
  readonly parents: readonly Oid[];
  readonly author: Signature;
  readonly committer: Signature;
  /** As stored, with its final newline. */
  readonly message: string;
}

export interface Commit extends CommitFields {
  readonly oid: Oid;
}

export interface Tag {
  readonly object: Oid;
  readonly type: ObjectType;
  readonly name: string;
  readonly tagger: Signature | undefined;
  readonly message: string;
}

export function formatSignature({ name, email, seconds, zone }: Signature): string {
  return `${name} <${email}> ${seconds} ${zone}`;
}

export function parseSignature(text: string): Signature {
  const [, name = '', email = '', seconds = '0', zone = '+0000'] =
    /^([^<]*)<([^>]*)>(?: (-?\d+) ([+-]\d+))?/.exec(text) ?? [];
  return { name: name.trimEnd(), email, seconds: Number(seconds), zone };
}

function splitHeaders(data: Uint8Array): { all: (key: string) => string[]; message: string } {
  const text = decode(data);
  const end = text.indexOf('\n\n');
  const lines = (end < 0 ? text : text.slice(0, end)).split('\n');
  return {
    all: (key) => lines.filter((line) => line.startsWith(`${key} `)).map((line) => line.slice(key.length + 1)),
    message: end < 0 ? '' : text.slice(end + 2),
  };
}

export function parseCommit(oid: Oid, data: Uint8Array): Commit {
  const { all, message } = splitHeaders(data);
  return {
    oid,
    tree: all('tree')[0] ?? ZERO_OID,
    parents: all('parent'),
    author: parseSignature(all('author')[0] ?? ''),
    committer: parseSignature(all('committer')[0] ?? ''),
    message,
  };
}

export function formatCommit({ tree, parents, author, committer, message }: CommitFields): Uint8Array {
  const parentLines = parents.map((parent) => `parent ${parent}\n`).join('');
  const people = `author ${formatSignature(author)}\ncommitter ${formatSignature(committer)}\n`;
  return encode(`tree ${tree}\n${parentLines}${people}\n${message}`);
}

export function parseTag(data: Uint8Array): Tag {
  const { all, message } = splitHeaders(data);
  const [tagger] = all('tagger');
  return {
    object: all('object')[0] ?? ZERO_OID,
    type: (all('type')[0] ?? 'commit') as ObjectType,
    name: all('tag')[0] ?? '',
    tagger: tagger === undefined ? undefined : parseSignature(tagger),
    message,
  };
}

export function formatTag({ object, type, name, tagger, message }: Tag): Uint8Array {
  const taggerLine = tagger ? `tagger ${formatSignature(tagger)}\n` : '';
  return encode(`object ${object}\ntype ${type}\ntag ${name}\n${taggerLine}\n${message}`);
}

export const OID_BYTES = 20;

/** Undefined when the bytes are not a tree. */
export function parseTree(data: Uint8Array): TreeEntry[] | undefined {
  const entries: TreeEntry[] = [];
  for (let at = 0; at < data.length; ) {
    const end = data.indexOf(0, at);
    const [, mode, name] = /^([0-7]+) (.+)$/s.exec(decode(data.subarray(at, end))) ?? [];
    at = end + 1 + OID_BYTES;
    if (end < 0 || at > data.length || !mode || !name) return undefined;
    entries.push({ name, mode: Number.parseInt(mode, 8), oid: bytesToHex(data.subarray(end + 1, at)) });
  }
  return entries;
}

/** A tree sorts as if its name ended in a slash. */
export function treeSortKey({ name, mode }: TreeEntry): string {
  return mode === Mode.tree ? `${name}/` : name;
}

const ROOM_FOR_OID = ' '.repeat(OID_BYTES);

export function putOid(bytes: Uint8Array, at: number, oid: Oid): void {
  const digit = (i: number): number => (oid.charCodeAt(i) & 15) + (oid.charCodeAt(i) >> 6) * 9;
  for (let i = 0; i < OID_BYTES; i++) bytes[at + i] = digit(2 * i) * 16 + digit(2 * i + 1);
}

export function formatTree(entries: readonly TreeEntry[]): Uint8Array {
  const sorted = entries.toSorted((a, b) => compareBytewise(treeSortKey(a), treeSortKey(b)));
  // One string with room left for the ids encodes several times faster than each entry on its own.
  const bytes = encode(sorted.map(({ mode, name }) => `${mode.toString(8)} ${name}\0${ROOM_FOR_OID}`).join(''));
  let at = 0;
  for (const { oid } of sorted) {
    at = bytes.indexOf(0, at) + 1;
    putOid(bytes, at, oid);
    at += OID_BYTES;
  }
  return bytes;
}

export interface GitObject {
  readonly type: ObjectType;
  readonly data: Uint8Array;
}

/** An object with what has been parsed from it, kept for as long as its bytes are. */
export interface ParsedObject extends GitObject {
  commit?: Commit;
  entries?: readonly TreeEntry[];
}
