import { attempt, FsError } from '../../../fs/errors.ts';
import type { Git } from '../../repository/invocation.ts';
import { splitMessage, stripSpace, subjectOf } from '../../repository/message/message.ts';
import { appendSignoff, appendTrailer } from '../../repository/message/trailers.ts';
import { fatal } from '../../store/failure.ts';
import { type CommitRequest, type Fixup, lookUpCommit } from './request.ts';

/** The message before any hook or editor has seen it. */
export interface Draft {
  readonly text: string;
  /** Where it came from, as the prepare-commit-msg hook is told. */
  readonly source: readonly string[];
  /** The template's own text, when the draft began as one. */
  readonly template?: string;
}

function readNamedFile(git: Git, name: string, describe: string): string {
  const text = attempt(() => git.volume.readText(git.resolvePath(name)));
  if (text instanceof FsError) throw fatal(`could not read ${describe}'${name}': ${text.message}`);
  return text;
}

async function readMessageFile(git: Git, name: string): Promise<string> {
  if (name !== '-') return readNamedFile(git, name, 'log file ');
  if (git.stdin.isTerminal) git.tell('(reading log message from standard input)');
  return git.stdin.readText();
}

async function fixupText(git: Git, { kind, target }: Fixup, typed: string | undefined): Promise<string> {
  const { message } = await lookUpCommit(git, target);
  const { subject, body } = splitMessage(message);
  if (kind === 'fixup') return `fixup! ${subject}\n\n${typed ?? ''}`;
  if (typed !== undefined) throw fatal(`options '-m' and '--fixup:${kind}' cannot be used together`);
  return `amend! ${subject}\n\n${subject.startsWith('amend!') ? body : message}`;
}

function readTemplate(git: Git, { options }: CommitRequest): string | undefined {
  const given = options.value('template');
  if (given !== undefined) return readNamedFile(git, given, '');
  const configured = git.config.getPath('commit.template');
  if (!configured) return undefined;
  const text = attempt(() => git.volume.readText(git.repo.workPath(configured)));
  if (text instanceof FsError) throw fatal(`could not read '${configured}': ${text.message}`);
  return text;
}

async function findStartingText(git: Git, request: CommitRequest): Promise<Draft> {
  const { options, fixup, reused, concluding } = request;
  const paragraphs = options.values('message').map((text) => (text === '' || text.endsWith('\n') ? text : `${text}\n`));
  const typed = paragraphs.length ? paragraphs.reduce((all, next) => (all ? `${all}\n${next}` : next)) : undefined;
  const file = options.value('file');
  if (fixup) return { text: await fixupText(git, fixup, typed), source: ['message'] };
  if (typed !== undefined) return { text: typed, source: ['message'] };
  if (file !== undefined) return { text: await readMessageFile(git, file), source: ['message'] };
  if (reused) return { text: reused.commit.message.replace(/^(?:[ \t]*\n)+/, ''), source: ['commit', reused.name] };
  const [squashed, merged] = [git.repo.readState('SQUASH_MSG'), git.repo.readState('MERGE_MSG')];
  if (squashed !== undefined) return { text: squashed + (merged ?? ''), source: ['squash'] };
  if (merged !== undefined) return { text: merged, source: ['merge'] };
  const template = readTemplate(git, request);
  if (template !== undefined) return { text: template, source: ['template'], template };
  return { text: '', source: concluding === 'merge' ? ['merge'] : concluding ? ['commit', 'CHERRY_PICK_HEAD'] : [] };
}

async function squashHeading(git: Git, { options, reused }: CommitRequest): Promise<string> {
  const target = options.value('squash');
  if (target === undefined) return '';
  return target === reused?.name ? 'squash! ' : `squash! ${subjectOf(await lookUpCommit(git, target))}\n\n`;
}

export async function draftMessage(git: Git, request: CommitRequest): Promise<Draft> {
  const { options, cleanup } = request;
  const heading = await squashHeading(git, request);
  const start = await findStartingText(git, request);
  let text = heading + start.text;
  if (cleanup !== 'verbatim' && start.template === undefined) text = stripSpace(text);
  if (options.has('signoff')) text = appendSignoff(git, text);
  for (const trailer of options.values('trailer')) {
    const [, key = '', value = ''] = /^([^=:]*)[=:]?(.*)/s.exec(trailer) ?? [];
    text = appendTrailer(text, `${key.trim()}: ${value.trim()}`, git.commentChar);
  }
  return { ...start, text, source: heading ? ['message', ''] : start.source };
}
