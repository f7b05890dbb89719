import { quoteIfNeeded } from '../../text/escapes.ts';
import type { Context } from '../context.ts';
import { expandTemplate } from '../expand/words.ts';

/** Dash shows words without quotes. */
export function traceQuote(context: Context): (text: string) => string {
  return context.dialect === 'sh' ? String : quoteIfNeeded;
}

/** Prints a command as `set -x` does. The prompt's first character is repeated for each level of substitution. */
export async function trace(context: Context, describe: () => string): Promise<void> {
  if (!context.options.has('xtrace')) return;
  const quiet = { options: new Set<string>(), status: context.status, substitutionStatus: context.substitutionStatus };
  const prompt = await context.with(quiet, () => expandTemplate(context, context.variables.get('PS4') ?? ''));
  const level = context.dialect === 'bash' ? context.substitutionLevel : 0;
  context.warn(`${prompt.charAt(0).repeat(level)}${prompt}${describe()}\n`);
}
