import { decode } from '../../text/bytes.ts';
import { resolveRevision } from '../history/resolve.ts';
import { defineGitCommand, UsageError } from '../repository/command.ts';
import { signatureOf } from '../repository/identity.ts';
import type { Git } from '../repository/invocation.ts';
import { readNamedFile } from '../repository/plumbing.ts';
import { failure, fatal } from '../store/failure.ts';
import type { Oid } from '../store/objects/format.ts';

/** Nothing is peeled: the name must be the very kind of object. */
async function resolveExactly(git: Git, name: string, type: 'tree' | 'commit'): Promise<Oid> {
  const oid = await resolveRevision(git, name, { prefer: type });
  if (!oid) throw fatal(`not a valid object name ${name}`);
  const object = await git.repo.objects.find(oid);
  if (object?.type !== type) throw fatal(`${oid} is not a valid ${object ? `'${type}' ` : ''}object`);
  return oid;
}

async function readMessageFile(git: Git, name: string): Promise<string> {
  const data = name === '-' ? await git.stdin.readAll() : readNamedFile(git, name);
  if (!data) throw fatal(`git commit-tree: failed to read '${name}': Is a directory`);
  return decode(data);
}

export default defineGitCommand({
  summary: 'Make a commit from a tree, without moving any branch',
  usage: [
    'git commit-tree <tree> [(-p <parent>)...]',
    'git commit-tree [(-p <parent>)...] [(-m <message>)...] [(-F <file>)...] <tree>',
  ],
  needs: 'repository',
  operands: ['revision'],
  options: {
    parent: ['-p <parent>', 'a parent commit; may be repeated'],
    message: ['-m <message>', 'a paragraph of the message; without -m or -F it is read from standard input'],
    file: ['-F <file>', 'read the message from a file'],
  },
  lacking: '-S --gpg-sign',
  async run(git, options, args) {
    if (args.length === 0) throw new UsageError();
    const parents: Oid[] = [];
    let message = '';
    for (const { key, value = '' } of options.given) {
      if (key === 'parent') {
        const parent = await resolveExactly(git, value, 'commit');
        if (parents.includes(parent)) git.error(`duplicate parent ${parent} ignored`);
        else parents.push(parent);
      } else if (key === 'file') message += (message && '\n') + (await readMessageFile(git, value));
      else message = `${message}${message && '\n'}${value}`.replace(/(?<=[^\n])$/, '\n');
    }
    const [name] = options.operands;
    if (name === undefined || options.operands.length > 1) throw fatal('must give exactly one tree');
    const tree = await resolveExactly(git, name, 'tree');
    message ||= await git.stdin.readText();
    if (message.includes('\0')) throw failure('a NUL byte in commit log message not allowed.');
    const [author, committer] = [signatureOf(git, 'author'), signatureOf(git, 'committer')];
    git.print(await git.repo.objects.writeCommit({ tree, parents, author, committer, message }));
  },
});
