import type { ParsedOptions } from '../../shell/options.ts';
import { forkPoint, independentCommits, isAncestor, mergeBases, octopusMergeBases } from '../history/ancestry.ts';
import { resolveRefName } from '../history/names.ts';
import { peelToCommit, resolveRevision } from '../history/resolve.ts';
import { defineGitCommand, UsageError } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import { failure, fatal } from '../store/failure.ts';
import type { Oid } from '../store/objects/format.ts';

const MODES = ['octopus', 'independent', 'is-ancestor', 'fork-point'] as const;
type Mode = (typeof MODES)[number];

async function resolveAll(git: Git, words: readonly string[]): Promise<Oid[]> {
  const commits: Oid[] = [];
  for (const word of words) {
    const oid = await resolveRevision(git, word);
    if (!oid) throw fatal(`Not a valid object name ${word}`);
    const commit = await peelToCommit(git, oid);
    if (!commit) throw fatal(`Not a valid commit name ${word}`);
    commits.push(commit);
  }
  return commits;
}

function readMode(options: ParsedOptions): Mode | undefined {
  const [mode, rival] = new Set(options.given.flatMap(({ key }) => MODES.filter((known) => known === key)));
  if (rival) throw failure(`option \`${rival}' is incompatible with --${mode}`, 129);
  if (options.has('all') && (mode === 'is-ancestor' || mode === 'independent')) {
    throw fatal(`options '--${mode}' and '--all' cannot be used together`);
  }
  return mode;
}

async function findForkPoint(git: Git, [name, derived = 'HEAD', extra]: readonly string[]): Promise<Oid[]> {
  if (name === undefined || extra !== undefined) throw new UsageError();
  const [commit = ''] = await resolveAll(git, [derived]);
  const ref = resolveRefName(git, name);
  if (!ref) throw fatal(`No such ref: '${name}'`);
  return [(await forkPoint(git.repo, ref, commit)) ?? []].flat();
}

export default defineGitCommand({
  summary: 'Find where lines of history last met',
  usage: [
    'git merge-base [-a | --all] <commit> <commit>...',
    'git merge-base [-a | --all] --octopus <commit>...',
    'git merge-base --is-ancestor <commit> <commit>',
    'git merge-base --independent <commit>...',
    'git merge-base --fork-point <ref> [<commit>]',
  ],
  needs: 'repository',
  options: {
    all: ['-a, --all', 'print every best common ancestor, not just one'],
    octopus: ['--octopus', 'find an ancestor that all the commits share'],
    independent: ['--independent', 'print the commits that none of the others reaches'],
    'is-ancestor': ['--is-ancestor', 'exit with 0 if the first is an ancestor of the second'],
    'fork-point': ['--fork-point', "find where the commit left the ref, using the ref's log"],
  },
  operands: ['revision'],
  async run(git, options) {
    const { repo } = git;
    const { operands } = options;
    const mode = readMode(options);
    const print = (found: readonly Oid[]): number => {
      for (const oid of options.has('all') || mode === 'independent' ? found : found.slice(0, 1)) git.print(oid);
      return found.length ? 0 : 1;
    };
    if (mode === 'fork-point') return print(await findForkPoint(git, operands));
    if (mode === 'octopus') return print(await octopusMergeBases(repo, await resolveAll(git, operands)));
    if (mode === 'independent') return print(await independentCommits(repo, await resolveAll(git, operands)));
    if (operands.length < 2) throw new UsageError();
    if (mode && operands.length > 2) throw fatal('--is-ancestor takes exactly two commits');
    const [first = '', ...others] = await resolveAll(git, operands);
    if (mode) return (await isAncestor(repo, first, ...others)) ? 0 : 1;
    return print(await mergeBases(repo, first, ...others));
  },
});
