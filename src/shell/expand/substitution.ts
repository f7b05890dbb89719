import type { CommandExpansionPart, ProcessSubstitutionPart } from 'unbash';
import type { Context } from '../context.ts';
import { notInPlayground, ShellError } from '../control.ts';
import type { Descriptor } from '../descriptors.ts';
import { runText } from '../run/script.ts';
import { runToEnd } from '../run/subshell.ts';
import { Capture, Input } from '../streams.ts';

/** Bash hands out descriptors for `<(...)` from here downwards. */
const FIRST_SUBSTITUTION_DESCRIPTOR = 63;

function runSubstitution(child: Context, text: string, number: number, descriptor: Descriptor): Promise<number> {
  child.descriptors.set(number, descriptor);
  child.substitutionLevel++;
  return runToEnd(child, () => runText(child, text, { origin: 'command substitution' }));
}

function commandTextOf({ text }: CommandExpansionPart, quoted: boolean): string {
  if (text.startsWith('${')) throw new ShellError(`${text}: bad substitution`);
  if (text.startsWith('`')) return text.slice(1, -1).replace(quoted ? /\\([$`\\"])/g : /\\([$`\\])/g, '$1');
  return text.slice(2, -1);
}

/** `$(< file)` is the file's content. */
function isLoneInput({ script }: CommandExpansionPart): boolean {
  const command = script?.commands.length === 1 ? script.commands[0]?.command : undefined;
  return (
    command?.type === 'Command' &&
    !command.name &&
    command.prefix.length === 1 &&
    command.redirects[0]?.operator === '<'
  );
}

export async function substituteCommand(
  context: Context,
  part: CommandExpansionPart,
  quoted: boolean,
): Promise<string> {
  const typed = commandTextOf(part, quoted);
  const text = /^\s*</.test(typed) && isLoneInput(part) ? `/bin/cat ${typed}` : typed;
  const output = new Capture();
  const child = context.fork();
  if (context.dialect === 'bash' && !context.options.has('inherit_errexit')) child.options.delete('errexit');
  context.status = await runSubstitution(child, text, 1, { output });
  context.substitutionStatus = context.status;
  const result = output.text();
  if (result.includes('\0')) context.report('warning: command substitution: ignored null byte in input');
  let end = result.length;
  while (result[end - 1] === '\n') end--;
  return result.slice(0, end).replaceAll('\0', '');
}

/** The list runs before the command that reads it, or after the one that writes it, and not alongside. */
export async function substituteProcess(
  context: Context,
  { operator, text }: ProcessSubstitutionPart,
): Promise<string> {
  const { descriptors } = context;
  let number = FIRST_SUBSTITUTION_DESCRIPTOR;
  while (descriptors.has(number)) number--;
  if (number < 0) throw new ShellError(notInPlayground('this many process substitutions'));
  const child = context.fork();
  const list = text.slice(2, -1);
  const output = new Capture();
  if (operator === '<') await runSubstitution(child, list, 1, { output });
  descriptors.set(number, operator === '<' ? { input: Input.of(output.bytes()) } : { output });
  context.cleanups.push(async () => {
    descriptors.delete(number);
    if (operator === '>') await runSubstitution(child, list, 0, { input: Input.of(output.bytes()) });
  });
  return `/dev/fd/${number}`;
}
