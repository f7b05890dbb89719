import { CommandFailure } from '../../../shell/command.ts';
import type { Repository } from '../../repository/repository.ts';

/** In the order that git reports them. */
const OBSTACLES = ['staged', 'unstaged', 'folder', 'workingFolder', 'untracked', 'untrackedRemoved'] as const;

export interface Obstacle {
  readonly kind: (typeof OBSTACLES)[number];
  readonly path: string;
}

function describeFirst({ kind, path }: Obstacle): string {
  return {
    staged: `Entry '${path}' would be overwritten by merge. Cannot merge.`,
    unstaged: `Entry '${path}' not uptodate. Cannot merge.`,
    folder: `Updating '${path}' would lose untracked files in it`,
    workingFolder: `Refusing to remove '${path}' since it is the current working directory.`,
    untracked: `Untracked working tree file '${path}' would be overwritten by merge.`,
    untrackedRemoved: `Untracked working tree file '${path}' would be removed by merge.`,
  }[kind];
}

function describeKind(repo: Repository, kind: Obstacle['kind'], action: string, list: string): string {
  const goal = action === 'checkout' ? 'switch branches' : action;
  const advises = repo.config.getBoolean('advice.commitBeforeMerge') !== false;
  const please = (remedy: string): string => (advises ? `Please ${remedy} them before you ${goal}.` : '');
  if (kind === 'folder') return `Updating the following directories would lose untracked files in them:\n${list}`;
  if (kind === 'workingFolder') return `Refusing to remove the current working directory:\n${list}`;
  if (kind === 'staged' || kind === 'unstaged') {
    const remedy = please('commit your changes or stash');
    return `Your local changes to the following files would be overwritten by ${action}:\n${list}${remedy}`;
  }
  const fate = kind === 'untracked' ? 'overwritten' : 'removed';
  return `The following untracked working tree files would be ${fate} by ${action}:\n${list}${please('move or remove')}`;
}

function describe(repo: Repository, obstacles: readonly Obstacle[], action: string | undefined): string {
  if (action === undefined && obstacles[0]) return `error: ${describeFirst(obstacles[0])}`;
  const errors = OBSTACLES.map((kind) => {
    const list = obstacles.map((obstacle) => (obstacle.kind === kind ? `\t${obstacle.path}\n` : '')).join('');
    return list && `error: ${describeKind(repo, kind, action ?? 'merge', list)}\n`;
  });
  return `${errors.join('')}Aborting`;
}

/**
 * An update that would lose work; nothing was changed. Uncaught, it prints git's message and exits 1. A command that
 * has more to say catches it and prints `message` first.
 */
export class WorkTreeRefusal extends CommandFailure {
  constructor(repo: Repository, obstacles: readonly Obstacle[], action: string | undefined) {
    super(describe(repo, obstacles, action));
  }
}
