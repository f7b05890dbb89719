import { dirname, isWithin, joinPath, normalizePath, relativePath } from '../../fs/path.ts';
import type { Volume } from '../../fs/volume.ts';
import type { Environment, Host } from '../../shell/command.ts';
import { Config, userConfigSources } from '../store/config/config.ts';
import { ConfigFile } from '../store/config/file.ts';
import { fatal } from '../store/failure.ts';
import { decodeIndex, encodeIndex } from '../store/index/codec.ts';
import { Index } from '../store/index/index.ts';
import type { Commit, Oid } from '../store/objects/format.ts';
import { ObjectStore } from '../store/objects/store.ts';
import { flattenTree } from '../store/objects/trees.ts';
import { describeHeldLock, RefStore } from '../store/refs/store.ts';
import { signatureOf } from './identity.ts';

/** What is needed to open a repository, with or without a running process. */
export interface RepositoryContext {
  readonly volume: Volume;
  readonly host: Host;
  readonly env: Environment;
  readonly cwd: string;
}

export interface RepositoryLocation {
  /** Absolute. For a linked work tree, its own folder under `worktrees/`. */
  readonly gitDir: string;
  /** Absolute; undefined when the repository is bare or entered through its git folder. */
  readonly workTree: string | undefined;
  /** Absolute; by default `index` in the git folder. */
  readonly indexPath?: string;
}

export function commonDirOf(volume: Volume, gitDir: string): string {
  const link = volume.findText(`${gitDir}/commondir`)?.trim();
  return link ? normalizePath(joinPath(gitDir, link)) : gitDir;
}

const DEFAULT_ABBREV = 7;

export class Repository {
  readonly volume: Volume;
  readonly host: Host;
  readonly env: Environment;
  readonly gitDir: string;
  /** Where objects, shared refs and the config are. */
  readonly commonDir: string;
  readonly workTree: string | undefined;
  /** The working folder within the work tree: empty, or ending in a slash. */
  readonly prefix: string;
  readonly indexPath: string;
  readonly config: Config;
  /** For changing the repository's own settings. */
  readonly localConfig: ConfigFile;
  readonly objects: ObjectStore;
  readonly refs: RefStore;
  private readonly cwd: string;
  private abbrevLength: number | undefined;

  constructor({ volume, host, env, cwd }: RepositoryContext, { gitDir, workTree, indexPath }: RepositoryLocation) {
    this.volume = volume;
    this.host = host;
    this.env = env;
    this.cwd = cwd;
    this.gitDir = gitDir;
    this.commonDir = commonDirOf(volume, gitDir);
    this.workTree = workTree;
    this.prefix = workTree && workTree !== cwd && isWithin(workTree, cwd) ? `${relativePath(workTree, cwd)}/` : '';
    this.indexPath = indexPath ?? `${gitDir}/index`;
    const path = `${this.commonDir}/config`;
    this.config = new Config(
      volume,
      env,
      [...userConfigSources(env), { scope: 'local', path, origin: this.displayPath(path) }],
      { gitDir, branch: () => this.currentBranch() },
    );
    this.localConfig = new ConfigFile(volume, path);
    this.objects = new ObjectStore(volume, this.commonDir);
    this.refs = new RefStore({
      volume,
      gitDir,
      commonDir: this.commonDir,
      who: () => signatureOf(this, 'committer', true),
      startsLog: (name) => this.startsLog(name),
    });
  }

  get isBare(): boolean {
    return !this.workTree && this.config.getBoolean('core.bare') !== false;
  }

  /** The top of the work tree, for a command that cannot do without one. */
  get root(): string {
    if (!this.workTree) throw fatal('this operation must be run in a work tree');
    return this.workTree;
  }

  /** The absolute path of a file in the work tree. */
  workPath(path: string): string {
    return joinPath(this.root, path);
  }

  /** A path in the git folder as git's messages spell it: `.git/MERGE_MSG` in the usual layout, else absolute. */
  displayPath(path: string): string {
    if (this.env.get('GIT_DIR')?.startsWith('/')) return path;
    if (this.workTree && this.gitDir === joinPath(this.workTree, '.git') && isWithin(this.gitDir, path)) {
      return relativePath(this.workTree, path);
    }
    return this.cwd === this.gitDir && isWithin(this.gitDir, path) ? relativePath(this.gitDir, path) || '.' : path;
  }

  /** Undefined on an unborn branch. */
  head(): Oid | undefined {
    return this.refs.resolve('HEAD');
  }

  async headCommit(): Promise<Commit | undefined> {
    const oid = this.head();
    return oid === undefined ? undefined : this.objects.readCommit(oid);
  }

  /** The files in HEAD; none on an unborn branch. */
  async headFiles(): ReturnType<typeof flattenTree> {
    return flattenTree(this.objects, (await this.headCommit())?.tree);
  }

  /** The short name of the branch that HEAD is on, born or not; undefined when HEAD is detached. */
  currentBranch(): string | undefined {
    return /^refs\/heads\/(.+)/.exec(this.refs.follow('HEAD'))?.[1];
  }

  abbreviate(oid: Oid, minimum?: number): string {
    this.abbrevLength ??= this.configuredAbbrev();
    return this.objects.abbreviate(oid, minimum ?? this.abbrevLength);
  }

  /** A copy to change freely; nothing is stored until `writeIndex`. */
  async readIndex(path: string = this.indexPath): Promise<Index> {
    const file = this.volume.find(path);
    return file?.kind === 'file' ? decodeIndex(file.data, this.displayPath(path)) : new Index();
  }

  /** Call it before changing any file, so that a leftover lock stops the command while nothing has happened. */
  checkIndexUnlocked(path: string = this.indexPath): void {
    if (this.volume.findLink(`${path}.lock`)) throw fatal(describeHeldLock(`${path}.lock`));
  }

  async writeIndex(index: Index, path: string = this.indexPath): Promise<void> {
    this.checkIndexUnlocked(path);
    this.volume.writeFile(path, encodeIndex(index));
  }

  /** State files are this work tree's own, such as `MERGE_MSG` or `rebase-merge/onto`. */
  statePath(name: string): string {
    return `${this.gitDir}/${name}`;
  }

  hasState(name: string): boolean {
    return this.volume.findLink(this.statePath(name)) !== undefined;
  }

  readState(name: string): string | undefined {
    return this.volume.findText(this.statePath(name));
  }

  writeState(name: string, content: string | Uint8Array): void {
    this.volume.makeDirectories(dirname(this.statePath(name)));
    this.volume.writeFile(this.statePath(name), content);
  }

  /** Files or folders; missing ones are fine. */
  removeState(...names: string[]): void {
    for (const name of names) this.volume.removeTree(this.statePath(name));
  }

  private configuredAbbrev(): number {
    const setting = this.config.get('core.abbrev') ?? 'auto';
    // A digit for each two bits that it takes to count the packed objects.
    if (setting === 'auto')
      return Math.max(DEFAULT_ABBREV, Math.ceil(this.objects.packedCount().toString(2).length / 2));
    if (/^(no|off|false)$/i.test(setting)) return 40;
    return Math.min(40, Math.max(4, this.config.getInteger('core.abbrev') ?? DEFAULT_ABBREV));
  }

  private startsLog(name: string): boolean {
    if (this.config.get('core.logAllRefUpdates') === 'always') return true;
    const logs = this.config.getBoolean('core.logAllRefUpdates') ?? !this.isBare;
    return logs && /^(HEAD$|refs\/(heads|remotes|notes)\/)/.test(name);
  }
}
