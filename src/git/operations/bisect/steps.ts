import { CommandFailure } from '../../../shell/command.ts';
import { parseRevisionWord, walkTipsOf } from '../../history/arguments.ts';
import { resolveCommit, resolveRevision } from '../../history/resolve.ts';
import { listCommits } from '../../history/walk.ts';
import { Bisection, DEFAULT_TERMS, quoteWords, type Terms, unquoteWords } from '../../repository/bisect-state.ts';
import type { Git } from '../../repository/invocation.ts';
import { failure, fatal } from '../../store/failure.ts';
import type { Oid } from '../../store/objects/format.ts';
import { bisectFrom, bisectIfReady, checkOutForTest, type Outcome } from './next.ts';

interface StartRequest {
  /** The bad commit, then the good ones. */
  commits: Oid[];
  paths: readonly string[];
  terms?: Terms;
  noCheckout?: boolean;
  firstParent?: boolean;
}

/** The first word that is neither an option nor a commit begins the paths. */
async function readStartRequest(git: Git, args: readonly string[]): Promise<StartRequest> {
  const request: StartRequest = { commits: [], paths: [], noCheckout: git.repo.isBare };
  let at = 0;
  for (let word = args[0]; word !== undefined && word !== '--'; word = args[++at]) {
    const [, role, attached] = /^--term-(good|old|bad|new)(?:=(.*))?$/s.exec(word) ?? [];
    if (role) {
      const term = attached ?? args[++at] ?? '';
      request.terms = { ...(request.terms ?? DEFAULT_TERMS), [/good|old/.test(role) ? 'good' : 'bad']: term };
    } else if (word === '--no-checkout') request.noCheckout = true;
    else if (word === '--first-parent') request.firstParent = true;
    else if (word.startsWith('--')) throw failure(`unrecognized option: '${word}'`);
    else {
      const commit = await resolveCommit(git, word);
      if (!commit && args.includes('--')) throw fatal(`'${word}' does not appear to be a valid revision`);
      if (!commit) break;
      request.commits.push(commit);
    }
  }
  // Git 2.39 forgets a path that is the last word and has no `--` before it.
  return { ...request, paths: at < args.length - 1 ? args.slice(at) : [] };
}

export async function start(git: Git, args: readonly string[]): Promise<Outcome> {
  const { repo } = git;
  const bisection = new Bisection(repo);
  const { commits, paths, terms, noCheckout, firstParent } = await readStartRequest(git, args);
  const { origin } = bisection;
  const head = repo.head();
  if (!head) throw failure('bad HEAD - strange symbolic ref');
  if (origin && !noCheckout && (await git.runGit(['checkout', origin, '--']))) {
    throw failure(`checking out '${origin}' failed. Try 'git bisect start <valid-branch>'.`);
  }
  const startedFrom = origin ?? repo.currentBranch() ?? head;
  bisection.clear();
  repo.writeState('BISECT_START', `${startedFrom}\n`);
  if (firstParent) repo.writeState('BISECT_FIRST_PARENT', '\n');
  if (noCheckout) repo.writeState('BISECT_HEAD', `${await resolveCommit(git, startedFrom)}\n`);
  repo.writeState('BISECT_NAMES', `${quoteWords(paths)}\n`);
  if (terms || commits.length) bisection.chooseTerms(terms ?? DEFAULT_TERMS);
  for (const [i, oid] of commits.entries()) await bisection.mark(bisection.terms[i ? 'good' : 'bad'], oid);
  bisection.log(`git bisect start${quoteWords(args)}`);
  try {
    return await bisectIfReady(git);
  } catch (error) {
    if (error instanceof CommandFailure) bisection.clear();
    throw error;
  }
}

async function isDeclined(git: Git, question: string): Promise<boolean> {
  git.stderr.write(`${question} [Y/n]? `);
  return /^n/i.test((await git.stdin.readLine()) ?? '');
}

async function ensureStarted(git: Git): Promise<void> {
  if (new Bisection(git.repo).origin) return;
  git.tell('You need to start by "git bisect start"\n');
  if (!git.stdin.isTerminal || (await isDeclined(git, 'Do you want me to do it for you'))) throw new CommandFailure('');
  await start(git, []);
}

async function commitNamed(git: Git, word: string): Promise<Oid> {
  if (!(await resolveRevision(git, word))) throw failure(`Bad rev input: ${word}`);
  const commit = await resolveCommit(git, word);
  if (!commit) throw fatal(`Bad rev input (not a commit): ${word}`);
  return commit;
}

/** Records a verdict, or `skip`, on these commits or else the current one. */
export async function judge(git: Git, term: string, words: readonly string[]): Promise<Outcome> {
  await ensureStarted(git);
  const bisection = new Bisection(git.repo);
  bisection.adoptTerm(term);
  if (words.length > 1 && term === bisection.terms.bad)
    throw failure(`'git bisect ${term}' can take only one argument.`);
  const commits: Oid[] = [];
  for (const word of words.length ? words : [bisection.current ?? 'HEAD']) commits.push(await commitNamed(git, word));
  for (const oid of commits) {
    await bisection.mark(term, oid);
    bisection.log(`git bisect ${term} ${oid}`);
    if (oid !== (bisection.expected ?? oid)) git.repo.removeState('BISECT_ANCESTORS_OK', 'BISECT_EXPECTED_REV');
  }
  return bisectIfReady(git);
}

export async function skip(git: Git, words: readonly string[]): Promise<Outcome> {
  const commits: string[] = [];
  for (const word of words) {
    const range = word.includes('..') ? await parseRevisionWord(git, word) : undefined;
    const listed = range && (await listCommits(git.repo, await walkTipsOf(git, range)));
    commits.push(...(listed?.map(({ oid }) => oid) ?? [word]));
  }
  return judge(git, 'skip', commits);
}

export async function next(git: Git): Promise<Outcome> {
  await ensureStarted(git);
  const { bad, good, terms } = new Bisection(git.repo);
  if (!bad) {
    throw failure(`You need to give me at least one bad|new and good|old revision.
You can use "git bisect bad|new" and "git bisect good|old" for that.`);
  }
  if (good.length === 0) {
    git.warn(`bisecting only with a ${terms.bad} commit`);
    if (git.stdin.isTerminal && (await isDeclined(git, 'Are you sure'))) throw new CommandFailure('');
  }
  return bisectFrom(git, bad);
}

export async function reset(git: Git, commit?: string): Promise<void> {
  const bisection = new Bisection(git.repo);
  if (commit !== undefined && !(await resolveCommit(git, commit))) throw failure(`'${commit}' is not a valid commit`);
  const target = commit ?? bisection.origin;
  if (target === undefined) return git.print('We are not bisecting.');
  if (bisection.checksOut && (await git.runGit(['checkout', target, '--']))) {
    throw failure(`could not check out original HEAD '${target}'. Try 'git bisect reset <commit>'.`);
  }
  bisection.clear();
}

export async function replay(git: Git, file: string): Promise<Outcome> {
  const bisection = new Bisection(git.repo);
  const text = git.volume.findText(git.resolvePath(file));
  if (!text) throw failure(`cannot read file '${file}' for replaying`);
  await reset(git);
  for (const [, word = '', rest = ''] of text.matchAll(/^[ \t]*git[ -]bisect[ \t]+(\S+)[ \t]*(.*)$/gm)) {
    if (word === 'start') {
      const outcome = await start(git, unquoteWords(rest));
      if (outcome !== 'waiting' && outcome !== 'testing') throw new CommandFailure('');
      continue;
    }
    if (!bisection.chosenTerms && !/^(good|bad|old|new|skip)$/.test(word))
      throw failure(`'${word}'?? what are you talking about?`);
    bisection.adoptTerm(word);
    await bisection.mark(word, await commitNamed(git, rest));
    bisection.log(`git bisect ${word} ${rest}`);
  }
  return bisectIfReady(git);
}

const CANNOT_TEST = 125;

/** 126 and 127 are what a shell gives for a script that it cannot run, so git tries it on a good commit too. */
async function checkScriptRuns(git: Git, test: () => Promise<number>, status: number): Promise<void> {
  const { current, good } = new Bisection(git.repo);
  if (!current || !good[0]) return;
  await checkOutForTest(git, good[0]);
  const onGood = await test();
  await checkOutForTest(git, current);
  if (onGood === status) throw failure(`bogus exit code ${status} for good revision`);
}

export async function runScript(git: Git, argv: readonly string[]): Promise<void> {
  const { bad, good, terms } = new Bisection(git.repo);
  if (!bad || good.length === 0) throw new CommandFailure('');
  if (argv.length === 0) throw failure('bisect run failed: no command provided.');
  const command = quoteWords(argv);
  const test = (): Promise<number> => {
    git.print(`running ${command}`);
    return git.runShell(command);
  };
  for (let isFirst = true; ; isFirst = false) {
    await git.process.yieldTurn();
    const status = await test();
    if (isFirst && (status === 126 || status === 127)) await checkScriptRuns(git, test, status);
    if (status >= 128)
      throw failure(`bisect run failed: exit code ${status} from '${command}' is < 0 or >= 128`, 256 - status);
    const outcome = await judge(git, status === CANNOT_TEST ? 'skip' : status ? terms.bad : terms.good, []);
    if (outcome === 'only-skipped') throw failure('bisect run cannot continue any more', 2);
    if (outcome === 'found') return git.stdout.write('bisect found first bad commit');
    if (outcome === 'testing-merge-base') return git.stdout.write('bisect run success');
  }
}
