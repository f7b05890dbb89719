import { sha1 } from '@noble/hashes/legacy';
import { bytesToHex } from '@noble/hashes/utils';
import { unzlibSync } from 'fflate';
import type { PromiseFsClient } from 'isomorphic-git';
import { dirname } from '../../../fs/path.ts';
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
  type ParsedObject,
  parseCommit,
  parseTag,
  parseTree,
  type Tag,
  type TreeEntry,
} from './format.ts';
import { isomorphicFs } from './isomorphic-fs.ts';
import { type Pack, packsIn } from './pack.ts';

const READ_ONLY = 0o444;

// Both are keyed by bytes that never change, so an entry cannot go stale and is freed with its file.
const objectsByLooseFile = new WeakMap<Uint8Array, ParsedObject>();
const blobIds = new WeakMap<Uint8Array, Oid>();

export function objectHeader(type: ObjectType, data: Uint8Array): Uint8Array {
  return encode(`${type} ${data.length}\0`);
}

/** Remembers a blob's id, which makes an unchanged work-tree file free to check without trusting any timestamp. */
export function hashObject(type: ObjectType, data: Uint8Array): Oid {
  const known = type === 'blob' ? blobIds.get(data) : undefined;
  if (known) return known;
  const oid = bytesToHex(sha1.create().update(objectHeader(type, data)).update(data).digest());
  if (type === 'blob') blobIds.set(data, oid);
  return oid;
}

function inflateLoose(deflated: Uint8Array): ParsedObject | undefined {
  try {
    const wrapped = unzlibSync(deflated);
    const end = wrapped.indexOf(0);
    const type = /^(blob|tree|commit|tag) \d+$/.exec(decode(wrapped.subarray(0, end)))?.[1];
    return type ? { type: type as ObjectType, data: wrapped.subarray(end + 1) } : undefined;
  } catch {
    return undefined;
  }
}

/**
 * A repository's objects, stored by isomorphic-git. They cross to it already deflated, because its own compression
 * goes through CompressionStream, which costs over 2 ms an object.
 */
export class ObjectStore {
  private writer: Promise<typeof import('./write-loose.ts')> | undefined;
  private packReader: Promise<typeof import('./read-pack.ts')> | undefined;
  /** What isomorphic-git's functions need to be told. */
  readonly location: { readonly fs: PromiseFsClient; readonly gitdir: string };
  private shallow: ReadonlySet<Oid> | undefined;

  constructor(
    private readonly volume: Volume,
    private readonly gitdir: string,
  ) {
    this.location = { fs: isomorphicFs(volume), gitdir };
  }

  has(oid: Oid): boolean {
    return oid === EMPTY_TREE || this.isStored(oid);
  }

  /** Every stored id that starts with these lower-case hex digits, sorted. */
  idsStartingWith(prefix: string): Oid[] {
    const packed = [...this.packs().values()].flatMap((pack) => pack.idsStartingWith(prefix));
    return [...new Set([...this.looseIds(prefix), ...packed])].sort();
  }

  /** Sorted. */
  looseIds(prefix = ''): Oid[] {
    const root = `${this.gitdir}/objects`;
    const folders = prefix.length >= 2 ? [prefix.slice(0, 2)] : this.volume.list(root);
    const ids: Oid[] = [];
    for (const folder of folders) {
      const node = this.volume.find(`${root}/${folder}`);
      if (node?.kind !== 'directory') continue;
      for (const name of node.entries.keys()) {
        const oid = folder + name;
        if (oid.startsWith(prefix) && /^[0-9a-f]{40}$/.test(oid)) ids.push(oid);
      }
    }
    return ids.sort();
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
    this.volume.makeDirectories(dirname(path));
    await (await this.writer).writeLoose(
      this.location.fs,
      this.gitdir,
      oid,
      concatBytes([objectHeader(type, data), data]),
    );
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

  removeLoose(oid: Oid): void {
    const path = this.loosePath(oid);
    this.volume.unlink(path);
    if (!this.volume.list(dirname(path)).length) this.volume.removeDirectory(dirname(path));
  }

  /** Unlike `has`, it does not take the empty tree for granted. */
  isStored(oid: Oid): boolean {
    return this.volume.isFile(this.loosePath(oid)) || this.packWith(oid) !== undefined;
  }

  /** By their paths without the ending. Listed afresh, since a hook or a child process may have repacked. */
  packs(): Map<string, Pack> {
    return packsIn(this.volume, `${this.gitdir}/objects/pack`);
  }

  packWith(oid: Oid): Pack | undefined {
    for (const pack of this.packs().values()) if (pack.has(oid)) return pack;
    return undefined;
  }

  packedCount(): number {
    return [...this.packs().values()].reduce((sum, { count }) => sum + count, 0);
  }

  /** Gives the paths of its two files. The index comes last, since a pack without one is not looked into. */
  addPack({ name, data, index }: Pack): string[] {
    const stem = `${this.gitdir}/objects/pack/${name}`;
    this.volume.makeDirectories(dirname(stem));
    this.volume.writeFile(`${stem}.pack`, data, READ_ONLY);
    this.volume.writeFile(`${stem}.idx`, index, READ_ONLY);
    return [`${stem}.pack`, `${stem}.idx`];
  }

  private async readAs(type: ObjectType, oid: Oid): Promise<ParsedObject> {
    const object = await this.load(oid);
    if (!object) throw fatal(type === 'commit' ? `bad object ${oid}` : `unable to read ${type} ${oid}`);
    if (object.type !== type) throw fatal(`object ${oid} is a ${object.type}, not a ${type}`);
    return object;
  }

  private async load(oid: Oid): Promise<ParsedObject | undefined> {
    const file = this.volume.find(this.loosePath(oid));
    if (file?.kind !== 'file') return this.loadPacked(oid);
    const object = objectsByLooseFile.get(file.data) ?? inflateLoose(file.data);
    if (!object) throw fatal(`loose object ${oid} (stored in ${this.loosePath(oid)}) is corrupt`);
    objectsByLooseFile.set(file.data, object);
    return object;
  }

  private async loadPacked(oid: Oid): Promise<ParsedObject | undefined> {
    if (oid === EMPTY_TREE) return { type: 'tree', data: NO_BYTES };
    const pack = this.packWith(oid);
    if (!pack) return undefined;
    this.packReader ??= import('./read-pack.ts');
    return (await this.packReader).readPacked(pack, oid);
  }
}
