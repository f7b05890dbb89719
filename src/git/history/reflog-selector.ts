import { CommandFailure } from '../../shell/command.ts';
import { parseApproximateDate } from '../repository/dates/approximate.ts';
import { formatDate } from '../repository/dates/format.ts';
import { SMALLEST_TIMESTAMP } from '../repository/dates/forms.ts';
import type { Git } from '../repository/invocation.ts';
import { fatal } from '../store/failure.ts';
import { type Oid, ZERO_OID } from '../store/objects/format.ts';
import { resolveLoggedRef } from './names.ts';

/** What stands between the braces of `main@{2}` or `main@{yesterday}`. */
export function parseSelector(git: Git, text: string): { steps: number } | { seconds: number } | undefined {
  if (/^\d+$/.test(text))
    return Number(text) < SMALLEST_TIMESTAMP ? { steps: Number(text) } : { seconds: Number(text) };
  return parseApproximateDate(text, git);
}

/** Where a ref was, by its log. Without a name it is the current branch, not HEAD. */
export function resolveSelector(git: Git, name: string, text: string, quiet: boolean): Oid | undefined {
  const { refs } = git.repo;
  const ref = name ? resolveLoggedRef(git.repo, name) : refs.follow('HEAD');
  const selector = parseSelector(git, text);
  if (!ref || !selector || !refs.resolve(ref)) return undefined;
  const refuse = (message: string): CommandFailure => (quiet ? new CommandFailure('', 128) : fatal(message));
  const entries = refs.readLog(ref).reverse();
  const [newest, oldest] = [entries[0], entries.at(-1)];
  if (!newest || !oldest) {
    if ('steps' in selector && selector.steps === 0) return refs.resolve(ref);
    throw refuse(`log for ${ref} is empty`);
  }
  const label = name || ref.replace(/^refs\/heads\//, '');
  if ('steps' in selector) {
    if (selector.steps === 0) return newest.to;
    const entry = entries.slice(selector.steps - 1).find(({ from }) => from !== ZERO_OID);
    if (!entry) throw refuse(`log for '${label}' only has ${entries.length} entries`);
    return entry.from;
  }
  const entry = entries.find(({ who }) => who.seconds <= selector.seconds);
  if (entry) return entry.to;
  if (!quiet) git.warn(`log for '${label}' only goes back to ${formatDate(oldest.who, 'rfc', git)}`);
  return oldest.from === ZERO_OID ? oldest.to : oldest.from;
}
