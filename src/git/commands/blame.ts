import { joinPath } from '../../fs/path.ts';
import type { ParsedOptions } from '../../shell/options.ts';
import { type BlameRules, blameLines, type Version } from '../changes/blame/blame.ts';
import { parseLineRanges } from '../changes/blame/line-ranges.ts';
import { findFile, readLines } from '../changes/blame/versions.ts';
import { isBehindFile, readWorkFile } from '../changes/worktree/files.ts';
import { type Revision, splitRevisionsAndPaths, walkTipsOf } from '../history/arguments.ts';
import { resolveCommit, resolveRevision } from '../history/resolve.ts';
import { listCommits } from '../history/walk.ts';
import { type BlameColumns, formatColumns, formatPorcelain } from '../print/blame.ts';
import { defineGitCommand, UsageError } from '../repository/command.ts';
import { approximateSeconds } from '../repository/dates/approximate.ts';
import { parseDateMode } from '../repository/dates/format.ts';
import { localTimestamp } from '../repository/dates/parse.ts';
import type { Git } from '../repository/invocation.ts';
import { Mailmap } from '../repository/mailmap.ts';
import { readMergeHeads } from '../repository/operation.ts';
import { describeOutside, pathFromTop } from '../repository/pathspec.ts';
import { fatal } from '../store/failure.ts';
import { type Commit, type Oid, ZERO_OID } from '../store/objects/format.ts';
import { buildTree } from '../store/objects/trees.ts';

const DEFAULT_MOVE_SCORE = 20;
const DEFAULT_COPY_SCORE = 40;

/** The file comes last, but `git blame FILE REV` and `git blame -- FILE REV` are understood too. */
async function splitOperands(
  git: Git,
  { operands, separator }: ParsedOptions,
): Promise<{ name: string; words: string[] }> {
  const [first, second = ''] = operands;
  const isPair = operands.length === 2;
  const isSwapped =
    isPair && (separator === undefined ? await resolveRevision(git, second, { quiet: true }) : separator === 0);
  const name = isSwapped ? first : operands.at(-1);
  if (name === undefined || !(isSwapped || separator === undefined || separator === operands.length - 1))
    throw new UsageError();
  return { name, words: isSwapped ? [second] : operands.slice(0, -1) };
}

/** The work tree's file, as a commit that is not made yet. */
async function uncommittedVersion({ repo, host, env }: Git, path: string): Promise<Version> {
  const head = await repo.headCommit();
  if (!head) throw fatal('no such ref: HEAD');
  const index = await repo.readIndex();
  const isCommitted = await findFile(repo, head.tree, path);
  if (!isCommitted && !index.has(path)) throw fatal(`no such path '${path}' in HEAD`);
  const file = await readWorkFile(repo, path, index.get(path));
  if (!file)
    throw fatal(
      `Cannot lstat '${path}': ${isBehindFile(repo, path) ? 'Not a directory' : 'No such file or directory'}`,
    );
  const nobody = { name: 'Not Committed Yet', email: 'not.committed.yet', ...localTimestamp(host.now(), env) };
  const commit: Commit = {
    oid: ZERO_OID,
    // Only a staged rename needs a tree, to be traced through.
    tree: isCommitted ? head.tree : await buildTree(repo.objects, index.files()),
    parents: [head.oid, ...readMergeHeads(repo)],
    author: nobody,
    committer: nobody,
    message: `Version of ${path} from ${path}\n`,
  };
  return { commit, file: { ...file, path } };
}

async function startingVersion(git: Git, revisions: readonly Revision[], path: string): Promise<Version> {
  const { repo } = git;
  const [first, second] = revisions.filter(({ excluded }) => !excluded);
  const tip = first ?? (repo.isBare ? { name: 'HEAD', oid: repo.head() ?? ZERO_OID } : undefined);
  if (!tip) return uncommittedVersion(git, path);
  if (second) throw fatal(`More than one commit to dig from ${second.name} and ${tip.name}?`);
  const oid = await repo.objects.peel(tip.oid, 'commit');
  if (!oid) throw fatal(`Non commit ${tip.name}?`);
  const commit = await repo.objects.readCommit(oid);
  const file = await findFile(repo, commit.tree, path);
  if (!file) throw fatal(`no such path ${path} in ${tip.name}`);
  return { commit, file };
}

async function readIgnoredCommits(git: Git, options: ParsedOptions): Promise<Set<Oid>> {
  const { repo, config, volume } = git;
  const words = options.values('ignoreRev');
  const files = [...config.getAll('blame.ignoreRevsFile'), ...options.values('ignoreRevsFile')];
  // An empty name forgets the files before it.
  for (const file of files.slice(files.lastIndexOf('') + 1)) {
    const text = volume.findText(joinPath(repo.workTree ?? repo.gitDir, file));
    if (text === undefined) throw fatal(`could not open object name list: ${file}`);
    for (const line of text
      .split('\n')
      .map((each) => each.replace(/#.*/, '').trim())
      .filter(Boolean)) {
      if (!/^[0-9a-f]{40}$/i.test(line)) throw fatal(`invalid object name: ${line}`);
      if (repo.objects.has(line)) words.push(line);
    }
  }
  const ignored = new Set<Oid>();
  for (const word of words) {
    const oid = await resolveCommit(git, word, { quiet: true });
    if (!oid) throw fatal(`cannot find revision ${word} to ignore`);
    ignored.add(oid);
  }
  return ignored;
}

async function readRules(git: Git, options: ParsedOptions, excluded: readonly Oid[]): Promise<BlameRules> {
  const hidden = new Set((await listCommits(git.repo, { include: excluded })).map(({ oid }) => oid));
  const date = options.value('since');
  const since = date === undefined ? 0 : approximateSeconds(date, git);
  const showsRoot = options.flag('root') ?? git.config.getBoolean('blame.showRoot');
  return {
    firstParent: options.has('firstParent'),
    algorithm: options.has('minimal') ? 'minimal' : 'myers',
    ignoreWhitespace: options.has('ignoreSpace') ? 'all' : undefined,
    moveScore: options.last('moves', 'copies') && (Number(options.value('moves')) || DEFAULT_MOVE_SCORE),
    copyScore: options.last('copies') && (Number(options.values('copies').at(-1)) || DEFAULT_COPY_SCORE),
    ignored: await readIgnoredCommits(git, options),
    copyEffort: options.count('copies'),
    isBoundary: ({ oid, parents, committer }) =>
      hidden.has(oid) || committer.seconds < since || !(parents.length || showsRoot),
  };
}

function readColumns({ config }: Git, options: ParsedOptions): BlameColumns {
  const digits = options.has('long') || options.flag('abbrev') === false ? '40' : options.value('abbrev');
  return {
    date: parseDateMode(options.has('rawTime') ? 'raw' : (options.value('date') ?? config.get('blame.date') ?? 'iso')),
    idLength: digits === undefined ? undefined : Math.min(40, Math.max(4, Number(digits) || 40) + 1),
    blanksBoundaries: options.has('blank') || config.getBoolean('blame.blankBoundary') === true,
    showsPath: options.has('showName'),
    showsNumber: options.has('showNumber'),
    showsEmail: options.flag('email') ?? config.getBoolean('blame.showEmail') === true,
    hidesAuthor: options.has('suppress'),
    annotates: options.has('annotate'),
  };
}

export default defineGitCommand({
  summary: 'Show which commit last changed each line of a file',
  usage: ['git blame [<options>] [<rev-opts>] [<rev>] [--] <file>'],
  needs: 'repository',
  options: {
    lines: ['-L <range>', 'only these lines: START,END or :FUNCTION'],
    ignoreSpace: ['-w', 'ignore changes of whitespace'],
    moves: ['-M[<score>]', 'follow lines that moved within the file'],
    copies: ['-C[<score>]', 'follow lines that came from other files; repeat it to search more widely'],
    ignoreRev: ['--ignore-rev <rev>', 'look past this commit'],
    ignoreRevsFile: ['--ignore-revs-file <file>', 'look past the commits that the file lists'],
    minimal: ['--minimal', 'search longer for the smallest diff'],
    firstParent: ['--first-parent', 'blame merges for what they brought in'],
    since: ['--since, --after <date>', 'look no further back than this'],
    root: ['--root', 'do not mark the first commit with ^'],
    blank: ['-b', 'leave out the ids of boundary commits'],
    suppress: ['-s', 'leave out authors and dates'],
    email: ['-e, --show-email', 'show addresses instead of names'],
    showName: ['-f, --show-name', 'show the name that the file had'],
    showNumber: ['-n, --show-number', 'show the number that the line had'],
    long: ['-l', 'show whole ids'],
    abbrev: ['--abbrev[=<n>]', 'shorten ids to <n> digits'],
    date: ['--date <format>', 'write dates in this format'],
    rawTime: ['-t', 'write dates as seconds'],
    annotate: ['-c', 'put tabs between the columns'],
    porcelain: ['-p, --porcelain', 'write for programs to read'],
    linePorcelain: ['--line-porcelain', 'the same, describing the commit on every line'],
  },
  lacking: `--incremental --show-stats --progress --score-debug --color-lines
    --color-by-age -S --contents --reverse --encoding`,
  operands: ['path'],
  async run(git, options) {
    const { repo } = git;
    const { name, words } = await splitOperands(git, options);
    const path = pathFromTop(repo, name);
    if (path === undefined) throw fatal(describeOutside(repo, name));
    const { revisions } = await splitRevisionsAndPaths(git, { operands: words, separator: words.length });
    const columns = readColumns(git, options);
    const start = await startingVersion(git, revisions, path);
    const text = await readLines(repo, start.file);
    const asked = options.values('lines');
    const ranges = asked.length ? parseLineRanges(repo, asked, path, text) : [{ start: 0, end: text.length }];
    if (!ranges) throw new UsageError();
    const rules = await readRules(git, options, (await walkTipsOf(git, revisions)).exclude);
    const lines = await blameLines(git, start, ranges, rules);
    const report = { git, mailmap: new Mailmap(repo), path, text, lines, isBoundary: rules.isBoundary };
    const isPorcelain = options.last('porcelain', 'linePorcelain');
    git.stdout.write(
      isPorcelain ? formatPorcelain(report, options.has('linePorcelain')) : formatColumns(report, columns),
    );
  },
});
