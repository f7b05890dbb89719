import { nameObjects } from '../history/naming.ts';
import { resolveRevision } from '../history/resolve.ts';
import { defineGitCommand, UsageError } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import { fatal } from '../store/failure.ts';
import type { Oid } from '../store/objects/format.ts';

async function findObjects(git: Git, words: readonly string[], peel: boolean): Promise<[string, Oid][]> {
  const { objects } = git.repo;
  const found: [string, Oid][] = [];
  for (const word of words) {
    const oid = await resolveRevision(git, word);
    const chosen = oid && peel ? await objects.peel(oid, 'commit') : oid;
    if (chosen && objects.has(chosen)) found.push([word, chosen]);
    else git.tell(`Could not get ${!oid ? 'sha1' : objects.has(oid) ? 'commit' : 'object'} for ${word}. Skipping.`);
  }
  return found;
}

export default defineGitCommand({
  summary: 'Name commits after the branches and tags that reach them',
  usage: ['git name-rev [<options>] <commit>...', 'git name-rev [<options>] --annotate-stdin'],
  needs: 'repository',
  options: {
    nameOnly: ['--name-only', 'print only the names'],
    tags: ['--tags', 'use only tags'],
    refs: ['--refs <pattern>', 'use only refs that match'],
    exclude: ['--exclude <pattern>', 'do not use refs that match'],
    annotate: ['--annotate-stdin, --stdin', 'copy the input, adding a name after each full id'],
    undefined: ['--undefined', 'print "undefined" for a commit with no name; --no-undefined fails'],
    always: ['--always', 'with --no-undefined, fall back to a short id'],
    peel: ['--peel-tag', 'name the commit that a tag points at'],
  },
  lacking: '--all',
  operands: ['revision'],
  async run(git, options) {
    if (options.has('annotate') && options.operands.length) {
      throw new UsageError('error: Specify either a list, or --all, not both!');
    }
    if (options.given.some(({ flag }) => flag === '--stdin')) {
      git.warn(`--stdin is deprecated. Please use --annotate-stdin instead, which is functionally equivalent.
This option will be removed in a future release.`);
    }
    const nameOnly = options.has('nameOnly');
    const found = await findObjects(git, options.operands, options.has('peel'));
    const names = await nameObjects(git, {
      tagsOnly: options.has('tags'),
      shortNames: options.has('tags') && nameOnly,
      include: options.values('refs'),
      exclude: options.values('exclude'),
    });
    if (options.has('annotate')) {
      const annotate = (oid: Oid): string => (nameOnly ? `${names.get(oid)}` : `${oid} (${names.get(oid)})`);
      const text = await git.stdin.readText();
      git.stdout.write(
        text.replace(/(?<![0-9a-f])[0-9a-f]{40}(?![0-9a-f])/g, (id) => (names.has(id) ? annotate(id) : id)),
      );
    }
    for (const [word, oid] of found) {
      if (!nameOnly) git.stdout.write(`${word} `);
      const fallback =
        (options.flag('undefined') ?? true) ? 'undefined' : options.has('always') && git.repo.abbreviate(oid);
      const name = names.get(oid) ?? fallback;
      if (!name) throw fatal(`cannot describe '${oid}'`);
      git.print(name);
    }
  },
});
