import { isWithin } from '../../fs/path.ts';
import { dollarQuote, quoteIfNeeded } from '../../text/escapes.ts';

/** What a learner in `folder` would type to edit a file. Both paths are absolute. */
export function editCommand(folder: string, path: string): string {
  const name = isWithin(folder, path) ? path.slice(folder.length).replace(/^\//, '') : path;
  const operand = /^[-+]/.test(name) ? `./${name}` : name;
  return `edit ${dollarQuote(operand) ?? quoteIfNeeded(operand)}`;
}
