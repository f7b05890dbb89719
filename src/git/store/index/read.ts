import { bytesToHex } from '@noble/hashes/utils';
import { CommandFailure } from '../../../shell/command.ts';
import { decode } from '../../../text/bytes.ts';
import { fatal, notInPlayground } from '../failure.ts';
import { OID_BYTES } from '../objects/format.ts';
import { Index, type IndexEntry, type Stage } from './index.ts';
import * as layout from './layout.ts';
import { readResolveUndo } from './resolve-undo.ts';

const corrupt = (cause: string): Error => new CommandFailure(`error: ${cause}\nfatal: index file corrupt`, 128);

function checkHeader(bytes: Uint8Array, view: DataView, name: string): void {
  if (bytes.length < layout.HEADER_BYTES + OID_BYTES) throw fatal(`${name}: index file smaller than expected`);
  if (decode(bytes.subarray(0, 4)) !== layout.SIGNATURE)
    throw corrupt(`bad signature 0x${view.getUint32(0, true).toString(16).padStart(8, '0')}`);
  const version = view.getInt32(4);
  if (version === 4) throw notInPlayground('an index of version 4');
  if (version !== 2 && version !== 3) throw corrupt(`bad index version ${version}`);
}

/** Like git, it leaves the checksum unchecked. `name` is the file as messages spell it. */
export function parseIndex(bytes: Uint8Array, name: string): Index {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  checkHeader(bytes, view, name);
  const entries: IndexEntry[] = [];
  let at = layout.HEADER_BYTES;
  for (let count = view.getUint32(8); count > 0; count--) {
    if (at + layout.ENTRY_FIXED_BYTES + 2 > bytes.length) throw fatal('index file corrupt');
    const flags = view.getUint16(at + layout.OID_OFFSET + OID_BYTES);
    const isExtended = (flags & layout.EXTENDED_FLAG) !== 0;
    const extended = isExtended ? view.getUint16(at + layout.ENTRY_FIXED_BYTES) : 0;
    const pathStart = at + layout.ENTRY_FIXED_BYTES + (isExtended ? 2 : 0);
    const pathEnd = Math.max(pathStart, bytes.indexOf(0, pathStart));
    const path = decode(bytes.subarray(pathStart, pathEnd));
    // A path that leads out of the work tree would let a checkout write there.
    if (/(^|\/)\.{0,2}(\/|$)/.test(path)) throw fatal('index file corrupt');
    entries.push({
      path,
      oid: bytesToHex(bytes.subarray(at + layout.OID_OFFSET, at + layout.OID_OFFSET + OID_BYTES)),
      mode: view.getUint32(at + layout.MODE_OFFSET),
      stage: ((flags >> layout.STAGE_SHIFT) & 3) as Stage,
      assumeUnchanged: (flags & layout.ASSUME_UNCHANGED_FLAG) !== 0,
      intentToAdd: (extended & layout.INTENT_TO_ADD_FLAG) !== 0,
      skipWorktree: (extended & layout.SKIP_WORKTREE_FLAG) !== 0,
    });
    at += layout.paddedLength(pathEnd - at);
  }
  return new Index(entries, readResolveUndo(bytes.subarray(at, -OID_BYTES)));
}
