import { CommandFailure } from '../../shell/command.ts';
import type { OptionTable, ParsedOptions } from '../../shell/options.ts';
import { Capture } from '../../shell/streams.ts';
import { decode, encode } from '../../text/bytes.ts';
import { resolveRevision } from '../history/resolve.ts';
import { defineGitCommand, type GitCommand, runGitCommand, UsageError } from '../repository/command.ts';
import { launchEditor } from '../repository/editor.ts';
import { Git } from '../repository/invocation.ts';
import { commentOut, stripSpace } from '../repository/message/message.ts';
import { commitNotes, defaultNotesRef, fullNotesRef, type Notes, readNotes } from '../repository/notes.ts';
import { readNamedFile } from '../repository/plumbing.ts';
import { failure, fatal } from '../store/failure.ts';
import type { Oid } from '../store/objects/format.ts';

const FORCE = ['-f, --force', 'replace an existing note'] as const;
const TEXT_OPTIONS = {
  message: ['-m, --message <message>', 'a paragraph of the note'],
  file: ['-F, --file <file>', 'read the note from a file'],
  reuse: ['-C, --reuse-message <object>', 'take the note from a blob'],
  reedit: ['-c, --reedit-message <object>', 'take it from a blob and edit it'],
  allowEmpty: ['--allow-empty', 'keep a note without text'],
} as const;
const EDIT_FILE = 'NOTES_EDITMSG';

async function resolveTarget(git: Git, name = 'HEAD'): Promise<Oid> {
  const oid = await resolveRevision(git, name);
  if (!oid) throw fatal(`failed to resolve '${name}' as a valid ref.`);
  return oid;
}

async function textOf({ repo }: Git, blob: Oid | undefined): Promise<string> {
  return blob ? decode(await repo.objects.readBlob(blob)) : '';
}

function noteOf(notes: Notes, object: Oid): Oid {
  const note = notes.get(object);
  if (!note) throw failure(`no note found for object ${object}.`);
  return note;
}

/** Undefined when no option gives any. */
async function readGivenText(git: Git, options: ParsedOptions): Promise<string | undefined> {
  const parts: string[] = [];
  for (const { key, value = '' } of options.given) {
    if (key === 'message') parts.push(stripSpace(value));
    else if (key === 'reuse' || key === 'reedit') parts.push(await textOf(git, await resolveTarget(git, value)));
    else if (key === 'file') {
      const data = value === '-' ? await git.stdin.readAll() : readNamedFile(git, value);
      if (!data) throw fatal(`could not open or read '${value}': Is a directory`);
      parts.push(stripSpace(decode(data)));
    }
  }
  return parts.length ? parts.filter(Boolean).join('\n') : undefined;
}

async function editText(git: Git, object: Oid, draft: string): Promise<string> {
  const stdout = new Capture();
  await git.runGit(['show', '--stat', '--no-notes', object], { stdout });
  const comment = commentOut(`\nWrite/edit the notes for the following object:\n\n${stdout.text()}`, git.commentChar);
  git.repo.writeState(EDIT_FILE, `${draft}\n${comment}`);
  const text = await launchEditor(git, git.repo.statePath(EDIT_FILE));
  if (text === undefined) throw fatal('please supply the note contents using either -m or -F option');
  git.repo.removeState(EDIT_FILE);
  return stripSpace(text, git.commentChar);
}

function checkOverwrite(git: Git, options: ParsedOptions, verb: string, object: Oid): void {
  if (!options.has('force')) {
    throw failure(
      `Cannot ${verb} notes. Found existing notes for object ${object}. Use '-f' to overwrite existing notes`,
    );
  }
  git.tell(`Overwriting existing notes for object ${object}`);
}

function saveNotes({ repo }: Git, notes: Notes, how: 'added' | 'removed', verb: string): Promise<void> {
  return commitNotes(repo, defaultNotesRef(repo), notes, `Notes ${how} by 'git notes ${verb}'`);
}

async function writeNote(git: Git, notes: Notes, options: ParsedOptions, asked: string): Promise<void> {
  const object = await resolveTarget(git, options.operands[0]);
  const given = await readGivenText(git, options);
  const adds = asked === 'add' && notes.has(object);
  // Adding to an annotated object without a text means editing its note.
  const verb = adds && given === undefined && !options.has('force') ? 'edit' : asked;
  if (adds && verb === 'add') checkOverwrite(git, options, verb, object);
  const old = await textOf(git, notes.get(object));
  const draft = given ?? (verb === 'append' ? '' : old);
  const fresh = given === undefined || options.has('reedit') ? await editText(git, object, draft) : draft;
  const text = verb === 'append' ? [old, fresh].filter(Boolean).join('\n') : fresh;
  if (text || options.has('allowEmpty')) {
    notes.set(object, await git.repo.objects.write('blob', encode(text)));
    return saveNotes(git, notes, 'added', verb);
  }
  git.tell(`Removing note for object ${object}`);
  if (notes.delete(object)) await saveNotes(git, notes, 'removed', verb);
}

function defineVerb(
  usage: string,
  summary: string,
  options: OptionTable,
  maxOperands: number,
  run: (git: Git, notes: Notes, options: ParsedOptions) => Promise<void>,
): GitCommand {
  return defineGitCommand({
    summary,
    usage: [`git notes ${usage}`],
    needs: 'repository',
    options,
    operands: ['revision'],
    lacking: '--stdin --for-rewrite',
    async run(git, given) {
      if (given.operands.length > maxOperands) throw new UsageError('error: too many arguments');
      await run(git, await readNotes(git.repo, defaultNotesRef(git.repo)), given);
    },
  });
}

const defineWriter = (verb: string, summary: string, options: OptionTable): GitCommand =>
  defineVerb(`${verb} [<options>] [<object>]`, summary, options, 1, (git, notes, given) =>
    writeNote(git, notes, given, verb),
  );

async function listNotes(git: Git, notes: Notes, { operands: [name] }: ParsedOptions): Promise<void> {
  if (name !== undefined) git.print(noteOf(notes, await resolveTarget(git, name)));
  else for (const [object, note] of notes) git.print(`${note} ${object}`);
}

async function showNote(git: Git, notes: Notes, { operands: [name] }: ParsedOptions): Promise<void> {
  git.stdout.write(await textOf(git, noteOf(notes, await resolveTarget(git, name))));
}

async function copyNote(git: Git, notes: Notes, options: ParsedOptions): Promise<void> {
  const [source, target] = options.operands;
  if (source === undefined) throw new UsageError('error: too few arguments');
  const [from, to] = [await resolveTarget(git, source), await resolveTarget(git, target)];
  if (notes.has(to)) checkOverwrite(git, options, 'copy', to);
  const note = notes.get(from);
  if (!note) throw failure(`missing notes on source object ${from}. Cannot copy.`);
  await saveNotes(git, notes.set(to, note), 'added', 'copy');
}

async function removeNotes(git: Git, notes: Notes, options: ParsedOptions): Promise<void> {
  const outcomes: boolean[] = [];
  for (const name of options.operands.length ? options.operands : ['HEAD']) {
    const removed = notes.delete(await resolveTarget(git, name));
    git.tell(removed ? `Removing note for object ${name}` : `Object ${name} has no note`);
    outcomes.push(removed);
  }
  if (outcomes.includes(false) && !options.has('ignoreMissing')) throw new CommandFailure('');
  if (outcomes.includes(true)) await saveNotes(git, notes, 'removed', 'remove');
}

async function pruneNotes(git: Git, notes: Notes, options: ParsedOptions): Promise<void> {
  const gone = [...notes.keys()].filter((object) => !git.repo.objects.has(object));
  for (const object of gone) {
    if (options.last('dryRun', 'verbose')) git.print(object);
    notes.delete(object);
  }
  if (gone.length && !options.has('dryRun')) await saveNotes(git, notes, 'removed', 'prune');
}

const VERBS: Readonly<Record<string, GitCommand>> = {
  list: defineVerb('list [<object>]', 'List the notes and what they annotate', {}, 1, listNotes),
  add: defineWriter('add', 'Write a note', { ...TEXT_OPTIONS, force: FORCE }),
  append: defineWriter('append', 'Add a paragraph to a note', TEXT_OPTIONS),
  edit: defineWriter('edit', 'Edit a note', TEXT_OPTIONS),
  copy: defineVerb('copy [-f] <from> [<to>]', 'Give an object the note of another', { force: FORCE }, 2, copyNote),
  show: defineVerb('show [<object>]', 'Print a note', {}, 1, showNote),
  remove: defineVerb(
    'remove [<object>...]',
    'Remove notes',
    { ignoreMissing: ['--ignore-missing', 'succeed even when there is no note'] },
    Infinity,
    removeNotes,
  ),
  prune: defineVerb(
    'prune [-n] [-v]',
    'Remove the notes of objects that are gone',
    { dryRun: ['-n, --dry-run', 'only list them'], verbose: ['-v, --verbose', 'list them'] },
    0,
    pruneNotes,
  ),
  'get-ref': defineVerb('get-ref', 'Name the ref that holds the notes', {}, 0, async (git) =>
    git.print(defaultNotesRef(git.repo)),
  ),
};

const notes: GitCommand = defineGitCommand({
  summary: 'Attach text to commits without changing them',
  usage: ['git notes [--ref <notes-ref>] [<subcommand>]'],
  needs: 'repository',
  options: { ref: ['--ref <notes-ref>', 'use these notes instead of refs/notes/commits'] },
  stopAtOperand: true,
  subcommands: VERBS,
  lackingSubcommands: 'merge',
  async run(git, options) {
    const [verb = 'list', ...args] = options.operands;
    if (!Object.hasOwn(VERBS, verb) && verb !== 'merge') throw new UsageError(`error: unknown subcommand: \`${verb}'`);
    const ref = options.value('ref');
    const env = ref === undefined ? git.env : new Map(git.env).set('GIT_NOTES_REF', fullNotesRef(ref));
    return runGitCommand(new Git(git.process, git.cwd, env), 'notes', notes, [verb, ...args]);
  },
});

export default notes;
