import { GIT_NUMBERS } from '../../diff/git-numbers.ts';
import { DISCARD } from '../../shell/streams.ts';
import { type DescribeRules, describeCommit, findLandmarks } from '../history/describe.ts';
import { resolveRevision } from '../history/resolve.ts';
import { defineGitCommand } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import { failure, fatal, notInPlayground } from '../store/failure.ts';
import type { Oid } from '../store/objects/format.ts';

function readNumber(name: string, text: string | undefined): number | undefined {
  if (text !== undefined && !/^-?\d+$/.test(text)) throw failure(`option \`${name}' expects a numerical value`, 129);
  return text === undefined ? undefined : Number(text);
}

function describeByLaterTags(
  git: Git,
  { refs, match, exclude, always }: DescribeRules,
  words: readonly string[],
): Promise<number> {
  const limits = [
    '--tags',
    ...match.map((pattern) => `--refs=refs/tags/${pattern}`),
    ...exclude.map((pattern) => `--exclude=refs/tags/${pattern}`),
  ];
  const flags = ['--peel-tag', '--name-only', '--no-undefined', ...(always ? ['--always'] : [])];
  return git.runGit(['name-rev', ...flags, ...(refs === 'all' ? [] : limits), ...words]);
}

async function commitNamed(git: Git, word: string): Promise<Oid> {
  const { objects } = git.repo;
  const oid = await resolveRevision(git, word);
  if (!oid) throw fatal(`Not a valid object name ${word}`);
  const commit = await objects.peel(oid, 'commit');
  if (commit) return commit;
  const isBlob = (await objects.find(oid))?.type === 'blob';
  throw isBlob ? notInPlayground('git describe <blob>') : fatal(`${word} is neither a commit nor blob`);
}

export default defineGitCommand({
  summary: 'Name a commit after the nearest tag before it',
  usage: ['git describe [<options>] [<commit-ish>...]', 'git describe [<options>] --dirty[=<mark>]'],
  needs: 'repository',
  options: {
    tags: ['--tags', 'use lightweight tags too'],
    all: ['--all', 'use any ref'],
    contains: ['--contains', 'use the first tag that comes after the commit'],
    long: ['--long', 'add the count and the id even on a tag'],
    abbrev: ['--abbrev[=<n>]', 'digits of the id; 0 prints the tag alone'],
    exact: ['--exact-match', 'fail unless a tag is on the commit itself'],
    candidates: ['--candidates <n>', 'how many recent tags to weigh (10)'],
    match: ['--match <pattern>', 'use only tags that match'],
    exclude: ['--exclude <pattern>', 'do not use tags that match'],
    firstParent: ['--first-parent', 'ignore tags on merged branches'],
    always: ['--always', 'fall back to a short id'],
    dirty: ['--dirty[=<mark>]', 'add "-dirty" if tracked files have changed'],
  },
  lacking: '--debug --broken',
  operands: ['revision'],
  async run(git, options) {
    const abbrev = options.flag('abbrev') === false ? 0 : readNumber('abbrev', options.value('abbrev'));
    const candidates = options.has('exact') ? 0 : readNumber('candidates', options.value('candidates'));
    const rules: DescribeRules = {
      refs: options.has('all') ? 'all' : options.has('tags') ? 'tags' : 'annotated',
      match: options.values('match'),
      exclude: options.values('exclude'),
      candidates: Math.max(
        0,
        Math.min(candidates ?? GIT_NUMBERS.describe.candidates, GIT_NUMBERS.describe.mostCandidates),
      ),
      firstParent: options.has('firstParent'),
      abbrev: abbrev && Math.max(4, abbrev),
      long: options.has('long'),
      always: options.has('always'),
    };
    if (rules.long && abbrev === 0) throw fatal("options '--long' and '--abbrev=0' cannot be used together");
    const words = options.operands.length ? options.operands : ['HEAD'];
    if (options.has('contains')) return describeByLaterTags(git, rules, words);
    const landmarks = await findLandmarks(git, rules);
    if (landmarks.size === 0 && !rules.always) throw fatal('No names found, cannot describe anything.');
    let suffix = '';
    if (options.has('dirty')) {
      if (options.operands.length) throw fatal("option '--dirty' and commit-ishes cannot be used together");
      void git.repo.root;
      if (!git.repo.head()) throw fatal("bad revision 'HEAD'");
      const isDirty = await git.runGit(['diff-index', '--quiet', 'HEAD', '--'], { stdout: DISCARD });
      if (isDirty) suffix = options.value('dirty') ?? '-dirty';
    }
    for (const word of words)
      git.print((await describeCommit(git, await commitNamed(git, word), landmarks, rules)) + suffix);
    return 0;
  },
});
