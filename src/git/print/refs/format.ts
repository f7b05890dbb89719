import { CommandFailure } from '../../../shell/command.ts';
import { rawByte } from '../../../text/bytes.ts';
import { displayWidth } from '../../../text/width.ts';
import { RESET } from '../../repository/color.ts';
import type { Git } from '../../repository/invocation.ts';
import { fatal } from '../../store/failure.ts';
import { compileAtom, type ListedRef } from './atoms.ts';

export type RefFormat = (ref: ListedRef) => Promise<string>;

/** How deep `%(if)` and `%(align)` may be nested. */
const MAX_FORMAT_NESTING = 100;

type Token = { readonly literal: string } | { readonly field: string };

function tokenize(format: string): Token[] {
  return [...format.matchAll(/%\(([^)]*)(\)?)|%([0-9a-f]{2})|%%|[^%]+|%/gi)].map(([text, field, closed, hex]) => {
    if (field === undefined) return { literal: hex ? rawByte(Number.parseInt(hex, 16)) : text.replace('%%', '%') };
    if (closed) return { field };
    throw new CommandFailure(`error: malformed format string ${text}\nfatal: unable to parse format string`, 128);
  });
}

function alignment(modifier: string): (text: string) => string {
  const words = modifier.split(',').map((word) => word.replace(/^(width|position)=/, ''));
  const width = words.find((word) => /^\d{1,5}$/.test(word));
  if (!width) throw fatal('expected format: %(align:<width>,<position>)');
  return (text) => {
    const spare = Math.max(0, Number(width) - displayWidth(text.replace(/\x1b\[[\d;]*m/g, '')));
    const before = words.includes('right') ? spare : words.includes('middle') ? spare >> 1 : 0;
    return ' '.repeat(before) + text + ' '.repeat(spare - before);
  };
}

function condition(modifier: string): (text: string) => boolean {
  const [, negated, wanted] = /^(not)?equals=(.*)$/s.exec(modifier) ?? [];
  if (wanted !== undefined) return (text) => (text === wanted) === !negated;
  if (modifier) throw fatal(`unrecognized %(if) argument: ${modifier}`);
  return (text) => text.trim() !== '';
}

/** A format of `git for-each-ref`. `quote` wraps each outermost field, as `--shell` asks. */
export function compileRefFormat(
  git: Git,
  format: string,
  colored: boolean,
  quote?: (text: string) => string,
): RefFormat {
  const tokens = tokenize(format).reverse();

  /** Reads as far as the next `%(then)`, `%(else)` or `%(end)`, and names which it was. */
  const readSequence = (depth: number): { render: RefFormat; stop?: string } => {
    if (depth > MAX_FORMAT_NESTING) throw fatal(`format: nested more than ${MAX_FORMAT_NESTING} deep`);
    const parts: RefFormat[] = [];
    const render: RefFormat = async (ref) => (await Promise.all(parts.map((part) => part(ref)))).join('');
    for (let token = tokens.pop(); token; token = tokens.pop()) {
      const current = token;
      if ('literal' in current) parts.push(async () => current.literal);
      else if (/^(then|else|end)$/.test(current.field)) return { render, stop: current.field };
      else {
        const part = readField(current.field, depth);
        parts.push(quote && depth === 0 ? async (ref) => quote(await part(ref)) : part);
      }
    }
    if (depth) throw fatal('format: %(end) atom missing');
    return { render };
  };

  const readField = (field: string, depth: number): RefFormat => {
    const [, block, modifier = ''] = /^(if|align)(?::(.*))?$/s.exec(field) ?? [];
    if (!block) {
      const atom = compileAtom(git, field, colored);
      return async (ref) => (await atom(ref)).text;
    }
    if (block === 'align') {
      const align = alignment(modifier);
      const inner = readSequence(depth + 1);
      return async (ref) => align(await inner.render(ref));
    }
    const holds = condition(modifier);
    const test = readSequence(depth + 1);
    if (test.stop !== 'then') throw fatal('format: %(if) atom used without a %(then) atom');
    const yes = readSequence(depth + 1);
    const no = yes.stop === 'else' ? readSequence(depth + 1) : undefined;
    return async (ref) => (holds(await test.render(ref)) ? yes : no)?.render(ref) ?? '';
  };

  const { render, stop } = readSequence(0);
  if (stop) throw fatal(`format: %(${stop}) atom used without ${stop === 'end' ? 'corresponding' : 'a %(if)'} atom`);
  const lastColor = [...format.matchAll(/%\(color:([^)]*)\)/g)].at(-1)?.[1];
  return colored && lastColor && lastColor !== 'reset' ? async (ref) => (await render(ref)) + RESET : render;
}
