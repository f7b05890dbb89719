import { gzipSync, type Zippable, zipSync } from 'fflate';
import { NO_BYTES } from '../../text/bytes.ts';
import { resolveRevision } from '../history/resolve.ts';
import { type ArchiveEntry, formatTar } from '../operations/tar.ts';
import { attributesOf } from '../repository/attributes.ts';
import { defineGitCommand, UsageError } from '../repository/command.ts';
import { signatureOf } from '../repository/identity.ts';
import type { Git } from '../repository/invocation.ts';
import { parsePathspec } from '../repository/pathspec.ts';
import { fatal } from '../store/failure.ts';
import { foldersAbove } from '../store/index/index.ts';
import { Mode, type Oid } from '../store/objects/format.ts';
import { flattenTree } from '../store/objects/trees.ts';

const FORMATS = ['tar', 'tgz', 'tar.gz', 'zip'];
const UNIX = 3;
/** The zip format knows only the years from 1980 to 2099. */
const ZIP_SECONDS = [315_619_200, 4_102_358_400] as const;

async function listEntries(
  { repo }: Git,
  tree: Oid,
  paths: readonly string[],
  prefix: string,
): Promise<ArchiveEntry[]> {
  const files = await flattenTree(repo.objects, tree);
  const pathspec = parsePathspec(repo, paths, { fromHere: true });
  const [missing] = pathspec.unmatched([...files.keys()]);
  if (missing) throw fatal(`pathspec '${missing.original}' did not match any files`);
  const entries = new Map<string, ArchiveEntry>();
  const add = (path: string, mode: number = Mode.tree, data = NO_BYTES): unknown =>
    entries.set(path, { path, mode, data });
  if (prefix.endsWith('/')) add(prefix);
  for (const [path, { mode, oid }] of files) {
    const isLeftOut = [...foldersAbove(path), path].some(
      (one) => attributesOf(repo, one).get('export-ignore') === true,
    );
    if (isLeftOut || !pathspec.matches(path)) continue;
    const name = path.slice(repo.prefix.length);
    for (const folder of foldersAbove(name)) add(`${prefix}${folder}/`);
    if (mode === Mode.gitlink) add(`${prefix}${name}/`);
    else add(prefix + name, mode, await repo.objects.readBlob(oid));
  }
  return [...entries.values()];
}

function formatZip(entries: readonly ArchiveEntry[], seconds: number): Uint8Array {
  const files: Zippable = Object.fromEntries(
    entries.map(({ path, mode, data }) => [
      path,
      [data, { os: UNIX, attrs: (mode === Mode.tree ? mode | 0o755 : mode) * 2 ** 16 }],
    ]),
  );
  return zipSync(files, { mtime: Math.min(Math.max(seconds, ZIP_SECONDS[0]), ZIP_SECONDS[1]) * 1000 });
}

export default defineGitCommand({
  summary: 'Pack the files of a commit as a tar or zip file',
  usage: ['git archive [<options>] <tree-ish> [<path>...]', 'git archive --list'],
  needs: 'repository',
  options: {
    format: ['--format <format>', 'tar, tgz, tar.gz or zip; by default what the file name says, or tar'],
    output: ['-o, --output <file>', 'write to this file'],
    prefix: ['--prefix <prefix>', 'put this before each path'],
    list: ['-l, --list', 'list the formats'],
    verbose: ['-v, --verbose', 'name each file'],
    attributes: [
      '--worktree-attributes',
      "take export-ignore from the work tree's attributes, which is always so here",
    ],
  },
  lacking: '--add-file --add-virtual-file --remote --exec -0 -1 -2 -3 -4 -5 -6 -7 -8 -9',
  operands: ['revision', 'path'],
  async run(git, options) {
    const { objects } = git.repo;
    if (options.has('list')) return git.print(FORMATS.join('\n'));
    const [name, ...paths] = options.operands;
    if (name === undefined) throw new UsageError();
    const output = options.value('output');
    const format = options.value('format') ?? FORMATS.find((known) => output?.endsWith(`.${known}`)) ?? 'tar';
    if (!FORMATS.includes(format)) throw fatal(`Unknown archive format '${format}'`);
    const oid = await resolveRevision(git, name);
    if (!oid) throw fatal(`not a valid object name: ${name}`);
    const [tree, commit] = [await objects.peel(oid, 'tree'), await objects.peel(oid, 'commit')];
    if (!tree) throw fatal(`not a tree object: ${oid}`);
    const { seconds } = commit ? (await objects.readCommit(commit)).committer : signatureOf(git, 'committer', true);
    const entries = await listEntries(git, tree, paths, options.value('prefix') ?? '');
    if (options.has('verbose')) for (const { path } of entries) git.tell(path);
    const plain = format === 'zip' ? formatZip(entries, seconds) : formatTar(entries, seconds, commit);
    const data = format.endsWith('gz') ? gzipSync(plain, { mtime: 0 }) : plain;
    if (output === undefined) git.stdout.write(data);
    else git.volume.writeFile(git.resolvePath(output), data);
  },
});
