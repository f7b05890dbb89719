import { sha1 } from '@noble/hashes/legacy';
import { concatBytes, encode } from '../../../text/bytes.ts';
import { OID_BYTES, putOid } from '../objects/format.ts';
import type { Index, IndexEntry } from './index.ts';
import * as layout from './layout.ts';
import { parseIndex } from './read.ts';
import { encodeResolveUndo } from './resolve-undo.ts';

// Both are keyed by what never changes, so an entry cannot go stale.
const indexes = new WeakMap<Uint8Array, Index>();
const encodedEntries = new WeakMap<IndexEntry, Uint8Array>();

const extendedFlags = ({ skipWorktree, intentToAdd }: IndexEntry): number =>
  (skipWorktree ? layout.SKIP_WORKTREE_FLAG : 0) | (intentToAdd ? layout.INTENT_TO_ADD_FLAG : 0);

/** Stat data is left zero, which tells real git to compare contents. */
function encodeEntry(entry: IndexEntry): Uint8Array {
  const known = encodedEntries.get(entry);
  if (known) return known;
  const path = encode(entry.path);
  const extended = extendedFlags(entry);
  const pathOffset = layout.ENTRY_FIXED_BYTES + (extended ? 2 : 0);
  const bytes = new Uint8Array(layout.paddedLength(pathOffset + path.length));
  const view = new DataView(bytes.buffer);
  const flags =
    (entry.assumeUnchanged ? layout.ASSUME_UNCHANGED_FLAG : 0) |
    (extended ? layout.EXTENDED_FLAG : 0) |
    (entry.stage << layout.STAGE_SHIFT) |
    Math.min(path.length, layout.MAX_STATED_PATH_LENGTH);
  view.setUint32(layout.MODE_OFFSET, entry.mode);
  putOid(bytes, layout.OID_OFFSET, entry.oid);
  view.setUint16(layout.OID_OFFSET + OID_BYTES, flags);
  if (extended) view.setUint16(layout.ENTRY_FIXED_BYTES, extended);
  bytes.set(path, pathOffset);
  encodedEntries.set(entry, bytes);
  return bytes;
}

/** The one index writer. isomorphic-git's rebuilds every entry on each write, and drops extensions. */
export function encodeIndex(index: Index): Uint8Array {
  const entries = index.entries();
  const header = new Uint8Array(layout.HEADER_BYTES);
  const view = new DataView(header.buffer);
  header.set(encode(layout.SIGNATURE));
  view.setUint32(4, entries.some(extendedFlags) ? 3 : 2);
  view.setUint32(8, entries.length);
  const bytes = concatBytes([
    header,
    ...entries.map(encodeEntry),
    encodeResolveUndo(index.resolved),
    new Uint8Array(OID_BYTES),
  ]);
  bytes.set(sha1(bytes.subarray(0, -OID_BYTES)), bytes.length - OID_BYTES);
  indexes.set(bytes, index.clone());
  return bytes;
}

/** A copy to change freely. Only an index that was not written since the page loaded has to be parsed. */
export function decodeIndex(bytes: Uint8Array, name: string): Index {
  const index = indexes.get(bytes) ?? parseIndex(bytes, name);
  indexes.set(bytes, index);
  return index.clone();
}
