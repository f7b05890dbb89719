import { type Module, readModules } from '../../changes/submodules.ts';
import { openNestedRepository } from '../../changes/worktree/files.ts';
import { Git } from '../../repository/invocation.ts';
import { parsePathspec, pathFromHere } from '../../repository/pathspec.ts';
import type { Repository } from '../../repository/repository.ts';
import { failure, fatal } from '../../store/failure.ts';
import { Mode, type Oid } from '../../store/objects/format.ts';

/** Far beyond real projects; a submodule that holds its own project would otherwise be cloned without end. */
const MAX_SUBMODULE_DEPTH = 16;

/** A submodule of the index. */
export interface Submodule extends Module {
  /** Git as it runs in the project that holds the submodule. */
  readonly git: Git;
  /** The commit that the project asks for. */
  readonly oid: Oid;
  /** The path as the user sees it, from where they are. */
  readonly shown: string;
  readonly depth: number;
  /** Undefined until it is checked out. */
  open(): Repository | undefined;
}

export async function listSubmodules(git: Git, paths: readonly string[], parent?: Submodule): Promise<Submodule[]> {
  const { repo } = git;
  const pathspec = parsePathspec(repo, paths);
  const entries = (await repo.readIndex()).entries();
  const [missing] = pathspec.unmatched(entries.flatMap(({ path }) => [path, `${path}/`]));
  if (missing) throw failure(`pathspec '${missing.original}' did not match any file(s) known to git`);
  const modules = readModules(repo);
  const links = entries.filter(
    ({ mode, stage, path }) => mode === Mode.gitlink && !stage && pathspec.matches(`${path}/`),
  );
  return links.map(({ path, oid }) => {
    const module = modules.find((one) => one.path === path);
    if (!module) throw fatal(`no submodule mapping found in .gitmodules for path '${path}'`);
    const shown = parent ? `${parent.shown}/${path}` : pathFromHere(repo, path);
    return {
      ...module,
      git,
      oid,
      shown,
      depth: (parent?.depth ?? 0) + 1,
      open: () => openNestedRepository(repo, path),
    };
  });
}

/** The submodules inside one. */
export async function listInner(outer: Submodule): Promise<Submodule[]> {
  const { git, path, depth, shown } = outer;
  if (depth >= MAX_SUBMODULE_DEPTH) throw fatal(`submodules are nested too deeply at '${shown}'`);
  return outer.open() ? listSubmodules(new Git(git.process, git.repo.workPath(path), git.env), [], outer) : [];
}

export function registeredUrl({ git, name }: Submodule): string | undefined {
  return git.config.get(`submodule.${name}.url`);
}
