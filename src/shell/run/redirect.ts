import type { HereDoc, Redirect, Redirection } from 'unbash';
import { attempt, FsError } from '../../fs/errors.ts';
import { NULL_DEVICE } from '../../fs/volume.ts';
import type { Context } from '../context.ts';
import { FatalError, ShellError } from '../control.ts';
import { type Descriptor, descriptorNamedBy, openInput, openOutput } from '../descriptors.ts';
import { expandTemplate, expandText, expandWords } from '../expand/words.ts';
import { assign } from '../parameters.ts';
import { DISCARD, Input } from '../streams.ts';

/** Where bash starts looking for a free descriptor for `{name}>file`. */
const FIRST_NAMED_DESCRIPTOR = 10;

/** A descriptor's number and what it becomes; undefined closes it. */
type Change = readonly [number, Descriptor | undefined];

function openDevice(context: Context, path: string): Descriptor | undefined {
  if (path === NULL_DEVICE) return { input: Input.of(''), output: DISCARD };
  if (path === '/dev/tty') return context.machine.tty;
  return context.descriptors.get(descriptorNamedBy(path) ?? -1);
}

function openFile(context: Context, operator: Redirect['operator'], name: string): Descriptor {
  const { volume } = context.machine;
  const path = context.pathTo(name);
  const device = openDevice(context, path);
  if (device) return device;
  if (path === '/dev/tty') throw new ShellError(`${name}: No such device or address`);
  const truncate = operator !== '<>' && !operator.endsWith('>>');
  if (truncate && operator !== '<' && operator !== '>|' && context.options.has('noclobber') && volume.isFile(path)) {
    throw new ShellError(`${name}: cannot overwrite existing file`);
  }

  const opened = attempt(() => ({
    output: operator === '<' ? undefined : openOutput(volume, path, truncate, context.umask),
    input: operator.startsWith('<') ? openInput(volume, path) : undefined,
  }));
  if (!(opened instanceof FsError)) return opened;
  if (context.dialect === 'bash') throw new ShellError(`${name}: ${opened.message}`);
  const [verb, missing] = operator === '<' ? ['open', 'No such file'] : ['create', 'Directory nonexistent'];
  throw new ShellError(`cannot ${verb} ${name}: ${opened.code === 'ENOENT' ? missing : opened.message}`, 2);
}

async function hereDocText(context: Context, { operator, delimiter, body }: HereDoc): Promise<string> {
  const text = operator === '<<-' ? body.text.replace(/^\t+/gm, '') : body.text;
  return delimiter?.quoted ? text : expandTemplate(context, text);
}

function numberOf(context: Context, { descriptor, operator }: Redirection, closing = false): number {
  if (!descriptor) return operator.startsWith('<') ? 0 : 1;
  if (descriptor.type === 'FileDescriptor') return descriptor.value;
  if (closing) return Number(context.variables.get(descriptor.name));
  let number = FIRST_NAMED_DESCRIPTOR;
  while (context.descriptors.has(number)) number++;
  assign(context, { name: descriptor.name, value: String(number) });
  return number;
}

async function changesFor(context: Context, redirect: Redirection): Promise<Change[]> {
  if (redirect.type === 'HereDoc') {
    return [[numberOf(context, redirect), { input: Input.of(await hereDocText(context, redirect)) }]];
  }
  if (!redirect.target) return [];
  if (redirect.type === 'HereString') {
    return [[numberOf(context, redirect), { input: Input.of(`${await expandText(context, redirect.target)}\n`) }]];
  }
  const { operator, target } = redirect;
  const [name, extra] = await expandWords(context, [target]);
  if (name === undefined || extra !== undefined) throw new ShellError(`${target.text}: ambiguous redirect`);
  const number = numberOf(context, redirect, name === '-');
  if (operator.endsWith('&')) {
    if (name === '-') return [[number, undefined]];
    const [, from, moves] = /^(\d+)(-?)$/.exec(name) ?? [];
    const original = context.descriptors.get(Number(from));
    if (original) return [[number, original], ...(moves ? [[Number(from), undefined] as const] : [])];
    if (from) throw new ShellError(`${target.text}: Bad file descriptor`);
    if (number !== 1) throw new ShellError(`${target.text}: ambiguous redirect`);
  }
  const file = openFile(context, operator, name);
  return (operator.includes('&') ? [1, 2] : [number]).map((each) => [each, file]);
}

function change({ descriptors }: Context, [number, descriptor]: Change): void {
  if (descriptor) descriptors.set(number, descriptor);
  else descriptors.delete(number);
}

/** Runs `action` with the redirections in force, and undoes them unless they are `lasting`, as after `exec`. */
export async function withRedirects(
  context: Context,
  redirects: readonly Redirection[],
  action: () => Promise<number>,
  lasting = false,
): Promise<number> {
  const undo: Change[] = [];
  try {
    try {
      for (const redirect of redirects) {
        const lasts = lasting || redirect.descriptor?.type === 'FileDescriptorVariable';
        for (const step of await changesFor(context, redirect)) {
          if (!lasts) undo.unshift([step[0], context.descriptors.get(step[0])]);
          change(context, step);
        }
      }
    } catch (error) {
      if (!(error instanceof ShellError) || error instanceof FatalError) throw error;
      context.report(error.message);
      return error.status;
    }
    return await action();
  } finally {
    for (const step of undo) change(context, step);
  }
}
