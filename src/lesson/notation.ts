// Writes commands and their output the way a lesson holds them.

import { escapeLine, unescapeLine } from '../cram/notation.ts';

/**
 * A setup that stops git's clock. Ids and the order of a log then no longer depend on when, or how fast, the commands
 * are typed.
 */
export const FIXED_DATES = "export GIT_AUTHOR_DATE='1700000000 +0000' GIT_COMMITTER_DATE='1700000000 +0000'";

/** What differs from one run to the next: dates, ages, object ids and the names of temporary folders. */
const PASSING = new RegExp(
  [
    String.raw`\b[A-Z][a-z]{2} [A-Z][a-z]{2} [ \d]?\d \d\d:\d\d:\d\d \d{4}(?: [+-]\d{4})?`,
    String.raw`\b\d{4}-\d\d-\d\d[ T]\d\d:\d\d:\d\d(?: ?[+-]\d\d:?\d\d)?`,
    String.raw`\b\d{1,3} (?:second|minute)s? ago\b`,
    String.raw`\b[0-9a-f]{7,40}\b`,
    String.raw`(?:/tmp/[\w.-]+|\$TESTTMP)`,
  ].join('|'),
);

/** What a lesson would take for a prompt, a fence or an ellipsis, were it the start of a line of output. */
const MISREAD = /^(?:[$>](?= |$)|`(?=``)|~(?=~~)|\.(?=\.\.$))/;
/** Control characters, and bytes that are not UTF-8. */
const UNWRITABLE = /[^\t\P{Cc}]|\p{Cs}/u;

function escapeGlob(text: string): string {
  return text.replace(/[*?\\]/g, '\\$&');
}

/** A glob for these pieces with any text between them. */
export function globBetween(pieces: readonly string[]): string {
  const glob = pieces.map(escapeGlob).join('*').replace(MISREAD, '?').replace(new RegExp(UNWRITABLE, 'gu'), '?');
  // A bare * would take a failure's [1] for output.
  return glob === '*' ? '[^[].* (re)' : `${glob} (glob)`;
}

/** An expected line that also matches on another day; the same line if nothing in it would change. */
export function loosen(line: string): string {
  if (/ \((?:re|\?)\)$/.test(line)) return line;
  if (line.endsWith(' (glob)')) return line.split(PASSING).join('*');
  const pieces = unescapeLine(line).split(PASSING);
  return pieces.length > 1 ? globBetween(pieces) : line;
}

/** A line of output as it has to be written to stand for itself. Cram's own tests hold nothing but printable ASCII. */
export function spellOutput(line: string, { asciiOnly = false } = {}): string {
  if (!MISREAD.test(line) && !UNWRITABLE.test(line) && !/ \((?:esc|glob|re|\?)\)$/.test(line))
    return asciiOnly ? escapeLine(line) : line;
  const escaped = escapeLine(line);
  const marked = escaped === line ? `${line.replaceAll('\\', '\\\\')} (esc)` : escaped;
  return marked.replace(MISREAD, (character) => `\\x${character.charCodeAt(0).toString(16)}`);
}

export function prompted(command: string): string {
  return `$ ${command.replaceAll('\n', '\n> ')}`;
}

/** The `$` line of an output check that waits for just this command. */
export function awaiting(command: string): string {
  return `${escapeGlob(tidyCommand(command))} (glob)`;
}

export function tidyCommand(line: string): string {
  return line.trim().replace(/\s+/g, ' ');
}

const MAX_LABEL_LENGTH = 60;

/** The start of a command, as code within a label or a title. */
export function nameCommand(command: string): string {
  const tidy = tidyCommand(command).replaceAll('`', "'");
  return `\`${tidy.length > MAX_LABEL_LENGTH ? `${tidy.slice(0, MAX_LABEL_LENGTH - 1)}…` : tidy}\``;
}

/** A Markdown block that none of its own lines can end. */
export function fenced(info: string, lines: readonly string[]): string {
  const body = lines.join('\n');
  const longest = (body.match(/^ {0,3}`+/gm) ?? []).reduce((most, run) => Math.max(most, run.trim().length), 2);
  const fence = '`'.repeat(longest + 1);
  return `${fence}${info}\n${body}\n${fence}`;
}
