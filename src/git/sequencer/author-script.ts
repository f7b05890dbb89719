// A rebase keeps the author of the commit in hand as shell assignments, so that it survives a stop.
import type { Signature } from '../objects/format.ts';
import type { Repository } from '../repository.ts';

export const AUTHOR_SCRIPT = 'rebase-merge/author-script';

export function writeAuthorScript(repo: Repository, { name, email, seconds, zone }: Signature): void {
  const fields = Object.entries({ NAME: name, EMAIL: email, DATE: `@${seconds} ${zone}` });
  const lines = fields.map(([field, value]) => `GIT_AUTHOR_${field}='${value.replaceAll("'", "'\\''")}'\n`);
  repo.writeState(AUTHOR_SCRIPT, lines.join(''));
}

/** As environment variables; undefined when no commit is in hand. */
export function readAuthorScript(repo: Repository): Record<string, string> | undefined {
  const assignments = repo.readState(AUTHOR_SCRIPT)?.matchAll(/^(GIT_AUTHOR_\w+)='(.*)'$/gm);
  if (!assignments) return undefined;
  return Object.fromEntries([...assignments].map(([, name, value = '']) => [name, value.replaceAll("'\\''", "'")]));
}
