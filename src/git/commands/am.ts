import { attempt, FsError } from '../../fs/errors.ts';
import { CommandFailure } from '../../shell/command.ts';
import type { ParsedOptions } from '../../shell/options.ts';
import { MATCHING_OPTIONS } from '../changes/patch/options.ts';
import { MailApplier, type RunSettings } from '../operations/mail/applier.ts';
import { AM_FOLDER, type AmSettings, MailQueue, mailName } from '../operations/mail/queue.ts';
import { looksLikeMail, splitMailbox } from '../operations/mail/read.ts';
import { defineGitCommand } from '../repository/command.ts';
import { signatureOf } from '../repository/identity.ts';
import type { Git } from '../repository/invocation.ts';
import { failure, fatal, notInPlayground } from '../store/failure.ts';

const OPTIONS = {
  threeWay: ['-3, --3way', 'fall back on a merge when a patch does not apply'],
  quiet: ['-q, --quiet', 'report only trouble'],
  signoff: ['-s, --signoff', 'add a Signed-off-by line'],
  keep: ['-k, --keep', 'keep the subject as it is'],
  keepNonPatch: ['--keep-non-patch', 'drop only the bracketed words that say PATCH'],
  keepCr: ['--keep-cr', 'keep the carriage returns at the ends of lines'],
  scissors: ['-c, --scissors', 'drop all that comes before a -- >8 -- line'],
  messageId: ['-m, --message-id', "add the mail's id to the commit message"],
  utf8: ['-u, --utf8', 'store messages as UTF-8 (the default)'],
  empty: ['--empty <action>', 'for a mail without a patch: stop, drop or keep'],
  committerDate: ['--committer-date-is-author-date', "use the mail's date as the commit date too"],
  ignoreDate: ['--ignore-date', 'use the present as the author date'],
  ...MATCHING_OPTIONS,
  continue: ['-r, --continue, --resolved', 'commit what is staged for the failed patch, and go on'],
  skip: ['--skip', 'leave out the failed patch, and go on'],
  abort: ['--abort', 'go back to how things were before git am'],
  quit: ['--quit', 'stop here, and keep the commits made so far'],
  allowEmpty: ['--allow-empty', 'commit a mail without a patch, and go on'],
  show: ['--show-current-patch[=<part>]', 'print the failed mail (raw) or its patch (diff)'],
} as const;

type Options = ParsedOptions<keyof typeof OPTIONS>;

const ACTIONS = ['continue', 'skip', 'abort', 'quit', 'allowEmpty', 'show'] as const;

function readNewSettings({ config }: Git, options: Options): AmSettings {
  const passedOn = options.given.filter(({ key }) => key in MATCHING_OPTIONS);
  const keeps = options.last('keep', 'keepNonPatch');
  return {
    threeWay: config.getBoolean('am.threeWay') ?? false,
    quiet: false,
    signsOff: false,
    scissors: options.flag('scissors') ?? config.getBoolean('mailinfo.scissors') ?? false,
    addsMessageId: options.flag('messageId') ?? config.getBoolean('am.messageId') ?? false,
    keeps: keeps && (keeps === 'keep' ? 'all' : 'non-patch'),
    applyArgs: passedOn.flatMap(({ flag, value }) => (value === undefined ? flag : [flag, value])),
  };
}

/** The options that may also be given when going on. */
function readRunSettings(options: Options, stored: AmSettings): RunSettings {
  const onEmpty = options.value('empty') ?? 'stop';
  if (onEmpty !== 'stop' && onEmpty !== 'drop' && onEmpty !== 'keep')
    throw failure(`invalid value for '--empty': '${onEmpty}'`, 129);
  return {
    ...stored,
    threeWay: options.flag('threeWay') ?? stored.threeWay,
    quiet: options.flag('quiet') ?? stored.quiet,
    signsOff: options.flag('signoff') ?? stored.signsOff,
    onEmpty,
    ignoresDate: options.has('ignoreDate'),
    committerDateIsAuthorDate: options.has('committerDate'),
  };
}

/** A folder is a Maildir. */
async function readMailboxes(git: Git, name: string, isFirst: boolean): Promise<string[]> {
  if (name === '-') return [await git.stdin.readText()];
  const { volume } = git;
  const path = git.resolvePath(name);
  if (volume.isDirectory(path)) {
    const folders = [`${path}/cur`, `${path}/new`].filter((folder) => volume.isDirectory(folder));
    return folders.flatMap((folder) =>
      volume.list(folder).flatMap((file) => volume.findText(`${folder}/${file}`) ?? []),
    );
  }
  const text = attempt(() => volume.readText(path));
  const shown = name.startsWith('/') ? name : git.repo.prefix + name;
  if (text instanceof FsError) {
    if (isFirst) throw fatal(`could not open '${shown}' for reading: ${text.message}`);
    throw failure(`cannot stat ${shown}: ${text.message}\nfatal: Failed to split patches.`, 128);
  }
  if (isFirst && text.startsWith('# HG changeset patch')) throw notInPlayground('git am --patch-format=hg');
  if (isFirst && !looksLikeMail(text)) throw new CommandFailure('Patch format detection failed.', 128);
  return [text];
}

async function start(git: Git, options: Options, queue: MailQueue): Promise<void> {
  const { repo } = git;
  const settings = readRunSettings(options, readNewSettings(git, options));
  const keepsCr = options.flag('keepCr') ?? git.config.getBoolean('am.keepCr');
  const mailboxes: string[] = [];
  for (const [i, name] of (options.operands.length ? options.operands : ['-']).entries()) {
    mailboxes.push(...(await readMailboxes(git, name, i === 0)));
  }
  queue.create(
    mailboxes.flatMap((text) => splitMailbox(keepsCr ? text : text.replaceAll('\r\n', '\n'))),
    settings,
  );
  const head = repo.head();
  if (head) repo.refs.update('ORIG_HEAD', head, 'am');
  else repo.removeState('ORIG_HEAD');
  await new MailApplier(git, queue, settings).run();
}

function readAction(options: Options): (typeof ACTIONS)[number] | undefined {
  const part = options.value('show') ?? 'raw';
  if (part !== 'raw' && part !== 'diff') throw failure(`invalid value for '--show-current-patch': '${part}'`, 129);
  const given = options.given.filter(({ key }) => ACTIONS.some((action) => action === key));
  const rival = given.find(({ key }) => key !== given[0]?.key);
  if (rival) throw failure(`option \`${rival.flag.replace(/^-+/, '')}' is incompatible with ${given[0]?.flag}`, 129);
  return options.last(...ACTIONS);
}

export default defineGitCommand({
  summary: 'Make commits from the mails that git format-patch writes',
  usage: ['git am [<options>] [(<mbox> | <Maildir>)...]', 'git am [<options>] (--continue | --skip | --abort)'],
  needs: 'work-tree',
  options: OPTIONS,
  lacking: '-i --interactive --patch-format --quoted-cr --resolvemsg --rerere-autoupdate -S --gpg-sign --no-utf8',
  operands: ['path'],
  async run(git, options) {
    const { repo } = git;
    const action = readAction(options);
    const queue = new MailQueue(repo);
    const folder = repo.displayPath(repo.statePath(AM_FOLDER));
    signatureOf(repo, 'committer');
    if (!queue.exists) {
      if (!repo.hasState(AM_FOLDER)) {
        if (action) throw fatal('Resolve operation not in progress, we are not resuming.');
        return start(git, options, queue);
      }
      if (action === 'abort' || action === 'quit') return queue.destroy();
      throw fatal(`Stray ${folder} directory found.\nUse "git am --abort" to remove it.`);
    }
    if (options.operands.length || (!action && !git.stdin.isTerminal)) {
      throw fatal(`previous rebase directory ${folder} still exists but mbox given.`);
    }
    const applier = new MailApplier(git, queue, readRunSettings(options, queue.settings));
    if (action === 'show')
      git.stdout.write(queue.read(options.value('show') === 'diff' ? 'patch' : mailName(queue.next)));
    else if (action === 'quit') queue.destroy();
    else if (action === 'skip' || action === 'abort') await applier[action]();
    else await (action ? applier.resolve(action === 'allowEmpty') : applier.run(queue.has('final-commit')));
  },
});
