// History expansion: `!!`, `!$`, `!3`, `!git`, `^old^new`.

import type { Context } from './context.ts';
import { notInPlayground, ShellError } from './control.ts';
import { checkLength } from './limits.ts';
import { LimitExceeded } from './streams.ts';

const REFERENCE =
  /^!(?:(!|-?\d+|\?[^?\n]*\??|[^\s;&|()<>:"'`^$*=-][^\s;&|()<>:"'`]*)|(?=[:^$*]))(?::?([$^*])|:(\d+)(?:-(\d+|\$)|(\*))?)?((?::[a-z])*)/;
const WORD = /(?:"(?:\\.|[^"\\])*"|'[^']*'|\\.|[^\s;&|<>()])+|[;&|<>]+|[()]/gs;
const MODIFIERS = new Map([
  ['h', /\/[^/]*$/],
  ['t', /^.*\//s],
  ['r', /\.[^./]*$/],
  ['e', /^.*(?=\.)/s],
]);

function findEvent(lines: readonly string[], event: string): string | undefined {
  if (event === '!') return lines.at(-1);
  if (/^-?\d+$/.test(event)) return event.startsWith('-') ? lines.at(Number(event)) : lines[Number(event) - 1];
  if (event.startsWith('?')) return lines.findLast((line) => line.includes(event.replaceAll('?', '')));
  return lines.findLast((line) => line.startsWith(event));
}

function selectWords(line: string, [typed, , mark, from, to, onward]: RegExpExecArray): string {
  if (!mark && !from) return line;
  const words = line.match(WORD) ?? [];
  if (mark === '*') return words.slice(1).join(' ');
  const first = mark === '$' ? words.length - 1 : Number(from ?? 1);
  const last = onward || to === '$' ? words.length - 1 : Number(to ?? first);
  if (last >= words.length) throw new ShellError(`${typed}: bad word specifier`);
  return words.slice(first, last + 1).join(' ');
}

function resolve(lines: readonly string[], reference: RegExpExecArray): string {
  const event = reference[1] ?? '!';
  const line = findEvent(lines, event);
  if (line === undefined) throw new ShellError(`${reference[1] ? `!${event}` : reference[0]}: event not found`);
  return [...(reference[6] ?? '').replaceAll(':', '')].reduce(
    (text, letter) => {
      const cut = MODIFIERS.get(letter);
      if (!cut) throw new ShellError(notInPlayground(`the history modifier :${letter}`));
      return text.replace(cut, '');
    },
    selectWords(line, reference),
  );
}

function replaceReferences(lines: readonly string[], text: string): string {
  let result = '';
  let quote = '';
  let hereDoc = false;
  for (let at = 0; at < text.length; at++) {
    const character = text.charAt(at);
    const previous = text.charAt(at - 1);
    // What follows a comment sign or the first line of a here-document is not looked at.
    const ends = character === '#' ? /^\s?$/.test(previous) : character === '\n' && hereDoc;
    hereDoc ||= !quote && previous !== '<' && text.startsWith('<<', at) && text[at + 2] !== '<';
    if (ends && !quote) return result + text.slice(at);
    const special = character === '!' && quote !== "'" && !/(\$\{?|\[)$/.test(text.slice(Math.max(0, at - 2), at));
    const reference = special && REFERENCE.exec(text.slice(at));
    if (reference) {
      result += resolve(lines, reference);
      checkLength(result.length);
      at += reference[0].length - 1;
      continue;
    }
    result += character;
    if (character === '\\' && quote !== "'") result += text.charAt(++at);
    else if (character === quote) quote = '';
    else if (!quote && (character === '"' || character === "'")) quote = character;
  }
  return result;
}

function substituteInLast(lines: readonly string[], text: string): string {
  const [, old = '', replacement = '', ...rest] = text.trimEnd().split('^');
  const last = lines.at(-1);
  if (!last?.includes(old)) throw new ShellError(`:s${text.trimEnd()}: substitution failed`);
  return last.replace(old, () => replacement) + rest.join('^');
}

/** The line to run, shown again if it changed, or undefined after a reference that leads nowhere. */
export function expandHistory(context: Context, lines: readonly string[], text: string): string | undefined {
  if (!context.options.has('histexpand') || !/^\^|!/.test(text)) return text;
  try {
    const expanded = (text.startsWith('^') ? substituteInLast : replaceReferences)(lines, text);
    if (expanded !== text) context.warn(`${expanded.trimEnd()}\n`);
    return expanded;
  } catch (error) {
    if (!(error instanceof ShellError || error instanceof LimitExceeded)) throw error;
    context.report(error.message);
    return undefined;
  }
}
