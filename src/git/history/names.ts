import type { Git } from '../repository/invocation.ts';
import { pushTargetOf, upstreamOf } from '../repository/remotes/upstream.ts';
import type { Repository } from '../repository/repository.ts';
import { fatal } from '../store/failure.ts';

/** What was checked out this many switches ago: a branch's short name, or an id. */
function previousCheckout(repo: Repository, steps = 1): string | undefined {
  const origins = repo.refs.readLog('HEAD').flatMap(({ message }) => {
    return /^checkout: moving from (.*?) to /.exec(message)?.[1] ?? [];
  });
  return steps > 0 ? origins.at(-steps) : undefined;
}

function markedRef(repo: Repository, name: string, mark: string): string {
  const branch = name === '' || name === 'HEAD' || name === '@' ? repo.currentBranch() : name;
  const { ref, problem } = (mark.toLowerCase() === 'push' ? pushTargetOf : upstreamOf)(repo, branch);
  if (ref === undefined) throw fatal(problem);
  return ref;
}

/** The short name that `@`, `@{-1}`, `@{u}` or `main@{push}` stands for; any other text as it is. */
export function expandBranchName(repo: Repository, text: string): string {
  if (!text.includes('@')) return text;
  const name = text.replace(/^@\{-(\d+)\}/, (whole, steps) => previousCheckout(repo, Number(steps)) ?? whole);
  const [, branch, mark] = /^([^:]*?)@\{(u|upstream|push)\}$/i.exec(name) ?? [];
  if (branch !== undefined && mark) return repo.refs.shorten(markedRef(repo, branch, mark));
  return name === '@' ? 'HEAD' : name;
}

/** The full name of the existing ref that the text means, with symbolic refs followed: HEAD gives its branch. */
export function resolveRefName({ repo }: Pick<Git, 'repo'>, text: string): string | undefined {
  const [ref] = repo.refs.expand(expandBranchName(repo, text));
  return ref && repo.refs.follow(ref.name);
}

/** The full name of the ref whose log `text@{1}` reads. */
export function resolveLoggedRef(repo: Repository, text: string): string | undefined {
  const refs = repo.refs.expand(expandBranchName(repo, text));
  return refs.flatMap(({ name }) => [name, repo.refs.follow(name)]).find((name) => repo.refs.hasLog(name));
}
