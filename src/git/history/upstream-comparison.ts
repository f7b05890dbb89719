import { type TrackedRef, upstreamOf } from '../repository/remotes/upstream.ts';
import type { Repository } from '../repository/repository.ts';
import { branchRef } from '../store/refs/names.ts';
import { countAheadBehind } from './ahead-behind.ts';

/** How a branch compares with what it tracks. */
export interface UpstreamComparison {
  /** Short, such as `origin/main`. */
  readonly upstream: string;
  /** The upstream is configured, but one of the two refs does not exist. */
  readonly gone: boolean;
  readonly ahead: number;
  readonly behind: number;
}

/** Undefined when the branch (a short name) tracks nothing. */
export async function compareWithUpstream(
  repo: Repository,
  branch: string,
  { ref }: TrackedRef = upstreamOf(repo, branch),
): Promise<UpstreamComparison | undefined> {
  if (!ref) return undefined;
  const upstream = repo.refs.shorten(ref);
  const ours = repo.refs.resolve(branchRef(branch));
  const theirs = repo.refs.resolve(ref);
  if (!ours || !theirs) return { upstream, gone: true, ahead: 0, behind: 0 };
  return { upstream, gone: false, ...(await countAheadBehind(repo, ours, theirs)) };
}

/** `ahead 1, behind 2` or `gone`; empty when the two are level. */
export function summarizeComparison({ gone, ahead, behind }: UpstreamComparison): string {
  return gone ? 'gone' : [ahead && `ahead ${ahead}`, behind && `behind ${behind}`].filter(Boolean).join(', ');
}

function wordStanding(
  { upstream, gone, ahead, behind }: UpstreamComparison,
  counted: boolean,
): [text: string, advice?: string] {
  const commits = (count: number): string => `${count} commit${count === 1 ? '' : 's'}`;
  if (gone) return [`is based on '${upstream}', but the upstream is gone.`, '"git branch --unset-upstream" to fixup'];
  if (!ahead && !behind) return [`is up to date with '${upstream}'.`];
  if (!counted) return [`and '${upstream}' refer to different commits.`, '"git status --ahead-behind" for details'];
  if (!behind) return [`is ahead of '${upstream}' by ${commits(ahead)}.`, '"git push" to publish your local commits'];
  if (!ahead) {
    const text = `is behind '${upstream}' by ${commits(behind)}, and can be fast-forwarded.`;
    return [text, '"git pull" to update your local branch'];
  }
  const text = `and '${upstream}' have diverged,\nand have ${ahead} and ${behind} different commits each, respectively.`;
  return [text, '"git pull" to merge the remote branch into yours'];
}

/** The "Your branch is..." lines, each ending in a newline; empty when the branch tracks nothing. */
export async function describeComparison(
  repo: Repository,
  branch: string,
  counted = true,
  tracked?: TrackedRef,
): Promise<string> {
  const comparison = await compareWithUpstream(repo, branch, tracked);
  if (!comparison) return '';
  const [text, advice] = wordStanding(comparison, counted);
  const advises = advice && repo.config.getBoolean('advice.statusHints') !== false;
  return `Your branch ${text}\n${advises ? `  (use ${advice})\n` : ''}`;
}
