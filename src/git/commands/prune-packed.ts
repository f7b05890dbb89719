import { defineGitCommand, UsageError } from '../repository/command.ts';

export default defineGitCommand({
  summary: 'Delete the loose objects that a pack holds too',
  usage: ['git prune-packed [-n | --dry-run] [-q | --quiet]'],
  needs: 'repository',
  options: {
    dryRun: ['-n, --dry-run', 'only list them'],
    quiet: ['-q, --quiet', 'show no progress, which is always so here'],
  },
  async run(git, options) {
    const { repo } = git;
    if (options.operands.length) throw new UsageError('fatal: too many arguments\n');
    for (const oid of repo.objects.looseIds().filter((one) => repo.objects.packWith(one))) {
      if (options.has('dryRun')) git.print(`rm -f ${repo.displayPath(repo.objects.loosePath(oid))}`);
      else repo.objects.removeLoose(oid);
    }
  },
});
