import { failOnMisspeltPath } from '../history/misspelling.ts';
import { resolveRevision } from '../history/resolve.ts';
import { defineGitCommand, UsageError } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import { chosenMode, describeEntry, parseObjectType } from '../repository/plumbing.ts';
import { quotePath } from '../repository/quote.ts';
import { fatal } from '../store/failure.ts';
import { type Oid, ZERO_OID } from '../store/objects/format.ts';

const BATCH_FORMAT = '%(objectname) %(objecttype) %(objectsize)';
const PLACEHOLDER = /%\((.*?)\)/g;
const FIELDS = ['objectname', 'objecttype', 'objectsize', 'objectsize:disk', 'deltabase', 'rest'];

const misuse = (message: string): UsageError => new UsageError(`fatal: ${message}\n`);

async function resolveOrFail(git: Git, name: string): Promise<Oid> {
  const oid = await resolveRevision(git, name);
  if (oid) return oid;
  await failOnMisspeltPath(git, name);
  throw fatal(`Not a valid object name ${name}`);
}

async function describeObject(
  git: Git,
  question: 'type' | 'size' | 'exists' | 'pretty',
  name: string,
): Promise<number> {
  const { objects, config } = git.repo;
  const oid = await resolveOrFail(git, name);
  if (question === 'exists') return objects.has(oid) ? 0 : 1;
  const object = await objects.find(oid);
  if (!object)
    throw fatal(question === 'pretty' ? `Not a valid object name ${name}` : 'git cat-file: could not get object info');
  if (question !== 'pretty') git.print(question === 'type' ? object.type : String(object.data.length));
  else if (object.type !== 'tree') git.stdout.write(object.data);
  else
    for (const entry of await objects.readTree(oid))
      git.print(`${describeEntry(entry)}\t${quotePath(config, entry.name)}`);
  return 0;
}

async function printAs(git: Git, operands: readonly string[]): Promise<void> {
  const [type = '', name = ''] = operands;
  if (operands.length === 0) throw new UsageError();
  if (operands.length !== 2) throw misuse(`only two arguments allowed in <type> <object> mode, not ${operands.length}`);
  const oid = await git.repo.objects.peel(await resolveOrFail(git, name), parseObjectType(type));
  if (!oid) throw fatal(`git cat-file ${name}: bad file`);
  git.stdout.write((await git.repo.objects.read(oid)).data);
}

async function printBatch(git: Git, format: string, withContent: boolean, everything: boolean): Promise<void> {
  const { objects } = git.repo;
  const unknown = [...format.matchAll(PLACEHOLDER)].find(([, field = '']) => !FIELDS.includes(field));
  if (unknown) throw fatal(`unknown format element: ${unknown[1]}`);
  const show = async (name: string, oid: Oid | undefined, rest = ''): Promise<void> => {
    await git.process.yieldTurn();
    const object = oid && (await objects.find(oid));
    if (!oid || !object) return git.print(`${name} missing`);
    const loose = git.volume.find(objects.loosePath(oid));
    const values = [
      oid,
      object.type,
      object.data.length,
      (loose?.kind === 'file' ? loose : object).data.length,
      ZERO_OID,
      rest,
    ];
    git.print(format.replace(PLACEHOLDER, (_whole, field: string) => String(values[FIELDS.indexOf(field)])));
    if (!withContent) return;
    git.stdout.write(object.data);
    git.print();
  };
  if (everything) for (const oid of objects.idsStartingWith('')) await show(oid, oid);
  else {
    for (let line = await git.stdin.readLine(); line !== null; line = await git.stdin.readLine()) {
      const text = line.replace(/\r?\n$/, '');
      const [name = '', rest] = format.includes('%(rest)') ? text.split(/[ \t]+(.*)/) : [text];
      await show(name, await resolveRevision(git, name), rest);
    }
  }
}

export default defineGitCommand({
  summary: 'Show the type, size or content of an object',
  usage: [
    'git cat-file <type> <object>',
    'git cat-file (-e | -p) <object>',
    'git cat-file (-t | -s) <object>',
    'git cat-file (--batch | --batch-check) [--batch-all-objects]',
  ],
  needs: 'repository',
  operands: ['revision'],
  options: {
    exists: ['-e', 'print nothing; exit with 0 if the object exists'],
    pretty: ['-p', 'print the content, readably'],
    type: ['-t', 'print the type: blob, tree, commit or tag'],
    size: ['-s', 'print the size in bytes'],
    batch: ['--batch[=<format>]', 'print details and content of each object named on standard input'],
    batchCheck: ['--batch-check[=<format>]', 'like --batch, without the content'],
    everything: ['--batch-all-objects', 'take every object of the repository, not standard input'],
    buffer: ['--buffer', 'allow output to be delayed'],
    unordered: ['--unordered', 'allow any order of objects'],
  },
  lacking:
    '--allow-unknown-type --use-mailmap --mailmap --batch-command -z --follow-symlinks --textconv --filters --path',
  async run(git, options) {
    const { operands } = options;
    const question = chosenMode(options, 'exists', 'pretty', 'type', 'size', 'everything');
    const batch = options.last('batch', 'batchCheck');
    const flag = options.given.find(({ key }) => key === question)?.flag;
    if (question && question !== 'everything') {
      if (batch) throw misuse(`'${flag}' is incompatible with batch mode`);
      if (operands[0] === undefined) throw misuse(`<object> required with '${flag}'`);
      if (operands.length > 1) throw misuse('too many arguments');
      return describeObject(git, question, operands[0]);
    }
    if (question && !batch) throw misuse(`'${flag}' requires a batch mode`);
    if (batch && operands.length) throw misuse('batch modes take no arguments');
    if (batch)
      await printBatch(git, options.value(batch) ?? BATCH_FORMAT, batch === 'batch', question === 'everything');
    else await printAs(git, operands);
    return 0;
  },
});
