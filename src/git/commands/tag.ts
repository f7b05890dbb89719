import { attempt, FsError } from '../../fs/errors.ts';
import { CommandFailure } from '../../shell/command.ts';
import type { ParsedOptions } from '../../shell/options.ts';
import { resolveRevision } from '../history/resolve.ts';
import { printInColumns } from '../print/columns.ts';
import { compileRefFormat } from '../print/refs/format.ts';
import { colorChoiceOf, filterFlagOf, LISTING_OPTIONS, selectRefs } from '../print/refs/listing.ts';
import { wantsColor } from '../repository/color.ts';
import { defineGitCommand, UsageError } from '../repository/command.ts';
import { formatDate } from '../repository/dates/format.ts';
import { launchEditor } from '../repository/editor.ts';
import { signatureOf } from '../repository/identity.ts';
import type { Git } from '../repository/invocation.ts';
import { commentOut, stripSpace, subjectOf } from '../repository/message/message.ts';
import { deleteTogether } from '../repository/refs/guard.ts';
import { failure, fatal } from '../store/failure.ts';
import type { Oid } from '../store/objects/format.ts';
import { isValidRefName, prettyRefName } from '../store/refs/names.ts';
import { wildmatch } from '../store/wildmatch.ts';

const OPTIONS = {
  annotate: ['-a, --annotate', 'make a tag with a message, an author and a date'],
  message: ['-m, --message <message>', 'the message of an annotated tag'],
  file: ['-F, --file <file>', 'take the message from a file'],
  edit: ['-e, --edit', 'edit the message'],
  cleanup: ['--cleanup <mode>', 'how to tidy the message: strip, whitespace or verbatim'],
  force: ['-f, --force', 'replace a tag of the same name'],
  createReflog: ['--create-reflog', 'keep a reflog for the tag'],
  delete: ['-d, --delete', 'delete tags'],
  list: ['-l, --list', 'list tags, or those that match a pattern'],
  lines: ['-n[<n>]', 'list with this many lines of each message'],
  column: ['--column[=<style>]', 'list in columns'],
  ...LISTING_OPTIONS,
} as const;

type Options = ParsedOptions<keyof typeof OPTIONS>;

const tagRef = (name: string): string => `refs/tags/${name}`;
const isAnnotated = (options: Options): boolean => options.last('annotate', 'message', 'file') !== undefined;

async function listTags(git: Git, options: Options): Promise<void> {
  const lines = options.has('lines') ? (options.value('lines') ?? '1') : '0';
  if (!/^\d+$/.test(lines)) throw failure("switch `n' expects a numerical value", 129);
  if (Number(lines) && options.has('column')) throw fatal("options '--column' and '-n' cannot be used together");
  const ignoreCase = options.has('ignoreCase');
  const patterns = options.operands.length ? options.operands : ['*'];
  const matching = git.repo.refs
    .list('refs/tags/')
    .filter(({ name }) => patterns.some((pattern) => wildmatch(pattern, prettyRefName(name), { ignoreCase })));
  const usual = Number(lines)
    ? `%(align:15)%(refname:lstrip=2)%(end) %(contents:lines=${lines})`
    : '%(refname:lstrip=2)';
  const format = compileRefFormat(git, options.value('format') ?? usual, wantsColor(git, 'ui', colorChoiceOf(options)));
  const items = await Promise.all((await selectRefs(git, matching, options, 'tag.sort')).map(format));
  if (Number(lines)) for (const item of items) git.print(item);
  else printInColumns(git, items, 'tag', options);
}

function deleteTags(git: Git, names: readonly string[]): number {
  const tags = names.map((name) => ({ name, oid: git.repo.refs.resolve(tagRef(name)) }));
  for (const { name, oid } of tags) if (!oid) git.error(`tag '${name}' not found.`);
  if (
    !deleteTogether(
      git,
      tags.flatMap(({ name, oid }) => (oid ? tagRef(name) : [])),
    )
  )
    return 1;
  for (const { name, oid } of tags) if (oid) git.print(`Deleted tag '${name}' (was ${git.repo.abbreviate(oid)})`);
  return tags.every(({ oid }) => oid) ? 0 : 1;
}

async function givenMessage(git: Git, options: Options): Promise<string | undefined> {
  const file = options.value('file');
  if (file === undefined) return options.has('message') ? options.values('message').join('\n\n') : undefined;
  if (options.has('message')) throw fatal("options '-F' and '-m' cannot be used together");
  const text = file === '-' ? await git.stdin.readText() : attempt(() => git.volume.readText(git.resolvePath(file)));
  if (text instanceof FsError) throw fatal(`could not open or read '${file}': ${text.message}`);
  return text;
}

async function editMessage(git: Git, name: string, draft: string | undefined, strips: boolean): Promise<string> {
  const { repo, commentChar } = git;
  const fate = strips ? 'ignored.' : 'kept; you may remove them yourself if you want to.';
  const help = `\nWrite a message for tag:\n  ${name}\nLines starting with '${commentChar}' will be ${fate}\n`;
  repo.writeState('TAG_EDITMSG', draft ?? `\n${commentOut(help, commentChar)}`);
  const edited = await launchEditor(git, repo.statePath('TAG_EDITMSG'));
  if (edited === undefined) throw new CommandFailure('Please supply the message using either -m or -F option.');
  return edited;
}

async function composeMessage(git: Git, options: Options, name: string, given: string | undefined): Promise<string> {
  const { repo } = git;
  const cleanup = options.value('cleanup') ?? 'strip';
  if (!/^(strip|whitespace|verbatim)$/.test(cleanup)) throw fatal(`Invalid cleanup mode ${cleanup}`);
  let text = given;
  if (text === undefined || options.has('edit')) {
    const old = repo.refs.resolve(tagRef(name));
    const oldMessage =
      old && (await repo.objects.read(old)).type === 'tag' ? (await repo.objects.readTag(old)).message : old && '';
    text = await editMessage(git, name, given ?? oldMessage, cleanup === 'strip');
  }
  const message = cleanup === 'verbatim' ? text : stripSpace(text, cleanup === 'strip' ? git.commentChar : undefined);
  if (given === undefined && message === '') throw fatal('no tag message?');
  repo.removeState('TAG_EDITMSG');
  return message;
}

async function describeTagging(git: Git, oid: Oid): Promise<string> {
  const { repo } = git;
  const type = (await repo.objects.find(oid))?.type;
  const commit = type === 'commit' ? await repo.objects.readCommit(oid) : undefined;
  const about = commit
    ? `${subjectOf(commit)}, ${formatDate({ ...commit.committer, zone: '+0000' }, 'short', git)}`
    : `${type === 'tag' ? 'other tag' : type} object`;
  return `tag: tagging ${repo.abbreviate(oid)} (${about})`;
}

async function createTag(git: Git, options: Options): Promise<void> {
  const { repo } = git;
  const [name = '', target = 'HEAD', extra] = options.operands;
  const given = await givenMessage(git, options);
  if (extra !== undefined) throw fatal('too many arguments');
  const object = await resolveRevision(git, target);
  if (!object) throw fatal(`Failed to resolve '${target}' as a valid ref.`);
  if (name.startsWith('-') || !isValidRefName(tagRef(name))) throw fatal(`'${name}' is not a valid tag name.`);
  const old = repo.refs.resolve(tagRef(name));
  if (old && !options.has('force')) throw fatal(`tag '${name}' already exists`);
  const { type } = await repo.objects.read(object);
  let oid = object;
  if (isAnnotated(options)) {
    const advice = `You have created a nested tag. The object referred to by your new tag is
already a tag. If you meant to tag the object that it points to, use:

\tgit tag -f ${name} ${target}^{}
Disable this message with "git config advice.nestedTag false"`;
    if (type === 'tag') git.hint(advice, 'nestedTag');
    const tagger = signatureOf(git, 'committer');
    oid = await repo.objects.writeTag({
      object,
      type,
      name,
      tagger,
      message: await composeMessage(git, options, name, given),
    });
  }
  repo.refs.update(tagRef(name), oid, await describeTagging(git, object), { createLog: options.has('createReflog') });
  if (old && old !== oid) git.print(`Updated tag '${name}' (was ${repo.abbreviate(old)})`);
}

export default defineGitCommand({
  summary: 'List, make or delete tags',
  usage: [
    'git tag [-a] [-f] [-m <msg> | -F <file>] <tagname> [<commit>]',
    'git tag -d <tagname>...',
    'git tag [-n[<num>]] [--contains <commit>] [--sort=<key>] -l [<pattern>...]',
  ],
  needs: 'repository',
  options: OPTIONS,
  lacking: '-s --sign -u --local-user -v --verify',
  operands: ['tag', 'revision'],
  async run(git, options) {
    const [first, second] = options.given.filter(({ key }) => key === 'delete' || key === 'list');
    if (first && second && first.key !== second.key) {
      const later = second.flag.startsWith('--')
        ? `option \`${second.flag.slice(2)}'`
        : `switch \`${second.flag.slice(1)}'`;
      throw failure(`${later} is incompatible with --${first.key}`, 129);
    }
    const listOnly = options.has('lines') ? '-n' : filterFlagOf(options);
    const action = first?.key ?? (listOnly || !options.operands.length ? 'list' : 'create');
    if (action !== 'create' && (isAnnotated(options) || options.has('force'))) throw new UsageError();
    if (action === 'delete' && listOnly) throw fatal(`the '${listOnly}' option is only allowed in list mode`);
    if (action === 'delete') return deleteTags(git, options.operands);
    await (action === 'list' ? listTags : createTag)(git, options);
    return 0;
  },
});
