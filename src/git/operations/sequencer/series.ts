// A cherry-pick or revert of several commits, with its state in `.git/sequencer`.

import type { Git } from '../../repository/invocation.ts';
import type { Repository } from '../../repository/repository.ts';
import { ConfigFile } from '../../store/config/file.ts';
import { parseConfig } from '../../store/config/parse.ts';
import { type Commit, type Oid, ZERO_OID } from '../../store/objects/format.ts';
import { pickCommit, requireNothingStaged } from './pick.ts';
import { firstLine, type PickAction, type Replay, ReplayFailure, type ReplayOptions, refuse } from './replay.ts';
import { formatTodo, isCommand, parseTodo, type TodoItem } from './todo.ts';

const TODO = 'sequencer/todo';
const OPTIONS = 'sequencer/opts';
const START = 'sequencer/head';
/** Where the series left HEAD, so that an abort never throws away commits made since. */
const LAST_HEAD = 'sequencer/abort-safety';

const STOPPED_AT = { 'cherry-pick': 'CHERRY_PICK_HEAD', revert: 'REVERT_HEAD' } as const;

/** The names of the on-or-off options in `sequencer/opts`. */
const SWITCHES = {
  noCommit: 'no-commit',
  edit: 'edit',
  allowEmpty: 'allow-empty',
  allowEmptyMessage: 'allow-empty-message',
  signoff: 'signoff',
  recordOrigin: 'record-origin',
  fastForward: 'allow-ff',
} as const;

function saveOptions(repo: Repository, options: ReplayOptions): void {
  const file = new ConfigFile(repo.volume, repo.statePath(OPTIONS));
  const settings = {
    ...Object.fromEntries(Object.entries(SWITCHES).map(([key, name]) => [name, options[key as keyof typeof SWITCHES]])),
    'keep-redundant-commits': options.redundant && true,
    mainline: options.mainline,
    strategy: options.strategy,
    'default-msg-cleanup': options.cleanup,
  };
  for (const [name, value] of Object.entries(settings))
    if (value !== undefined) file.set(`options.${name}`, `${value}`);
  for (const option of options.strategyOptions) file.add('options.strategy-option', option);
}

function loadOptions(repo: Repository, given: ReplayOptions): ReplayOptions {
  const { lines } = parseConfig(repo.readState(OPTIONS) ?? '', repo.displayPath(repo.statePath(OPTIONS)));
  const all = (name: string): string[] =>
    lines.flatMap(({ key, value }) => (key === `options.${name}` ? (value ?? []) : []));
  const switches = Object.entries(SWITCHES).flatMap(([key, name]) => all(name).map((value) => [key, value === 'true']));
  return {
    ...given,
    ...Object.fromEntries(switches),
    redundant: all('keep-redundant-commits').includes('true') ? 'keep' : undefined,
    mainline: Number(all('mainline')[0]) || undefined,
    strategy: all('strategy')[0],
    strategyOptions: all('strategy-option'),
    cleanup: all('default-msg-cleanup')[0],
  };
}

const isStopped = (repo: Repository): boolean => Object.values(STOPPED_AT).some((name) => repo.hasState(name));

function seriesUnderWay(repo: Repository): PickAction | undefined {
  const verb = /^\s*(pick|p|revert)[ \t]/.exec(repo.readState(TODO) ?? '')?.[1];
  return verb === undefined ? undefined : verb === 'revert' ? 'revert' : 'cherry-pick';
}

function noteHead(repo: Repository): void {
  if (repo.hasState('sequencer')) repo.writeState(LAST_HEAD, `${repo.head() ?? ''}\n`);
}

function headIsWhereLeft(repo: Repository): boolean {
  return (repo.readState(LAST_HEAD)?.trim() ?? '') === (repo.head() ?? '');
}

function itemFor({ action }: Replay, commit: Commit): TodoItem {
  return { verb: action === 'revert' ? 'revert' : 'pick', commit: commit.oid, text: firstLine(commit) };
}

/** A single commit needs no series, and so can be picked in the middle of one. Gives the exit code. */
export async function pickAlone(replay: Replay, commit: Commit): Promise<number> {
  const done = await pickCommit(replay, itemFor(replay, commit), commit);
  noteHead(replay.git.repo);
  return done ? 0 : 1;
}

async function runSeries(replay: Replay, items: readonly TodoItem[]): Promise<number> {
  const { repo, process } = replay.git;
  const lines = items.map((item) => formatTodo([item], { abbreviate: (oid) => repo.abbreviate(oid) }));
  for (const [i, { commit }] of items.entries()) {
    await process.yieldTurn();
    repo.writeState(TODO, lines.slice(i).join(''));
    if (commit && (await pickAlone(replay, await repo.objects.readCommit(commit))) !== 0) return 1;
  }
  repo.removeState('sequencer');
  return 0;
}

export async function startSeries(replay: Replay, commits: readonly Commit[]): Promise<number> {
  const { git, action, options } = replay;
  const { repo } = git;
  if (commits.length === 0) throw refuse(git, 'empty commit set passed');
  const running = seriesUnderWay(repo);
  if (running) {
    const hint = `try "git ${running} (--continue | ${isStopped(repo) ? '--skip | ' : ''}--abort | --quit)"`;
    throw refuse(git, `${running} is already in progress`, hint, 'sequencerInUse');
  }
  if (action === 'revert' && !repo.head()) throw refuse(git, "can't revert as initial commit");
  repo.writeState(START, `${repo.head() ?? ZERO_OID}\n`);
  saveOptions(repo, options);
  noteHead(repo);
  return runSeries(
    replay,
    commits.map((commit) => itemFor(replay, commit)),
  );
}

/** Commits the pick that stopped. The editor opens only on a terminal, unless it was asked for. */
async function concludeStopped({ git, options }: Replay): Promise<number> {
  if (!isStopped(git.repo)) throw refuse(git, 'no cherry-pick or revert in progress');
  const edits = options.edit ?? git.stdin.isTerminal;
  return git.runGit(['commit', ...(edits ? [] : ['--no-edit', '--cleanup=strip'])], { cwd: git.repo.root });
}

async function readSeries({ git, action }: Replay, text: string): Promise<TodoItem[]> {
  const { items, errors } = await parseTodo(git, text);
  for (const error of errors) git.error(error);
  if (errors.length)
    throw refuse(git, `unusable instruction sheet: '${git.repo.displayPath(git.repo.statePath(TODO))}'`);
  const commands = items.filter(isCommand);
  if (commands.length === 0) throw refuse(git, 'no commits parsed.');
  if (commands.every(({ verb }) => verb === (action === 'revert' ? 'revert' : 'pick'))) return commands;
  throw refuse(
    git,
    action === 'revert' ? 'cannot revert during a cherry-pick.' : 'cannot cherry-pick during a revert.',
  );
}

export async function continueSeries(given: Replay): Promise<number> {
  const { repo } = given.git;
  const replay = { ...given, options: loadOptions(repo, given.options) };
  const text = repo.readState(TODO);
  if (text === undefined) return concludeStopped(replay);
  const items = await readSeries(replay, text);
  const exitCode = isStopped(repo) ? await concludeStopped(replay) : 0;
  if (exitCode !== 0) return exitCode;
  await requireNothingStaged(replay);
  return runSeries(replay, items.slice(1));
}

function resetTo(git: Git, oid: Oid | undefined): Promise<number> {
  return git.runGit(['reset', '--merge', ...(oid ? [oid] : [])]);
}

export async function skipStopped(replay: Replay, action: PickAction): Promise<number> {
  const { git } = replay;
  const { repo } = git;
  if (!repo.hasState(STOPPED_AT[action])) {
    if (seriesUnderWay(repo) !== action) throw refuse(git, `no ${action} in progress`);
    const hint = `have you committed already?\ntry "git ${action} --continue"`;
    if (!headIsWhereLeft(repo)) throw refuse(git, 'there is nothing to skip', hint, 'resolveConflict');
  }
  if ((await resetTo(git, repo.head())) !== 0) throw refuse(git, 'failed to skip the commit');
  return repo.hasState('sequencer') ? continueSeries(replay) : 0;
}

export async function abortSeries(git: Git): Promise<number> {
  const { repo } = git;
  const start = repo.readState(START)?.trim();
  if (start === undefined && !isStopped(repo)) throw refuse(git, 'no cherry-pick or revert in progress');
  const target = start ?? repo.head() ?? ZERO_OID;
  if (target === ZERO_OID) throw refuse(git, 'cannot abort from a branch yet to be born');
  if (start === undefined) return resetTo(git, target);
  if (!headIsWhereLeft(repo)) git.warn('You seem to have moved HEAD. Not rewinding, check your HEAD!');
  else if ((await resetTo(git, target)) !== 0) throw new ReplayFailure('');
  repo.removeState('sequencer');
  return 0;
}
