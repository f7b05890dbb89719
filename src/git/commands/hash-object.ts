import { decode } from '../../text/bytes.ts';
import { splitLines } from '../../text/lines.ts';
import { toStoredEndings } from '../changes/worktree/line-endings.ts';
import { defineGitCommand, UsageError } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import { pathFromTop } from '../repository/pathspec.ts';
import { parseObjectType, readNamedFile } from '../repository/plumbing.ts';
import { unquotePath } from '../repository/quote.ts';
import { fatal } from '../store/failure.ts';
import { type ObjectType, parseTree, ZERO_OID } from '../store/objects/format.ts';
import { hashObject } from '../store/objects/store.ts';

function checkFormat(git: Git, type: ObjectType, data: Uint8Array): void {
  if (type === 'tree' && !parseTree(data)) throw fatal('too-short tree object');
  if (type === 'tag' && !/^object [\da-f]{40}\ntype (blob|tree|commit|tag)\ntag .*\n/.test(decode(data)))
    throw fatal('corrupt tag');
  if (type === 'commit' && !/^tree [\da-f]{40}\n./s.test(decode(data))) {
    git.error(`bogus commit object ${ZERO_OID}`);
    throw fatal('corrupt commit');
  }
}

/** A blob gets the line endings that `git add` would give a file at this path. */
async function asStored(git: Git, name: string | undefined, data: Uint8Array): Promise<Uint8Array> {
  const repo = git.findRepo();
  const path = repo && name !== undefined ? pathFromTop(repo, name) : undefined;
  return repo && path !== undefined ? toStoredEndings(repo, path, data, undefined) : data;
}

export default defineGitCommand({
  summary: 'Work out the id of some content, and perhaps store it',
  usage: [
    'git hash-object [-t <type>] [-w] [--path=<file> | --no-filters] [--stdin] [--] <file>...',
    'git hash-object [-t <type>] [-w] --stdin-paths',
  ],
  needs: 'nothing',
  operands: ['path'],
  options: {
    type: ['-t <type>', 'the type of object, rather than blob'],
    write: ['-w', 'store the object in the repository'],
    stdin: ['--stdin', 'read the content from standard input'],
    stdinPaths: ['--stdin-paths', 'read file names from standard input'],
    raw: ['--no-filters', 'leave line endings as they are'],
    literally: ['--literally', 'do not check that the content suits the type'],
    path: ['--path <file>', 'convert line endings as for this path'],
  },
  async run(git, options) {
    const objects = options.has('write') ? git.repo.objects : undefined;
    const type = parseObjectType(options.value('type') ?? 'blob');
    if (options.has('stdinPaths') && options.has('stdin'))
      throw new UsageError("error: Can't use --stdin-paths with --stdin");
    if (options.has('stdinPaths') && options.operands.length)
      throw new UsageError("error: Can't specify files with --stdin-paths");
    const converts = type === 'blob' && !options.last('raw', 'literally');
    const hash = async (content: Uint8Array, name?: string): Promise<void> => {
      const data = converts ? await asStored(git, options.value('path') ?? name, content) : content;
      if (!options.has('literally')) checkFormat(git, type, data);
      git.print(objects ? await objects.write(type, data) : hashObject(type, data));
      await git.process.yieldTurn();
    };
    if (options.has('stdin')) await hash(await git.stdin.readAll());
    for (const name of options.has('stdinPaths')
      ? splitLines(await git.stdin.readText()).map(unquotePath)
      : options.operands) {
      const content = readNamedFile(git, name);
      if (!content) throw fatal(objects ? `Unable to add ${name} to database` : `Unable to hash ${name}`);
      await hash(content, name);
    }
  },
});
