import { splitLines } from '../../text/lines.ts';
import { resolveRevision } from '../history/resolve.ts';
import { defineGitCommand, UsageError } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import { deleteRef, describeUnexpected, tryUpdateRef } from '../repository/refs/guard.ts';
import { failure, fatal, notInPlayground } from '../store/failure.ts';
import { type Oid, ZERO_OID } from '../store/objects/format.ts';
import type { UpdateOptions } from '../store/refs/store.ts';

interface RefChange {
  readonly name: string;
  /** `ZERO_OID` deletes; undefined only verifies. */
  readonly to: Oid | undefined;
  readonly expected: Oid | undefined;
}

async function resolveValue(git: Git, text: string | undefined, complaint: string): Promise<Oid | undefined> {
  if (text === undefined) return undefined;
  const oid = text === '' ? ZERO_OID : await resolveRevision(git, text);
  if (!oid) throw fatal(complaint);
  return oid;
}

async function readInstruction(git: Git, line: string): Promise<RefChange> {
  const [verb = '', name, ...values] = line.split(' ');
  if (/^(option|start|prepare|commit|abort)$/.test(verb)) throw notInPlayground(`git update-ref --stdin: ${verb}`);
  if (!/^(update|create|delete|verify)$/.test(verb) || !name) throw fatal(`unknown command: ${line}\n`);
  const read = (role: string): Promise<Oid | undefined> => {
    const text = values.shift();
    return resolveValue(git, text, `${verb} ${name}: invalid <${role}value>: ${text}`);
  };
  if (verb === 'verify') return { name, to: undefined, expected: (await read('old')) ?? ZERO_OID };
  const to = verb === 'delete' ? ZERO_OID : await read('new');
  if (!to) throw fatal(`${verb} ${name}: missing <newvalue>`);
  return { name, to, expected: verb === 'create' ? ZERO_OID : await read('old') };
}

/** Makes all the changes or none, and gives the reason for none. */
async function applyChanges(
  { repo, volume }: Git,
  changes: readonly RefChange[],
  message: string,
  options: UpdateOptions,
): Promise<string | undefined> {
  const before = volume.snapshot();
  for (const { name, to, expected } of changes) {
    let problem = expected && describeUnexpected(repo, name, expected);
    if (to === ZERO_OID && !problem) deleteRef(repo, options.noDeref ? name : repo.refs.follow(name), message);
    else if (to) problem ??= await tryUpdateRef(repo, name, to, message, options);
    if (!problem) continue;
    volume.restore(before);
    return problem;
  }
  return undefined;
}

export default defineGitCommand({
  summary: 'Point a ref at an object, or delete it',
  usage: [
    'git update-ref [-m <reason>] <ref> <new> [<old>]',
    'git update-ref -d <ref> [<old>]',
    'git update-ref --stdin',
  ],
  needs: 'repository',
  options: {
    reason: ['-m <reason>', 'the note for the reflog'],
    delete: ['-d', 'delete the ref'],
    noDeref: ['--no-deref', 'change a symbolic ref itself, not its target'],
    stdin: ['--stdin', 'read update, create, delete and verify lines, and apply all or none'],
    createReflog: ['--create-reflog', 'keep a reflog for the ref'],
  },
  lacking: '-z',
  operands: ['revision'],
  async run(git, options) {
    if (options.value('reason') === '') throw fatal('Refusing to perform update with empty message.');
    const apply = (changes: readonly RefChange[]): Promise<string | undefined> =>
      applyChanges(git, changes, options.value('reason') ?? '', {
        noDeref: options.has('noDeref'),
        createLog: options.has('createReflog'),
      });
    const deletes = options.has('delete');
    if (options.has('stdin')) {
      if (deletes || options.operands.length) throw new UsageError();
      const changes: RefChange[] = [];
      for (const line of splitLines(await git.stdin.readText())) changes.push(await readInstruction(git, line));
      const problem = await apply(changes);
      if (problem) throw fatal(problem);
      return;
    }
    const [name, ...values] = options.operands;
    const [value, old, extra] = deletes ? ['', ...values] : values;
    if (name === undefined || value === undefined || extra !== undefined) throw new UsageError();
    if (value === '' && !deletes) throw fatal(': not a valid SHA1');
    const to = await resolveValue(git, value, `${value}: not a valid SHA1`);
    const expected = await resolveValue(git, old, `${old}: not a valid old SHA1`);
    const problem = await apply([{ name, to, expected: deletes && expected === ZERO_OID ? undefined : expected }]);
    if (problem) throw deletes ? failure(problem) : fatal(`update_ref failed for ref '${name}': ${problem}`);
  },
});
