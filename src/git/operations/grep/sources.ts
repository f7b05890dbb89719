import { compareBytewise } from '../../../text/bytes.ts';
import { findWorkNode, isBehindFile } from '../../changes/worktree/files.ts';
import { listUntracked } from '../../changes/worktree/untracked.ts';
import { verifyNotPath, verifyPath } from '../../history/arguments.ts';
import { resolveRevision } from '../../history/resolve.ts';
import type { Git } from '../../repository/invocation.ts';
import { type Pathspec, parsePathspec, pathFromHere } from '../../repository/pathspec.ts';
import { fatal } from '../../store/failure.ts';
import { isRegularFile, type Oid } from '../../store/objects/format.ts';
import { flattenTree } from '../../store/objects/trees.ts';
import type { GrepOptions } from './options.ts';

/** A file to search. */
export interface Source {
  /** Such as `HEAD:`; empty for the work tree and the index. */
  readonly label: string;
  /** From the top; empty for a blob that was named itself. */
  readonly path: string;
  readonly data: Uint8Array;
}

interface Targets {
  readonly revisions: { name: string; oid: Oid }[];
  readonly paths: readonly string[];
}

async function splitTargets(git: Git, words: readonly string[], separator: number | undefined): Promise<Targets> {
  const revisions: Targets['revisions'] = [];
  for (const name of words.slice(0, separator)) {
    const oid = await resolveRevision(git, name);
    if (!oid && separator !== undefined) throw fatal(`unable to resolve revision: ${name}`);
    if (!oid) break;
    if (separator === undefined) verifyNotPath(git, name);
    revisions.push({ name, oid });
  }
  const paths = words.slice(revisions.length);
  if (separator === undefined) for (const [at, path] of paths.entries()) await verifyPath(git, path, at === 0);
  return { revisions, paths };
}

async function* revisionSources(
  { repo }: Git,
  name: string,
  oid: Oid,
  wanted: (path: string) => boolean,
): AsyncGenerator<Source> {
  const blob = await repo.objects.peel(oid, 'blob');
  if (blob) return yield { label: name, path: '', data: await repo.objects.readBlob(blob) };
  const tree = await repo.objects.peel(oid, 'tree');
  if (!tree) throw fatal(`unable to parse object: ${name}`);
  for (const [path, file] of await flattenTree(repo.objects, tree)) {
    if (isRegularFile(file.mode) && wanted(path))
      yield { label: `${name}:`, path, data: await repo.objects.readBlob(file.oid) };
  }
}

async function* currentSources(
  git: Git,
  options: GrepOptions,
  pathspec: Pathspec,
  wanted: (path: string) => boolean,
): AsyncGenerator<Source> {
  const { repo } = git;
  const index = await repo.readIndex();
  const untracked = options.has('untracked') ? listUntracked(repo, index, { pathspec }).untracked : [];
  for (const path of [...index.paths(), ...untracked].filter(wanted).sort(compareBytewise)) {
    const staged = index.get(path);
    if (!options.has('cached')) {
      const node = findWorkNode(repo, path);
      if (node?.kind === 'file') yield { label: '', path, data: node.data };
      else if (isBehindFile(repo, path)) {
        // Git tries once to see whether the file is binary, and once to search it.
        const complaint = `error: failed to stat '${pathFromHere(repo, path)}': Not a directory\n`;
        git.stderr.write(complaint.repeat(options.has('text') ? 1 : 2));
      }
    } else if (staged && isRegularFile(staged.mode))
      yield { label: '', path, data: await repo.objects.readBlob(staged.oid) };
  }
}

/** `words` are the operands after the pattern, and `separator` is the place of `--` among them. */
export async function* sourcesOf(
  git: Git,
  options: GrepOptions,
  maxDepth: number,
  words: readonly string[],
  separator: number | undefined,
): AsyncGenerator<Source> {
  const { revisions, paths } = await splitTargets(git, words, separator);
  if (options.has('cached') && options.has('untracked'))
    throw fatal("options '--untracked' and '--cached' cannot be used together");
  if (revisions.length && options.has('cached')) throw fatal('both --cached and trees are given');
  if (revisions.length && options.has('untracked')) throw fatal('--no-index or --untracked cannot be used with revs');
  const pathspec = parsePathspec(git.repo, paths, { fromHere: true });
  // Depth counts from a folder that was named, so a path is near enough when a folder far enough up does not match.
  const isNear = (path: string): boolean => {
    const above = path.split('/').slice(0, -2 - maxDepth);
    return path.split('/').length < maxDepth + 2 || (!pathspec.isEmpty && !pathspec.matches(`${above.join('/')}/`));
  };
  const wanted = (path: string): boolean => pathspec.matches(path) && (maxDepth < 0 || isNear(path));
  for (const { name, oid } of revisions) yield* revisionSources(git, name, oid, wanted);
  if (revisions.length === 0) yield* currentSources(git, options, pathspec, wanted);
}
