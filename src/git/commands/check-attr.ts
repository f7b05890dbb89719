import { splitLines } from '../../text/lines.ts';
import { attributesOf } from '../repository/attributes.ts';
import { defineGitCommand, UsageError } from '../repository/command.ts';
import { describeOutside, pathFromTop } from '../repository/pathspec.ts';
import { quotePath } from '../repository/quote.ts';
import { fatal } from '../store/failure.ts';

/** Git lists the attributes of its built-in macro first. */
const FIRST_KNOWN = ['binary', 'diff', 'merge', 'text'];

function describeValue(value: string | boolean | undefined): string {
  if (typeof value === 'boolean') return value ? 'set' : 'unset';
  return value ?? 'unspecified';
}

export default defineGitCommand({
  summary: 'Show the attributes that .gitattributes gives to paths',
  usage: ['git check-attr [-a | --all | <attr>...] [--] <pathname>...'],
  needs: 'repository',
  options: {
    all: ['-a, --all', 'every attribute that the path has'],
    stdin: ['--stdin', 'read the paths from standard input'],
  },
  lacking: '--cached -z',
  operands: ['path'],
  async run(git, options) {
    const { repo } = git;
    const { operands, separator } = options;
    const all = options.has('all');
    if (all && separator) throw new UsageError('error: Attributes and --all both specified');
    const count = all ? 0 : (separator ?? (options.has('stdin') ? operands.length : 1));
    const asked = operands.slice(0, count);
    if (!all && !asked.length) throw new UsageError('error: No attribute specified');
    const names = options.has('stdin') ? splitLines(await git.stdin.readText()) : operands.slice(count);
    if (!names.length && !options.has('stdin')) throw new UsageError('error: No file specified');
    for (const name of names) {
      const path = pathFromTop(repo, name);
      if (path === undefined) throw fatal(describeOutside(repo, name));
      const attributes = attributesOf(repo, path);
      const present = new Set([...FIRST_KNOWN.filter((known) => attributes.has(known)), ...attributes.keys()]);
      for (const attribute of all ? present : asked) {
        git.print(`${quotePath(repo.config, name)}: ${attribute}: ${describeValue(attributes.get(attribute))}`);
      }
    }
  },
});
