import { sha1 } from '@noble/hashes/legacy';
import { bytesToHex } from '@noble/hashes/utils';
import { unzlibSync } from 'fflate';
import type { PromiseFsClient } from 'isomorphic-git';
import type { Volume } from '../../../fs/volume.ts';
import { concatBytes, decode, encode, NO_BYTES } from '../../../text/bytes.ts';
import { fatal } from '../failure.ts';
import {
  type Commit,
  type CommitFields,
  EMPTY_TREE,
  formatCommit,
  formatTag,
  formatTree,
  type GitObject,
  type ObjectType,
  type Oid,
  parseCommit,
  parseTag,
  parseTree,
  type Tag,
  type TreeEntry,
} from './format.ts';
import { isomorphicFs } from './isomorphic-fs.ts';

interface CachedObject extends GitObject {
  commit?: Commit;
  entries?: readonly TreeEntry[];
}

// Both are keyed by bytes that never change, so an entry cannot go stale and is freed with its file.
const objectsByLooseFile = new WeakMap<Uint8Array, CachedObject>();
const blobIds = new WeakMap<Uint8Array, Oid>();

function header(type: ObjectType, data: Uint8Array): Uint8Array {
  return encode(`${type} ${data.length}\0`);
}

/** Remembers a blob's id, which makes an unchanged work-tree file free to check without trusting any timestamp. */
export function hashObject(type: ObjectType, data: Uint8Array): Oid {
  const known = type === 'blob' ? blobIds.get(data) : undefined;
  if (known) return known;
  const oid = bytesToHex(sha1.create().update(header(type, data)).update(data).digest());
  if (type === 'blob') blobIds.set(data, oid);
  return oid;
}

function inflateLoose(deflated: Uint8Array): CachedObject | undefined {
  try {
    const wrapped = unzlibSync(deflated);
    const end = wrapped.indexOf(0);
    const type = /^(blob|tree|commit|tag) \d+$/.exec(decode(wrapped.subarray(0, end)))?.[1];
    return type ? { type: type as ObjectType, data: wrapped.subarray(end + 1) } : undefined;
  } catch {
    return undefined;
  }
}

const PACK_INDEX_FANOUT_END = 8 + 256 * 4;

/**
 * A repository's objects, stored by isomorphic-git. They cross to it already deflated, because its own compression
 * goes through CompressionStream, which costs over 2 ms an object.
 */
export class ObjectStore {
  private writer: Promise<typeof import('./write-loose.ts')> | undefined;
  private readonly fs: PromiseFsClient;
  private readonly packCache = {};
  private readonly packed = new Map<Oid, CachedObject>([[EMPTY_TREE, { type: 'tree', data: NO_BYTES }]]);
  private shallow: ReadonlySet<Oid> | undefined;
  private packedIdSet: Set<Oid> | undefined;

  constructor(
    private readonly volume: Volume,
    private readonly gitdir: string,
  ) {
    this.fs = isomorphicFs(volume);
  }

  has(oid: Oid): boolean {
    return oid === EMPTY_TREE || this.isStored(oid);
  }

  /** Every stored id that starts with these lower-case hex digits, sorted. */
  idsStartingWith(prefix: string): Oid[] {
    const root = `${this.gitdir}/objects`;
    const folders = prefix.length >= 2 ? [prefix.slice(0, 2)] : this.volume.list(root);
    const ids = new Set<Oid>();
    for (const folder of folders) {
      const node = this.volume.find(`${root}/${folder}`);
      if (node?.kind !== 'directory') continue;
      for (const name of node.entries.keys()) {
        const oid = folder + name;
        if (oid.startsWith(prefix) && /^[0-9a-f]{40}$/.test(oid)) ids.add(oid);
      }
    }
    for (const oid of this.packedIds()) if (oid.startsWith(prefix)) ids.add(oid);
    return [...ids].sort();
  }

  /** The shortest start of the id, of at least `minimum` digits, that names no other object. */
  abbreviate(oid: Oid, minimum: number): string {
    let length = minimum;
    for (const other of this.idsStartingWith(oid.slice(0, length))) {
      while (other !== oid && length < oid.length && other.startsWith(oid.slice(0, length))) length++;
    }
    return oid.slice(0, length);
  }

  /** Undefined when there is no such object. */
  find(oid: Oid): Promise<GitObject | undefined> {
    return this.load(oid);
  }

  async read(oid: Oid): Promise<GitObject> {
    const object = await this.load(oid);
    if (!object) throw fatal(`bad object ${oid}`);
    return object;
  }

  async readBlob(oid: Oid): Promise<Uint8Array> {
    const { data } = await this.readAs('blob', oid);
    blobIds.set(data, oid);
    return data;
  }

  async readTree(oid: Oid): Promise<readonly TreeEntry[]> {
    const object = await this.readAs('tree', oid);
    object.entries ??= parseTree(object.data);
    if (!object.entries) throw fatal(`unable to read tree ${oid}`);
    return object.entries;
  }

  async readCommit(oid: Oid): Promise<Commit> {
    const object = await this.readAs('commit', oid);
    object.commit ??= parseCommit(oid, object.data);
    return this.shallowCommits().has(oid) ? { ...object.commit, parents: [] } : object.commit;
  }

  /** Where a shallow clone's history is cut off. These commits read as having no parents. */
  shallowCommits(): ReadonlySet<Oid> {
    this.shallow ??= new Set(this.volume.findText(`${this.gitdir}/shallow`)?.match(/[0-9a-f]{40}/g));
    return this.shallow;
  }

  setShallowCommits(oids: ReadonlySet<Oid>): void {
    this.shallow = oids;
    const path = `${this.gitdir}/shallow`;
    if (oids.size) this.volume.writeFile(path, `${[...oids].sort().join('\n')}\n`);
    else this.volume.removeTree(path);
  }

  async readTag(oid: Oid): Promise<Tag> {
    return parseTag((await this.readAs('tag', oid)).data);
  }

  /** Follows tags, and a commit to its tree, until an object of this type (by default, any but a tag). */
  async peel(oid: Oid, wanted?: ObjectType): Promise<Oid | undefined> {
    const type = (await this.load(oid))?.type;
    if (!type) return undefined;
    if (wanted ? type === wanted : type !== 'tag') return oid;
    if (type === 'tag') return this.peel((await this.readTag(oid)).object, wanted);
    return type === 'commit' && wanted === 'tree' ? (await this.readCommit(oid)).tree : undefined;
  }

  async write(type: ObjectType, data: Uint8Array): Promise<Oid> {
    const oid = hashObject(type, data);
    if (this.isStored(oid)) return oid;
    this.writer ??= import('./write-loose.ts');
    const path = this.loosePath(oid);
    this.volume.makeDirectories(path.slice(0, path.lastIndexOf('/')));
    await (await this.writer).writeLoose(this.fs, this.gitdir, oid, concatBytes([header(type, data), data]));
    objectsByLooseFile.set(this.volume.readFile(path), { type, data });
    return oid;
  }

  writeTree(entries: readonly TreeEntry[]): Promise<Oid> {
    return this.write('tree', formatTree(entries));
  }

  writeCommit(commit: CommitFields): Promise<Oid> {
    return this.write('commit', formatCommit(commit));
  }

  writeTag(tag: Tag): Promise<Oid> {
    return this.write('tag', formatTag(tag));
  }

  loosePath(oid: Oid): string {
    return `${this.gitdir}/objects/${oid.slice(0, 2)}/${oid.slice(2)}`;
  }

  private isStored(oid: Oid): boolean {
    return this.volume.isFile(this.loosePath(oid)) || this.packedIds().has(oid);
  }

  private async readAs(type: ObjectType, oid: Oid): Promise<CachedObject> {
    const object = await this.load(oid);
    if (!object) throw fatal(type === 'commit' ? `bad object ${oid}` : `unable to read ${type} ${oid}`);
    if (object.type !== type) throw fatal(`object ${oid} is a ${object.type}, not a ${type}`);
    return object;
  }

  private async load(oid: Oid): Promise<CachedObject | undefined> {
    const file = this.volume.find(this.loosePath(oid));
    const loose = file?.kind === 'file' ? file.data : undefined;
    const known = loose ? objectsByLooseFile.get(loose) : this.packed.get(oid);
    if (known || !(loose || this.packedIds().has(oid))) return known;
    const object = loose
      ? inflateLoose(loose)
      : await (await import('./packs.ts')).readPacked(this.fs, this.gitdir, oid, this.packCache);
    if (!object) throw fatal(`loose object ${oid} (stored in ${this.loosePath(oid)}) is corrupt`);
    if (loose) objectsByLooseFile.set(loose, object);
    else this.packed.set(oid, object);
    return object;
  }

  /** isomorphic-git reads packs but cannot list them, so the ids come from the table in each version 2 index. */
  packedIds(): ReadonlySet<Oid> {
    if (this.packedIdSet) return this.packedIdSet;
    const folder = `${this.gitdir}/objects/pack`;
    this.packedIdSet = new Set();
    for (const name of this.volume.isDirectory(folder) ? this.volume.list(folder) : []) {
      const file = this.volume.find(`${folder}/${name}`);
      if (!name.endsWith('.idx') || file?.kind !== 'file' || file.data.length < PACK_INDEX_FANOUT_END) continue;
      const count = new DataView(file.data.buffer, file.data.byteOffset).getUint32(PACK_INDEX_FANOUT_END - 4);
      const ids = file.data.subarray(PACK_INDEX_FANOUT_END, PACK_INDEX_FANOUT_END + count * 20);
      for (let at = 0; at < ids.length; at += 20) this.packedIdSet.add(bytesToHex(ids.subarray(at, at + 20)));
    }
    return this.packedIdSet;
  }
}
