// A rebase keeps the author of the commit in hand as shell assignments, so that it survives a stop.
import { singleQuote } from '../../../text/escapes.ts';
import type { Repository } from '../../repository/repository.ts';
import type { Signature } from '../../store/objects/format.ts';

export const AUTHOR_SCRIPT = 'rebase-merge/author-script';

export function formatAuthorScript(name: string, email: string, date: string): string {
  const fields = Object.entries({ NAME: name, EMAIL: email, DATE: date });
  return fields.map(([field, value]) => `GIT_AUTHOR_${field}=${singleQuote(value)}\n`).join('');
}

export function parseAuthorScript(script: string): Record<string, string> {
  const assignments = [...script.matchAll(/^(GIT_AUTHOR_\w+)='(.*)'$/gm)];
  return Object.fromEntries(assignments.map(([, name, value = '']) => [name, value.replaceAll("'\\''", "'")]));
}

export function writeAuthorScript(repo: Repository, { name, email, seconds, zone }: Signature): void {
  repo.writeState(AUTHOR_SCRIPT, formatAuthorScript(name, email, `@${seconds} ${zone}`));
}

/** As environment variables; undefined when no commit is in hand. */
export function readAuthorScript(repo: Repository): Record<string, string> | undefined {
  const script = repo.readState(AUTHOR_SCRIPT);
  return script === undefined ? undefined : parseAuthorScript(script);
}
