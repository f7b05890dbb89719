import { patchId } from '../changes/diff/patch-id.ts';
import { resolveCommit } from '../history/resolve.ts';
import { listCommits } from '../history/walk.ts';
import { defineGitCommand, UsageError } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import { subjectOf } from '../repository/message/message.ts';
import { upstreamOf } from '../repository/remotes/upstream.ts';
import { fatal } from '../store/failure.ts';
import type { Oid } from '../store/objects/format.ts';

async function requireCommit(git: Git, name: string): Promise<Oid> {
  const oid = await resolveCommit(git, name);
  if (!oid) throw fatal(`unknown commit ${name}`);
  return oid;
}

export default defineGitCommand({
  summary: 'List commits that upstream lacks (+) or has a copy of (-)',
  usage: ['git cherry [-v] [<upstream> [<head> [<limit>]]]'],
  needs: 'repository',
  operands: ['revision'],
  options: {
    abbrev: ['--abbrev[=<n>]', 'show short ids'],
    verbose: ['-v, --verbose', 'show subjects'],
  },
  async run(git, options) {
    const { repo } = git;
    const [upstreamName = upstreamOf(repo, repo.currentBranch()).ref, headName = 'HEAD', limit] = options.operands;
    if (upstreamName === undefined) {
      throw new UsageError('Could not find a tracked remote branch, please specify <upstream> manually.');
    }
    const head = await requireCommit(git, headName);
    const upstream = await requireCommit(git, upstreamName);
    const exclude = [upstream, ...(limit === undefined ? [] : [await requireCommit(git, limit)])];
    const applied = new Set<string | undefined>();
    for (const commit of await listCommits(repo, { include: [upstream], exclude: [head], maxParents: 1 })) {
      await git.process.yieldTurn();
      applied.add(await patchId(repo, commit));
    }
    for (const commit of await listCommits(repo, { include: [head], exclude, maxParents: 1, reverse: true })) {
      await git.process.yieldTurn();
      const sign = applied.has(await patchId(repo, commit)) ? '-' : '+';
      const id = options.has('abbrev')
        ? repo.abbreviate(commit.oid, Number(options.value('abbrev')) || undefined)
        : commit.oid;
      git.print(`${sign} ${id}${options.has('verbose') ? ` ${subjectOf(commit)}` : ''}`);
    }
  },
});
