import { dirname } from '../../../fs/path.ts';
import type { Volume } from '../../../fs/volume.ts';
import { CommandFailure } from '../../../shell/command.ts';
import { compareBytewise, decode } from '../../../text/bytes.ts';
import { foldersAbove } from '../index/index.ts';
import { type Oid, type Signature, ZERO_OID } from '../objects/format.ts';
import { isValidRefName, refCandidates } from './names.ts';
import { formatReflogEntry, parseReflog, type ReflogEntry } from './reflog.ts';

export interface Ref {
  readonly name: string;
  readonly oid: Oid;
}

/** A ref that cannot be written. Commands word `reason` in their own ways; uncaught, it is fatal. */
export class RefLockFailure extends CommandFailure {
  readonly reason: string;

  constructor(ref: string, cause: string) {
    super(`fatal: cannot lock ref '${ref}': ${cause}`, 128);
    this.reason = `cannot lock ref '${ref}': ${cause}`;
  }
}

export interface RefStoreParts {
  readonly volume: Volume;
  readonly gitDir: string;
  readonly commonDir: string;
  /** Who is updating, and when. */
  who(): Signature;
  /** Whether a ref without a reflog gets one. */
  startsLog(name: string): boolean;
}

export interface UpdateOptions {
  /** Write the named ref itself even if it is symbolic; on HEAD, this detaches. */
  readonly noDeref?: boolean;
  readonly createLog?: boolean;
}

// Git's own limit.
const MAX_SYMBOLIC_DEPTH = 5;

// Keyed by bytes that never change, so an entry cannot go stale.
const packedRefsByFile = new WeakMap<Uint8Array, ReadonlyMap<string, Oid>>();

function parsePackedRefs(text: string): Map<string, Oid> {
  return new Map([...text.matchAll(/^([0-9a-f]{40}) (\S+)$/gm)].map(([, oid = '', name = '']) => [name, oid]));
}

/** Whether every work tree sees the same ref by this name. */
export function isSharedRef(name: string): boolean {
  return /^refs\/(?!bisect\/|worktree\/|rewritten\/)/.test(name);
}

/** Refs and their logs, loose or packed. isomorphic-git's know neither reflogs nor linked work trees. */
export class RefStore {
  private readonly volume: Volume;

  constructor(private readonly parts: RefStoreParts) {
    this.volume = parts.volume;
  }

  /** What a symbolic ref points at directly; undefined for any other. */
  symbolicTarget(name: string): string | undefined {
    return /^ref:\s*(\S+)/.exec(this.readLoose(name) ?? '')?.[1];
  }

  /** The ref at the end of the symbolic chain, which need not exist. */
  follow(name: string): string {
    let current = name;
    for (let depth = 0; depth < MAX_SYMBOLIC_DEPTH; depth++) {
      const target = this.symbolicTarget(current);
      if (!target) break;
      current = target;
    }
    return current;
  }

  /** Takes a full name, such as `HEAD`, `ORIG_HEAD` or `refs/heads/main`. */
  resolve(name: string): Oid | undefined {
    const final = this.follow(name);
    const loose = this.readLoose(final);
    return loose === undefined ? this.packed().get(final) : /^[0-9a-f]{40}(?=\s|$)/.exec(loose)?.[0];
  }

  /** The refs under a prefix that ends in a slash, in byte order. */
  list(prefix = 'refs/'): Ref[] {
    const names = new Set([...this.packed().keys()].filter((name) => name.startsWith(prefix)));
    for (const name of this.filesUnder('', prefix)) names.add(name);
    return [...names].sort(compareBytewise).flatMap((name) => {
      const oid = this.resolve(name);
      return oid ? { name, oid } : [];
    });
  }

  /** The existing refs that a short name may mean; git takes the first. */
  expand(short: string): Ref[] {
    return refCandidates(short).flatMap((name) => {
      const oid = this.resolve(name);
      return oid ? { name, oid } : [];
    });
  }

  /** The shortest name that means this ref and no other. */
  shorten(ref: string): string {
    const forms = [/^refs\/(?:heads|tags|remotes)\/(.+)/, /^refs\/(.+)/].flatMap((rule) => rule.exec(ref)?.[1] ?? []);
    return forms.find((short) => this.expand(short).every(({ name }) => name === ref)) ?? ref;
  }

  /** Logs as git does: nothing for a ref that stays put, but always for a symbolic ref through which it is reached. */
  update(name: string, oid: Oid, message: string, { noDeref, createLog }: UpdateOptions = {}): void {
    const final = noDeref ? name : this.follow(name);
    const old = this.resolve(final);
    this.checkWritable(name, final, old !== undefined);
    if (old !== oid || this.symbolicTarget(final)) {
      this.writeFile(this.pathOf(final), `${oid}\n`);
      this.appendLog(final, old, oid, message, createLog);
    }
    if (final !== name) this.appendLog(name, old, oid, message);
    if (name !== 'HEAD' && this.symbolicTarget('HEAD') === name) this.appendLog('HEAD', old, oid, message);
  }

  /** Logged when there is a message and the target exists. */
  setSymbolic(name: string, target: string, message?: string): void {
    const old = this.resolve(name);
    this.checkWritable(name, name, true);
    this.writeFile(this.pathOf(name), `ref: ${target}\n`);
    const oid = this.resolve(target);
    if (message !== undefined && oid) this.appendLog(name, old, oid, message);
  }

  /** Removes the named ref itself, and its log. */
  delete(name: string): void {
    this.deleteLoose(name);
    this.deleteLog(name);
    if (!this.packed().has(name)) return;
    const path = `${this.parts.commonDir}/packed-refs`;
    const records = this.volume.readText(path).split(/^(?!\^)/m);
    this.volume.writeFile(path, records.filter((record) => record.slice(41).split('\n')[0] !== name).join(''));
  }

  /** Removes only the ref's own file. */
  deleteLoose(name: string): void {
    this.removeFile('', name);
  }

  hasLog(name: string): boolean {
    return isValidRefName(name) && this.volume.isFile(this.pathOf(name, 'logs/'));
  }

  /** The refs that have a log, HEAD first. */
  loggedRefs(): string[] {
    return ['HEAD', ...[...this.filesUnder('logs/', 'refs/')].sort(compareBytewise)].filter((name) =>
      this.hasLog(name),
    );
  }

  /** Oldest first. */
  readLog(name: string): ReflogEntry[] {
    return this.hasLog(name) ? parseReflog(this.volume.readText(this.pathOf(name, 'logs/'))) : [];
  }

  writeLog(name: string, entries: readonly ReflogEntry[]): void {
    this.writeFile(this.pathOf(name, 'logs/'), entries.map(formatReflogEntry).join(''));
  }

  deleteLog(name: string): void {
    this.removeFile('logs/', name);
  }

  appendLog(name: string, from: Oid | undefined, to: Oid, message: string, create = false): void {
    if (!this.hasLog(name)) {
      if (!create && !this.parts.startsLog(name)) return;
      this.writeLog(name, []);
    }
    const entry = { from: from ?? ZERO_OID, to, who: this.parts.who(), message };
    this.volume.appendFile(this.pathOf(name, 'logs/'), formatReflogEntry(entry));
  }

  /** The existing ref that keeps `name` from being made, since one would be a folder of the other. */
  obstacleTo(name: string): string | undefined {
    return foldersAbove(name).find((folder) => this.resolve(folder)) ?? this.list(`${name}/`)[0]?.name;
  }

  private checkWritable(name: string, final: string, exists: boolean): void {
    if (!isValidRefName(final)) throw new RefLockFailure(name, `bad ref name '${final}'`);
    const lock = `${this.pathOf(final)}.lock`;
    if (this.volume.findLink(lock)) throw new RefLockFailure(name, describeHeldLock(lock));
    const obstacle = exists ? undefined : this.obstacleTo(final);
    if (obstacle) throw new RefLockFailure(name, `'${obstacle}' exists; cannot create '${final}'`);
  }

  private pathOf(name: string, area = ''): string {
    return `${isSharedRef(name) ? this.parts.commonDir : this.parts.gitDir}/${area}${name}`;
  }

  private readLoose(name: string): string | undefined {
    return isValidRefName(name) ? this.volume.findText(this.pathOf(name)) : undefined;
  }

  /** What `packed-refs` holds; a ref's own file overrides it. */
  packed(): ReadonlyMap<string, Oid> {
    const file = this.volume.find(`${this.parts.commonDir}/packed-refs`);
    if (file?.kind !== 'file') return new Map();
    const refs = packedRefsByFile.get(file.data) ?? parsePackedRefs(decode(file.data));
    packedRefsByFile.set(file.data, refs);
    return refs;
  }

  private filesUnder(area: string, prefix: string): Set<string> {
    const names = new Set<string>();
    const visit = (root: string, folder: string): void => {
      const node = this.volume.find(`${root}/${area}${folder}`);
      if (node?.kind !== 'directory') return;
      for (const [name, child] of node.entries) {
        if (child.kind === 'directory') visit(root, `${folder}${name}/`);
        else names.add(folder + name);
      }
    };
    for (const root of new Set([this.parts.commonDir, this.parts.gitDir])) visit(root, prefix);
    return names;
  }

  private writeFile(path: string, text: string): void {
    // Deleted refs can leave empty folders where a new one belongs.
    if (this.volume.isDirectory(path)) this.volume.removeTree(path);
    this.volume.makeDirectories(dirname(path));
    this.volume.writeFile(path, text);
  }

  private removeFile(area: string, name: string): void {
    if (!isValidRefName(name) || !this.volume.isFile(this.pathOf(name, area))) return;
    this.volume.unlink(this.pathOf(name, area));
    // Git keeps the first two levels, such as refs/heads.
    for (const folder of foldersAbove(name).slice(2).reverse()) {
      const path = this.pathOf(folder, area);
      if (this.volume.list(path).length === 0) this.volume.removeDirectory(path);
    }
  }
}

export function describeHeldLock(lock: string): string {
  return `Unable to create '${lock}': File exists.

Another git process seems to be running in this repository, e.g.
an editor opened by 'git commit'. Please make sure all processes
are terminated then try again. If it still fails, a git process
may have crashed in this repository earlier:
remove the file manually to continue.`;
}
