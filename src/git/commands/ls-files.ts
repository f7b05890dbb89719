import type { ParsedOptions } from '../../shell/options.ts';
import { differsInWorkTree, findWorkNode } from '../changes/worktree/files.ts';
import { countLineEndings } from '../changes/worktree/line-endings.ts';
import { warnOfMissingFolder } from '../changes/worktree/missing-folder.ts';
import { listUntracked } from '../changes/worktree/untracked.ts';
import { attributesOf } from '../repository/attributes.ts';
import { defineGitCommand } from '../repository/command.ts';
import { IgnoreRules } from '../repository/ignore.ts';
import type { Git } from '../repository/invocation.ts';
import { type Pathspec, parsePathspec, pathFromHere } from '../repository/pathspec.ts';
import { requireKnownPaths } from '../repository/pathspec-options.ts';
import { quotePath } from '../repository/quote.ts';
import { fatal } from '../store/failure.ts';
import type { Index, IndexEntry } from '../store/index/index.ts';
import { formatMode, isRegularFile } from '../store/objects/format.ts';

const OPTIONS = {
  cached: ['-c, --cached', 'list tracked files (the default)'],
  stage: ['-s, --stage', 'show the mode, id and stage of each'],
  unmerged: ['-u, --unmerged', 'list the stages of conflicted files'],
  modified: ['-m, --modified', 'list files with unstaged changes'],
  deleted: ['-d, --deleted', 'list tracked files that are missing'],
  others: ['-o, --others', 'list untracked files'],
  ignored: ['-i, --ignored', 'with -o or -c, list only those that are ignored'],
  directory: ['--directory', 'name an untracked folder instead of its files'],
  emptyDirectory: ['--empty-directory', 'with --directory, name empty folders too (the default)'],
  standard: ['--exclude-standard', 'use .gitignore and the other usual ignore files'],
  exclude: ['-x, --exclude <pattern>', 'ignore files that match'],
  excludeFrom: ['-X, --exclude-from <file>', 'read ignore patterns from a file'],
  tags: ['-t', 'put a letter for its state before each file'],
  assumed: ['-v', 'the same, in lower case for files assumed unchanged'],
  eol: ['--eol', 'show the line endings in the index and the work tree'],
  fullName: ['--full-name', 'show paths from the top of the work tree'],
  abbrev: ['--abbrev[=<n>]', 'shorten ids'],
  deduplicate: ['--deduplicate', 'name each file once'],
  errorUnmatch: ['--error-unmatch', 'fail if a path is not listed'],
  nul: ['-z', 'end each entry with NUL'],
} as const;
type Options = ParsedOptions<keyof typeof OPTIONS>;

interface Listed {
  readonly tag: string;
  readonly path: string;
  readonly entry?: IndexEntry;
}

function readRules(git: Git, options: Options): IgnoreRules {
  const files = options.values('excludeFrom');
  const missing = files.find((file) => !git.volume.isFile(git.repo.workPath(file)));
  if (missing !== undefined) throw fatal(`cannot use ${missing} as an exclude file`);
  return new IgnoreRules(git.repo, { standard: options.has('standard'), patterns: options.values('exclude'), files });
}

function listOthers(git: Git, options: Options, index: Index, pathspec: Pathspec): Listed[] {
  const rules = readRules(git, options);
  warnOfMissingFolder(git, pathspec, rules);
  const { untracked, ignored } = listUntracked(git.repo, index, {
    pathspec,
    rules,
    collapse: options.has('directory'),
    emptyFolders: options.flag('emptyDirectory') ?? true,
    ignored: options.has('ignored') ? 'both' : undefined,
  });
  return (options.has('ignored') ? ignored : untracked).map((path) => ({ tag: '?', path }));
}

async function listTracked(git: Git, options: Options, index: Index, pathspec: Pathspec): Promise<Listed[]> {
  const { repo } = git;
  const listsAll = options.last('cached', 'stage') || !options.last('modified', 'deleted', 'others');
  const rules = options.has('ignored') ? readRules(git, options) : undefined;
  const listed: Listed[] = [];
  for (const entry of index.entries()) {
    const { path, stage, skipWorktree } = entry;
    if (!pathspec.matches(path) || (rules && !rules.isIgnored(path, false))) continue;
    const list = (tag: string): number => listed.push({ tag, path, entry });
    if (options.has('unmerged') ? stage : listsAll) list(stage ? 'M' : skipWorktree ? 'S' : 'H');
    if (options.has('deleted') && !skipWorktree && !findWorkNode(repo, path)) list('R');
    if (options.has('modified') && (await differsInWorkTree(repo, entry))) list('C');
  }
  const isPlain = !options.last('stage', 'unmerged', 'tags', 'assumed');
  return options.has('deduplicate') && isPlain ? listed.filter(({ path }, i) => path !== listed[i - 1]?.path) : listed;
}

function describeEndings(data: Uint8Array | undefined): string {
  if (!data) return '';
  const { crlf, lf, isBinary } = countLineEndings(data);
  return isBinary ? '-text' : crlf && lf ? 'mixed' : crlf ? 'crlf' : lf ? 'lf' : 'none';
}

async function formatEndings({ repo }: Git, { path, entry }: Listed): Promise<string> {
  const node = findWorkNode(repo, path);
  const staged = describeEndings(
    entry && isRegularFile(entry.mode) ? await repo.objects.readBlob(entry.oid) : undefined,
  );
  const work = describeEndings(node?.kind === 'file' ? node.data : undefined);
  const attributes = attributesOf(repo, path);
  const [text, eol] = [attributes.get('text'), attributes.get('eol')];
  const rule = `${text === 'auto' ? 'text=auto' : text || eol ? 'text' : ''}${eol ? ` eol=${eol}` : ''}`;
  return `i/${staged.padEnd(5)} w/${work.padEnd(5)} attr/${(text === false ? '-text' : rule).padEnd(17)}\t`;
}

async function formatListed(git: Git, options: Options, listed: Listed): Promise<string> {
  const { repo } = git;
  const { tag, path, entry } = listed;
  let line = '';
  if (options.last('tags', 'assumed')) {
    line += `${options.has('assumed') && entry?.assumeUnchanged ? tag.toLowerCase() : tag} `;
  }
  if (entry && options.last('stage', 'unmerged')) {
    const length = options.value('abbrev');
    const oid = options.has('abbrev')
      ? repo.abbreviate(entry.oid, length ? Math.max(4, Number(length)) : undefined)
      : entry.oid;
    line += `${formatMode(entry.mode)} ${oid} ${entry.stage}\t`;
  }
  if (options.has('eol')) line += await formatEndings(git, listed);
  const name = options.has('fullName') ? path : pathFromHere(repo, path);
  return options.has('nul') ? `${line}${name}\0` : `${line}${quotePath(repo.config, name)}\n`;
}

export default defineGitCommand({
  summary: 'List the files in the index and the work tree',
  usage: ['git ls-files [<options>] [--] [<pathspec>...]'],
  needs: 'repository',
  options: OPTIONS,
  operands: ['path'],
  lacking:
    '-f -k --killed --resolve-undo --exclude-per-directory --recurse-submodules --with-tree --debug --sparse --format',
  async run(git, options) {
    const pathspec = parsePathspec(git.repo, options.operands, { fromHere: true });
    if (options.has('ignored')) {
      if (!options.last('others', 'cached')) throw fatal('ls-files -i must be used with either -o or -c');
      if (!options.last('standard', 'exclude', 'excludeFrom'))
        throw fatal('ls-files --ignored needs some exclude pattern');
    }
    const index = await git.repo.readIndex();
    const others = options.has('others') ? listOthers(git, options, index, pathspec) : [];
    const all = others.concat(await listTracked(git, options, index, pathspec));
    for (const listed of all) git.stdout.write(await formatListed(git, options, listed));
    if (!options.has('errorUnmatch')) return;
    const paths = all.map(({ path }) => path);
    requireKnownPaths(pathspec, paths, ["Did you forget to 'git add'?"]);
  },
});
