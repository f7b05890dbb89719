import { FsError } from '../../fs/errors.ts';
import { dirname, isWithin, joinPath } from '../../fs/path.ts';
import { Volume } from '../../fs/volume.ts';
import { discoverRepository } from '../../git/repository/discovery.ts';
import type { Repository, RepositoryContext } from '../../git/repository/repository.ts';
import type { World } from '../../playground/playground.ts';
import { CommandFailure, type Environment, type Host } from '../../shell/command.ts';

/** A world as seen from its shell's folder, on a volume of its own: looking cannot disturb the learner's. */
export class WorldView implements RepositoryContext {
  readonly volume: Volume;
  readonly env: Environment;
  /** As `pwd` prints it. */
  readonly folder: string;
  /** With symlinks resolved. */
  readonly cwd: string;

  constructor(
    readonly world: World,
    readonly host: Host,
  ) {
    this.volume = new Volume(host.now, world.files);
    const exported = world.shell.variables.filter(({ attributes }) => attributes.includes('x'));
    this.env = new Map(exported.flatMap(({ name, value }) => (value === undefined ? [] : [[name, value]])));
    this.folder = world.shell.cwd;
    this.cwd = this.volume.find(this.folder) ? this.volume.realPath(this.folder) : this.folder;
  }

  /** With the home folder as `~`. */
  shortPath(path: string): string {
    const home = this.env.get('HOME');
    return home && home !== '/' && isWithin(home, path) ? `~${path.slice(home.length)}` : path;
  }

  /** Undefined outside a repository, and in one too damaged to read, which must never keep a workspace from opening. */
  async readRepository<T>(read: (repo: Repository) => T | Promise<T>, cwd: string = this.cwd): Promise<T | undefined> {
    try {
      const repo = discoverRepository({ ...this, cwd });
      return repo && (await read(repo));
    } catch (error) {
      if (!(error instanceof CommandFailure || error instanceof FsError)) console.error(error);
      return undefined;
    }
  }

  /** The top of the Mercurial repository that the folder is in, unless a git repository is nearer. */
  mercurialRoot(): string | undefined {
    for (let folder = this.cwd; ; folder = dirname(folder)) {
      if (this.volume.findLink(joinPath(folder, '.git'))) return undefined;
      if (this.volume.isDirectory(joinPath(folder, '.hg'))) return folder;
      if (folder === '/') return undefined;
    }
  }

  /** The top of the work tree, or else the working folder. */
  async projectRoot(): Promise<string> {
    return this.mercurialRoot() ?? (await this.readRepository((repo) => repo.workTree)) ?? this.cwd;
  }
}
