import { defineGitCommand, UsageError } from '../repository/command.ts';
import { parseExpiry } from '../repository/dates/approximate.ts';
import { fatal } from '../store/failure.ts';

export default defineGitCommand({
  summary: 'Tidy up: pack refs and objects, expire old reflog entries and delete old unreachable objects',
  usage: ['git gc [--prune=<date> | --no-prune] [--aggressive] [--auto] [-q]'],
  needs: 'repository',
  options: {
    prune: ['--prune[=<date>]', 'delete unreachable objects older than this (two weeks by default)'],
    aggressive: ['--aggressive', 'the same here, since the playground makes no new deltas'],
    auto: ['--auto', 'only if there are thousands of objects'],
    quiet: ['-q, --quiet', 'show no progress'],
  },
  lacking: '--cruft --force --keep-largest-pack',
  async run(git, options) {
    const { config, objects } = git.repo;
    if (options.operands.length) throw new UsageError();
    const expiry = options.value('prune') ?? config.get('gc.pruneExpire') ?? '2.weeks.ago';
    if (parseExpiry(expiry, git) === undefined) throw fatal(`failed to parse prune expiry value ${expiry}`);
    const threshold = config.getInteger('gc.auto') ?? 6700;
    if (options.has('auto') && (threshold <= 0 || objects.looseIds().length <= threshold)) return;
    const steps = [
      ['pack-refs', '--all'],
      ['reflog', 'expire', '--all'],
      ['repack', '-d', '-A', ...(options.has('quiet') ? ['-q'] : [])],
    ];
    if (options.flag('prune') !== false) steps.push(['prune', '--expire', expiry]);
    for (const step of steps) if (await git.runGit(step)) throw fatal(`failed to run ${step[0]}`);
  },
});
