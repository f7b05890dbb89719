import type { Git } from '../../repository/invocation.ts';
import { Repository } from '../../repository/repository.ts';
import type { FileVersion } from '../../store/objects/format.ts';
import { findWorkNode, readWorkFile, removeWorkFile, writeWorkFile } from '../worktree/files.ts';

export interface PatchedFile {
  readonly mode: number;
  readonly data: Uint8Array;
}

/** The files that a patch is applied to. */
export class WorkArea {
  private readonly repo: Repository;

  /** Outside a repository, the working folder stands in for the work tree. */
  constructor(git: Git) {
    this.repo = git.findRepo() ?? new Repository(git, { gitDir: git.resolvePath('.git'), workTree: git.cwd });
  }

  read(path: string, staged?: FileVersion): Promise<PatchedFile | undefined> {
    return readWorkFile(this.repo, path, staged);
  }

  write(path: string, { mode, data }: PatchedFile): void {
    writeWorkFile(this.repo, path, mode, data);
  }

  remove(path: string): void {
    removeWorkFile(this.repo, path);
  }

  /** Whether a folder is at the path and would still hold something once the `vacated` files are gone. */
  holdsOtherFiles(path: string, vacated: ReadonlySet<string>): boolean {
    const node = findWorkNode(this.repo, path);
    const children = node?.kind === 'directory' ? [...node.entries] : [];
    return children.some(([name, { kind }]) =>
      kind === 'directory' ? this.holdsOtherFiles(`${path}/${name}`, vacated) : !vacated.has(`${path}/${name}`),
    );
  }
}
