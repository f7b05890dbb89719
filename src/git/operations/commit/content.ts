import { listUnstaged, stagePaths } from '../../changes/worktree/stage.ts';
import { reportNeedsMerge, reportUnresolved } from '../../changes/worktree/unresolved.ts';
import type { Git } from '../../repository/invocation.ts';
import type { Pathspec } from '../../repository/pathspec.ts';
import { readPathspec, requireKnownPaths } from '../../repository/pathspec-options.ts';
import type { Repository } from '../../repository/repository.ts';
import { fatal } from '../../store/failure.ts';
import { Index } from '../../store/index/index.ts';
import type { CommitRequest } from './request.ts';

/**
 * What is about to be committed. When the command stages anything itself, that goes into `index.lock` as in git, so
 * hooks see it and the real index stays as it was unless the commit is made.
 */
export class CommitContent {
  private readonly lockPath: string;
  private readonly temporaryPaths: string[] = [];
  /** The index file that holds the content. */
  path: string;

  constructor(private readonly repo: Repository) {
    repo.checkIndexUnlocked();
    this.path = repo.indexPath;
    this.lockPath = `${repo.indexPath}.lock`;
  }

  read(): Promise<Index> {
    return this.repo.readIndex(this.path);
  }

  /** `staged` becomes the index once the commit is made; a `partial` commit holds less than that. */
  async propose(staged: Index, partial?: Index): Promise<void> {
    await this.store(staged, this.lockPath);
    if (partial) await this.store(partial, this.repo.statePath('next-index.lock'));
  }

  /** The commit was made. */
  keep(): void {
    if (this.temporaryPaths.length) this.repo.volume.rename(this.lockPath, this.repo.indexPath);
    this.discard();
  }

  discard(): void {
    for (const path of this.temporaryPaths.splice(0)) this.repo.volume.removeTree(path);
    this.path = this.repo.indexPath;
  }

  private async store(index: Index, path: string): Promise<void> {
    this.temporaryPaths.push(path);
    await this.repo.writeIndex(index, path);
    this.path = path;
  }
}

async function choosePartial(git: Git, content: CommitContent, index: Index, pathspec: Pathspec): Promise<void> {
  const head = await git.repo.headFiles();
  const known = new Set([...index.paths(), ...head.keys()]);
  requireKnownPaths(pathspec, known);
  const paths = pathspec.isEmpty ? [] : [...known].filter((path) => pathspec.matches(path));
  await stagePaths(git, index, paths);
  reportNeedsMerge(git, index);
  const partial = Index.of(head);
  for (const path of paths) {
    const entry = index.get(path);
    if (entry) partial.set(path, entry);
    else partial.remove(path);
  }
  await content.propose(index, partial);
}

async function chooseByHand(git: Git, content: CommitContent, how: string, pathspec: Pathspec): Promise<void> {
  await content.propose(await content.read());
  const names = pathspec.items.map((item) => item.original);
  const exitCode = await git.runGit(['add', `--${how}`, '--', ...names], {
    variables: { GIT_INDEX_FILE: content.path },
  });
  if (exitCode !== 0) throw fatal('interactive add failed');
}

function refuseUnmerged(git: Git, index: Index): void {
  const paths = index.unmergedPaths();
  if (paths.length === 0) return;
  for (const path of paths) git.print(`U\t${path}`);
  reportUnresolved(git, 'Committing');
  throw fatal('Exiting because of an unresolved conflict.');
}

/** Stages what `-a`, `-p` or the named paths ask for. */
export async function chooseContent(
  git: Git,
  request: CommitRequest,
  content: CommitContent,
  dryRun: boolean,
): Promise<void> {
  const { options, concluding, fixup } = request;
  const pathspec = await readPathspec(git, options);
  const only = options.has('only') || fixup?.kind === 'reword';
  const mayChangeNothing = options.last('allowEmpty', 'amend') || (fixup && fixup.kind !== 'fixup');
  if (pathspec.isEmpty && (options.has('include') || (only && !mayChangeNothing))) {
    throw fatal('No paths with --include/--only does not make sense.');
  }
  const byHand = options.last('patch', 'interactive');
  if (byHand) return chooseByHand(git, content, byHand, pathspec);
  const index = await git.repo.readIndex();
  if (options.last('all', 'include')) {
    await stagePaths(git, index, await listUnstaged(git.repo, index, pathspec));
    await content.propose(index);
  } else if (only || !pathspec.isEmpty) {
    if (concluding) throw fatal(`cannot do a partial commit during a ${concluding}.`);
    return choosePartial(git, content, index, pathspec);
  }
  if (!dryRun) refuseUnmerged(git, index);
}
