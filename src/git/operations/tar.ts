import { concatBytes, encode, NO_BYTES } from '../../text/bytes.ts';
import { Mode } from '../store/objects/format.ts';

export interface ArchiveEntry {
  /** A folder's ends in a slash. */
  readonly path: string;
  readonly mode: number;
  readonly data: Uint8Array;
}

const BLOCK = 512;
const RECORD = 20 * BLOCK;
const NAME_FIELD = 100;

const padding = (length: number, unit: number): Uint8Array => new Uint8Array((unit - (length % unit)) % unit);

function member(
  name: string,
  type: string,
  mode: number,
  seconds: number,
  data: Uint8Array,
  link = NO_BYTES,
): Uint8Array {
  const header = new Uint8Array(BLOCK);
  const put = (at: number, text: string): void => header.set(encode(text), at);
  const putOctal = (at: number, digits: number, value: number): void =>
    put(at, value.toString(8).padStart(digits, '0'));
  header.set(encode(name).subarray(0, NAME_FIELD));
  putOctal(100, 7, mode);
  // The owner, the group and the two device numbers.
  for (const at of [108, 116, 329, 337]) putOctal(at, 7, 0);
  putOctal(124, 11, data.length);
  putOctal(136, 11, seconds);
  put(156, type);
  header.set(link.subarray(0, NAME_FIELD), 157);
  put(257, 'ustar\x0000root');
  put(297, 'root');
  // The checksum counts its own field as eight spaces.
  putOctal(
    148,
    7,
    header.reduce((sum, byte) => sum + byte, 8 * 32),
  );
  return concatBytes([header, data, padding(data.length, BLOCK)]);
}

/** A pax record starts with its own length, digits included. */
function paxRecord(key: string, value: Uint8Array): Uint8Array {
  const rest = key.length + value.length + 3;
  return concatBytes([encode(`${rest + `${rest + `${rest}`.length}`.length} ${key}=`), value, encode('\n')]);
}

function membersOf({ path, mode, data }: ArchiveEntry, seconds: number): Uint8Array[] {
  const isLink = mode === Mode.symlink;
  const fields = Object.entries({ path: encode(path), linkpath: isLink ? data : NO_BYTES });
  const tooLong = fields.flatMap(([key, value]) => (value.length > NAME_FIELD ? [paxRecord(key, value)] : []));
  const extended = tooLong.length ? [member('paxheader', 'x', 0o666, seconds, concatBytes(tooLong))] : [];
  if (isLink) return [...extended, member(path, '2', 0o777, seconds, NO_BYTES, data)];
  return [...extended, member(path, path.endsWith('/') ? '5' : '0', mode === Mode.file ? 0o664 : 0o775, seconds, data)];
}

/** A ustar archive, which names the commit in a global comment as git's does. */
export function formatTar(entries: readonly ArchiveEntry[], seconds: number, commit: string | undefined): Uint8Array {
  const comment = commit
    ? [member('pax_global_header', 'g', 0o666, seconds, paxRecord('comment', encode(commit)))]
    : [];
  const body = concatBytes([
    ...comment,
    ...entries.flatMap((entry) => membersOf(entry, seconds)),
    new Uint8Array(2 * BLOCK),
  ]);
  return concatBytes([body, padding(body.length, RECORD)]);
}
