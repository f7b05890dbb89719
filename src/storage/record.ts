// A record is: "DOJO", a format version, the length of its JSON, the JSON, the bytes of the files it changes, and the
// SHA-1 of all that. Numbers are 32 bits, big-endian.

import { sha1 } from '@noble/hashes/legacy';
import * as v from 'valibot';
import type { Change } from '../fs/changes.ts';
import { MAX_FOLDER_DEPTH } from '../fs/volume.ts';
import type { Progress } from '../lesson/tutor.ts';
import type { ShellState } from '../shell/shell.ts';
import { concatBytes, decode, encode, equalBytes } from '../text/bytes.ts';

/** Version 1 spells every checkpoint out. Version 2 may use shorthand. */
export type RecordVersion = 1 | 2;
export const RECORD_VERSION: RecordVersion = 2;
const MAGIC = 0x444f4a4f;
const HEADER_BYTES = 12;
const CHECKSUM_BYTES = 20;

export class DamagedRecord extends Error {}
export class NewerRecord extends Error {}

const count = v.pipe(v.number(), v.integer(), v.minValue(0));
const stamp = { mode: count, mtime: v.number() };
const strings = v.array(v.string());
const pairs = v.array(v.tuple([v.string(), v.string()]));
const variable = v.object({
  name: v.string(),
  attributes: v.string(),
  value: v.optional(v.string()),
  array: v.optional(v.object({ associative: v.boolean(), entries: pairs })),
});
const shellState = v.object({
  cwd: v.string(),
  folderStack: strings,
  /** Left out when they are the base's. */
  variables: v.optional(v.array(variable)),
  functions: v.array(v.object({ source: v.string(), exported: v.boolean() })),
  aliases: pairs,
  traps: pairs,
  options: strings,
  positional: strings,
  umask: count,
  status: v.number(),
  lastArgument: v.string(),
});
// An imported record is untrusted, and its paths may end up in a zip file.
const path = v.pipe(
  v.string(),
  v.check((text) => text.split('/').length <= MAX_FOLDER_DEPTH + 1),
  v.check((text) => !/^[^/]|\/\.{0,2}(\/|$)/.test(text)),
);

const storedCheckpoint = v.object({
  id: count,
  /** The checkpoint whose files `changes` start from; without one, from nothing. */
  base: v.optional(count),
  clock: v.number(),
  changes: v.array(
    v.object({
      path,
      /** Set when the file's bytes are a delta from the base's file at that path. */
      isDelta: v.optional(v.boolean()),
      node: v.optional(
        v.variant('kind', [
          v.object({ kind: v.literal('file'), ...stamp, size: count }),
          v.object({ kind: v.literal('symlink'), ...stamp, target: v.string() }),
          v.object({ kind: v.literal('directory'), ...stamp }),
        ]),
      ),
    }),
  ),
  shell: shellState,
  progress: v.optional(
    v.object({
      step: count,
      hintsOpen: count,
      seen: strings,
      author: shellState,
      outcomes: v.array(v.nullable(v.picklist(['solved', 'solution', 'skipped']))),
    }),
  ),
  stepStart: v.optional(count),
  /** `lines` come after the first `kept` of the base's. */
  typed: v.optional(v.object({ kept: v.optional(count), lines: strings, full: v.boolean() })),
});

const storedRecord = v.object({
  /** Those not in an earlier record of the chain. */
  checkpoints: v.array(storedCheckpoint),
  timeline: v.array(count),
  cursor: count,
  /** Added to the history. */
  lines: v.array(v.string()),
});

export type StoredShell = Omit<ShellState, 'variables'> & Partial<Pick<ShellState, 'variables'>>;

interface StoredChange extends Change {
  readonly isDelta?: boolean;
}

export interface CheckpointRecord
  extends Omit<v.InferOutput<typeof storedCheckpoint>, 'changes' | 'shell' | 'progress'> {
  readonly changes: readonly StoredChange[];
  readonly shell: StoredShell;
  readonly progress?: Progress<StoredShell>;
}

export interface JournalRecord extends Omit<v.InferOutput<typeof storedRecord>, 'checkpoints'> {
  readonly checkpoints: readonly CheckpointRecord[];
}

export function encodeRecord(record: JournalRecord, version: RecordVersion): Uint8Array {
  const contents: Uint8Array[] = [];
  const describe = ({ path, node, isDelta }: StoredChange): object => {
    if (node?.kind !== 'file') return { path, node };
    const { data, ...fields } = node;
    contents.push(data);
    return { path, isDelta, node: { ...fields, size: data.length } };
  };
  const checkpoints = record.checkpoints.map((checkpoint) => ({
    ...checkpoint,
    changes: checkpoint.changes.map(describe),
  }));
  const json = encode(JSON.stringify({ ...record, checkpoints }));
  const header = new DataView(new ArrayBuffer(HEADER_BYTES));
  header.setUint32(0, MAGIC);
  header.setUint32(4, version);
  header.setUint32(8, json.length);
  const bytes = concatBytes([new Uint8Array(header.buffer), json, ...contents, new Uint8Array(CHECKSUM_BYTES)]);
  bytes.set(sha1(bytes.subarray(0, -CHECKSUM_BYTES)), bytes.length - CHECKSUM_BYTES);
  return bytes;
}

function parseJson(bytes: Uint8Array): v.InferOutput<typeof storedRecord> {
  try {
    return v.parse(storedRecord, JSON.parse(decode(bytes)));
  } catch {
    throw new DamagedRecord('its contents are not a workspace');
  }
}

function usesShorthand({ changes, typed, shell, progress }: CheckpointRecord): boolean {
  const sharesVariables = !shell.variables || (progress !== undefined && !progress.author.variables);
  return sharesVariables || Boolean(typed?.kept) || changes.some(({ isDelta }) => isDelta);
}

export function decodeRecord(bytes: Uint8Array, newest: RecordVersion = RECORD_VERSION): JournalRecord {
  const header = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < HEADER_BYTES + CHECKSUM_BYTES || header.getUint32(0) !== MAGIC)
    throw new DamagedRecord('it is not a record');
  const body = bytes.subarray(0, -CHECKSUM_BYTES);
  // Every version ends in this checksum, which tells a newer record from one whose version is damaged.
  if (!equalBytes(sha1(body), bytes.subarray(-CHECKSUM_BYTES))) throw new DamagedRecord('its checksum is wrong');
  const version = header.getUint32(4);
  if (version > newest) throw new NewerRecord();
  let at = HEADER_BYTES + header.getUint32(8);
  const stored = parseJson(body.subarray(HEADER_BYTES, at));
  const checkpoints = stored.checkpoints.map((checkpoint) => ({
    ...checkpoint,
    changes: checkpoint.changes.map(({ path, node, isDelta }): StoredChange => {
      if (node?.kind !== 'file') return { path, node };
      const { size, ...fields } = node;
      at += size;
      return { path, isDelta, node: { ...fields, data: body.slice(at - size, at) } };
    }),
  }));
  if (version < 2 && checkpoints.some(usesShorthand)) throw new DamagedRecord('its contents are not a workspace');
  if (at !== body.length) throw new DamagedRecord('its length is wrong');
  return { ...stored, checkpoints };
}
