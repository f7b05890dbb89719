import { attempt, FsError } from '../../fs/errors.ts';
import { joinPath } from '../../fs/path.ts';
import type { ParsedOptions } from '../../shell/options.ts';
import { diffTrees } from '../changes/diff/changes.ts';
import { type DiffFormat, type DiffSettings, defaultDiffSettings } from '../changes/diff/settings.ts';
import { type Revision, splitRevisionsAndPaths, walkTipsOf } from '../history/arguments.ts';
import { listCommits } from '../history/walk.ts';
import { DIFF_LACKING, DIFF_OPTIONS, readDiffSettings, requestedFormats } from '../print/diff/options.ts';
import { sanitizeSubject } from '../print/log/placeholders.ts';
import { composeCoverLetter, composePatchMail, MAIL_WIDTH, type MailStyle } from '../print/mail/compose.ts';
import { defineGitCommand } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import { type Pathspec, parsePathspec } from '../repository/pathspec.ts';
import { GIT_VERSION } from '../repository/version.ts';
import { failure, fatal } from '../store/failure.ts';
import type { Commit } from '../store/objects/format.ts';

// Here these letters mean something else.
const { patch: _patch, noPatch: _noPatch, quiet: _quiet, ...SHARED_OPTIONS } = DIFF_OPTIONS;

const OPTIONS = {
  count: ['-<n>, --max-count <n>', 'take only the newest <n> commits'],
  root: ['--root', 'take every commit up to the one named'],
  folder: ['-o, --output-directory <folder>', 'write the files there'],
  stdout: ['--stdout', 'print the mails instead'],
  numbered: ['-n, --numbered', 'write [PATCH n/m] even for one patch'],
  unnumbered: ['-N, --no-numbered', 'write [PATCH] even for several'],
  startNumber: ['--start-number <n>', 'count from <n>'],
  numberedFiles: ['--numbered-files', 'name the files by number alone'],
  suffix: ['--suffix <suffix>', 'end file names with this instead of .patch'],
  subjectPrefix: ['--subject-prefix <prefix>', 'write this instead of PATCH'],
  rfc: ['--rfc', 'write RFC PATCH'],
  reroll: ['-v, --reroll-count <n>', 'mark the series as its <n>th version'],
  keepSubject: ['-k, --keep-subject', 'add nothing to the subjects'],
  signoff: ['-s, --signoff', 'add a Signed-off-by line'],
  coverLetter: ['--cover-letter', 'write an introduction to the series too'],
  noStat: ['-p, --no-stat', 'leave out the chart of changes'],
  to: ['--to <address>', 'add a To: header'],
  cc: ['--cc <address>', 'add a Cc: header'],
  header: ['--add-header <header>', 'add any other header'],
  signature: ['--signature <text>', "end each mail with this instead of git's version"],
  zeroCommit: ['--zero-commit', 'write zeros for the ids of the commits'],
  terse: ['-q, --quiet', 'do not print the names of the files'],
  ...SHARED_OPTIONS,
} as const;

type Options = ParsedOptions<keyof typeof OPTIONS>;

const MAX_FILE_NAME = 63;

function readNumber(options: Options, key: 'count' | 'startNumber'): number | undefined {
  const value = options.value(key);
  if (value === undefined || /^\d+$/.test(value)) return value === undefined ? undefined : Number(value);
  throw key === 'count'
    ? fatal(`'${value}': not an integer`)
    : failure("option `start-number' expects a numerical value", 129);
}

function readSettings(git: Git, options: Options): DiffSettings {
  const diffOptions = options as ParsedOptions;
  const asked = requestedFormats(diffOptions)?.filter((format) => format !== 'patch') ?? [];
  const senseless = asked.find((format) => format === 'check' || format.startsWith('name-'));
  if (senseless) throw fatal(`--${senseless} does not make sense`);
  const usual: DiffFormat[] = asked.length || options.has('noStat') ? asked : ['stat', 'summary'];
  const base = defaultDiffSettings(git, { color: false, textconv: false, binary: true, stat: { width: MAIL_WIDTH } });
  return { ...readDiffSettings(git, diffOptions, base), formats: [...usual, 'patch'] };
}

function readStyle(git: Git, options: Options, pathspec: Pathspec): MailStyle {
  const { config } = git;
  const addresses = (key: 'to' | 'cc', name: string): string[] => {
    const list = [...config.getAll(`format.${key}`), ...options.values(key)];
    return list.length ? [`${name}: ${list.join(',\n    ')}`] : [];
  };
  const headers = [
    ...config.getAll('format.headers'),
    ...options.values('header'),
    ...addresses('to', 'To'),
    ...addresses('cc', 'Cc'),
  ];
  const signature = options.value('signature') ?? config.get('format.signature') ?? GIT_VERSION;
  return {
    settings: readSettings(git, options),
    pathspec,
    extraHeaders: headers.map((header) => `${header.trimEnd()}\n`).join(''),
    signature: options.flag('signature') === false ? '' : signature,
    signsOff: options.flag('signoff') ?? config.getBoolean('format.signOff') ?? false,
    hidesIds: options.has('zeroCommit'),
  };
}

/** Oldest first. A lone revision means the commits since it, unless they are counted or go back to the root. */
async function listSeries(
  git: Git,
  options: Options,
  revisions: readonly Revision[],
  pathspec: Pathspec,
): Promise<Commit[]> {
  const { repo } = git;
  const maxCount = readNumber(options, 'count');
  const head = repo.head();
  if (!head && revisions.length === 0)
    throw fatal(`your current branch '${repo.currentBranch()}' does not have any commits yet`);
  const tips = revisions.length ? await walkTipsOf(git, revisions) : { include: head ? [head] : [], exclude: [] };
  const isSince = revisions.length <= 1 && maxCount === undefined && !options.has('root');
  const ends = isSince ? { include: head ? [head] : [], exclude: [...tips.include, ...tips.exclude] } : tips;
  const differs = async (parent: Commit | undefined, commit: Commit): Promise<boolean> =>
    (await diffTrees(repo, parent?.tree, commit.tree, pathspec)).length > 0;
  const pause = (): Promise<void> => git.process.yieldTurn();
  return listCommits(repo, {
    ...ends,
    maxCount,
    maxParents: 1,
    reverse: true,
    pause,
    ...(!pathspec.isEmpty && { differs }),
  });
}

/** Gives the start of the subject of mail number `n`. */
function tagger(git: Git, options: Options, last: number | undefined): (n: number) => string {
  if (options.has('keepSubject')) {
    if (options.has('numbered')) throw fatal("options '-n' and '-k' cannot be used together");
    if (options.last('subjectPrefix', 'rfc'))
      throw fatal("options '--subject-prefix/--rfc' and '-k' cannot be used together");
    return () => '';
  }
  const named = options.last('subjectPrefix', 'rfc') === 'rfc' ? 'RFC PATCH' : options.value('subjectPrefix');
  const reroll = options.value('reroll');
  const prefix = (named ?? git.config.get('format.subjectPrefix') ?? 'PATCH') + (reroll ? ` v${reroll}` : '');
  return (n) => {
    const words = [prefix, last ? `${`${n}`.padStart(`${last}`.length, '0')}/${last}` : ''].filter(Boolean);
    return words.length ? `[${words.join(' ')}] ` : '';
  };
}

function fileNameOf(git: Git, options: Options, n: number, subject: string): string {
  if (options.has('numberedFiles')) return `${n}`;
  const suffix = options.value('suffix') ?? git.config.get('format.suffix') ?? '.patch';
  const reroll = options.value('reroll');
  const stem = `${reroll ? `${sanitizeSubject(`v${reroll}`)}-` : ''}${`${n}`.padStart(4, '0')}-${sanitizeSubject(subject)}`;
  return stem.slice(0, Math.max(0, MAX_FILE_NAME - suffix.length)) + suffix;
}

function prepareFolder(git: Git, options: Options): string {
  const folder = options.value('folder') ?? git.config.get('format.outputDirectory') ?? '';
  const made = attempt(() => git.volume.makeDirectories(git.resolvePath(folder)));
  if (made instanceof FsError) throw fatal(`could not create directory '${folder}': ${made.message}`);
  return folder;
}

export default defineGitCommand({
  summary: 'Write commits as mails that git am can apply',
  usage: ['git format-patch [<options>] [<since> | <revision-range>]'],
  needs: 'repository',
  options: OPTIONS,
  lacking: `${DIFF_LACKING} --attach --inline --thread --in-reply-to --ignore-if-in-upstream --base --from --notes --interdiff
    --range-diff --creation-factor --progress --signature-file --cover-from-description --filename-max-length --always
    --encode-email-headers --force-in-body-from --author --since --until --all`,
  exactNames: true,
  operands: ['revision'],
  describeOptionError: ({ problem, word }) =>
    problem === 'unknown' ? fatal(`unrecognized argument: ${word}`) : undefined,
  async run(git, options) {
    const { revisions, paths } = await splitRevisionsAndPaths(git, options);
    const style = readStyle(git, options, parsePathspec(git.repo, paths));
    const [place, rival] = (['stdout', 'output', 'folder'] as const).filter((key) => options.has(key));
    if (rival)
      throw fatal(
        `options '--${place}' and '--${rival === 'folder' ? 'output-directory' : rival}' cannot be used together`,
      );
    const folder = place === 'stdout' || place === 'output' ? undefined : prepareFolder(git, options);
    const commits = await listSeries(git, options, revisions, style.pathspec);
    const first = readNumber(options, 'startNumber') ?? 1;
    const hasCover = options.has('coverLetter') && commits.length > 0;
    const numbering =
      options.last('numbered', 'unnumbered') ?? (commits.length > 1 || hasCover ? 'numbered' : undefined);
    const tagOf = tagger(git, options, numbering === 'numbered' ? first + commits.length - 1 : undefined);
    let mailbox = '';
    const deliver = (n: number, subject: string, mail: string): void => {
      if (folder === undefined) mailbox += mail;
      else {
        const name = joinPath(folder, fileNameOf(git, options, n, subject));
        git.volume.writeFile(git.resolvePath(name), mail);
        if (!options.has('terse')) git.print(name);
      }
    };
    if (hasCover) deliver(0, 'cover-letter', await composeCoverLetter(git, commits, tagOf(0), style));
    let follows = false;
    for (const [i, commit] of commits.entries()) {
      const mail = await composePatchMail(git, commit, tagOf(first + i), style);
      deliver(first + i, commit.message.trimStart().split('\n', 1)[0] ?? '', follows && mail ? `\n${mail}` : mail);
      follows ||= folder === undefined && mail !== '';
    }
    if (style.settings.outputFile) git.volume.writeFile(git.resolvePath(style.settings.outputFile), mailbox);
    else git.stdout.write(mailbox);
  },
});
