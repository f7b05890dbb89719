import { CommandFailure } from '../../shell/command.ts';
import type { OptionTable } from '../../shell/options.ts';
import { judge, next, replay, reset, runScript, skip, start } from '../operations/bisect/steps.ts';
import { Bisection } from '../repository/bisect-state.ts';
import { defineGitCommand, type GitCommand, UsageError } from '../repository/command.ts';
import type { Git } from '../repository/invocation.ts';
import { failure } from '../store/failure.ts';

/** A step gives an exit code, how the search stands, or nothing. */
const exitCodeOf = (result: unknown): number =>
  result === 'only-skipped' ? 2 : typeof result === 'number' ? result : 0;

function step(
  usage: string,
  summary: string,
  run: (git: Git, args: readonly string[]) => Promise<unknown>,
  options: OptionTable = {},
): GitCommand {
  return defineGitCommand({
    summary,
    usage: [`git bisect ${usage}`],
    needs: 'repository',
    options,
    operands: ['revision'],
    parsesOwnArguments: true,
    run: async (git, _, args) => exitCodeOf(await run(git, args)),
  });
}

function verdict(term: string, summary: string): GitCommand {
  return step(`${term} [<rev>...]`, summary, (git, args) => judge(git, term, args));
}

async function printTerms(git: Git, [option]: readonly string[]): Promise<void> {
  const terms = new Bisection(git.repo).chosenTerms;
  if (!terms) throw failure('no terms defined');
  if (option === undefined) {
    git.print(`Your current terms are ${terms.good} for the old state\nand ${terms.bad} for the new state.`);
  } else if (/^--term-(good|old|bad|new)$/.test(option)) git.print(/good|old/.test(option) ? terms.good : terms.bad);
  else {
    throw failure(`invalid argument ${option} for 'git bisect terms'.
Supported options are: --term-good|--term-old and --term-bad|--term-new.`);
  }
}

const visualize = step('(visualize | view) [<log options>]', 'List the commits still in doubt', async (git, args) => {
  const { bad, good, paths } = new Bisection(git.repo);
  if (!bad || good.length === 0) return 1;
  const command = args[0] === undefined || args[0].startsWith('-') ? ['log', ...args] : args;
  return git.runGit([...command, '--bisect', '--', ...paths]);
});

export default defineGitCommand({
  summary: 'Find the commit that brought in a bug, by halving',
  usage: ['git bisect <subcommand> [<options>]'],
  needs: 'repository',
  options: {},
  subcommands: {
    start: step(
      'start [<options>] [<bad> [<good>...]] [--] [<path>...]',
      'Begin a search',
      (git, args) => start(git, args),
      {
        old: ['--term-old, --term-good <term>', 'your word for the older state'],
        new: ['--term-new, --term-bad <term>', 'your word for the newer state'],
        noCheckout: ['--no-checkout', 'move BISECT_HEAD and leave the files alone'],
        firstParent: ['--first-parent', 'do not look inside merged branches'],
      },
    ),
    bad: verdict('bad', 'Say that a commit has the bug'),
    good: verdict('good', 'Say that a commit is free of the bug'),
    new: verdict('new', 'Say that a commit has the change'),
    old: verdict('old', 'Say that a commit is from before the change'),
    skip: step('skip [(<rev> | <range>)...]', 'Pass over commits that cannot be tested', (git, args) =>
      skip(git, args),
    ),
    next: step('next', 'Check out the next commit to test', (git) => next(git)),
    reset: step('reset [<commit>]', 'End the search and go back', async (git, args) => {
      if (args.length > 1) throw failure('--bisect-reset requires either no argument or a commit');
      await reset(git, args[0]);
    }),
    terms: step('terms [--term-good | --term-bad]', 'Show the words in use for the two states', printTerms),
    log: step('log', 'Show the verdicts so far', async (git) => {
      const log = git.repo.readState('BISECT_LOG');
      if (!log) throw failure('We are not bisecting.');
      git.stdout.write(log);
    }),
    replay: step('replay <logfile>', 'Repeat the verdicts in a saved log', async (git, [file, extra]) => {
      if (file === undefined || extra !== undefined) throw failure('no logfile given');
      return replay(git, file);
    }),
    run: step('run <cmd>...', 'Let a command judge: 0 is good, 125 skips, any other below 128 is bad', runScript),
    visualize,
    view: visualize,
    help: step('help', 'Show how to use bisect', (git) => git.runGit(['help', 'bisect'])),
  },
  async run(git, { operands: [word, ...revisions] }) {
    if (word === undefined) {
      const names = 'help|start|bad|good|new|old|terms|skip|next|reset|visualize|view|replay|log|run';
      throw new CommandFailure(`usage: git bisect [${names}]`);
    }
    const { bad, good } = new Bisection(git.repo).terms;
    if (word !== bad && word !== good) throw new UsageError(`error: unknown subcommand: \`${word}'`);
    return exitCodeOf(await judge(git, word, revisions));
  },
});
