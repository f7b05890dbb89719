// Tab completion. The line is usually unfinished, so it is scanned here rather than parsed.

import { isExecutable } from '../fs/nodes.ts';
import { compareBytewise } from '../text/bytes.ts';
import { backslashQuote } from '../text/escapes.ts';
import type { Completions } from './command.ts';
import type { Context } from './context.ts';
import { flagsOf } from './options.ts';
import { exportedEnvironment } from './run/programs.ts';

export interface LineCompletion {
  /** Where in the line the word being completed starts. */
  readonly start: number;
  /** `insert` replaces the line from `start` to the cursor, quoted and with its trailing space or slash. */
  readonly candidates: readonly { readonly insert: string; readonly display: string }[];
}

type Candidate = LineCompletion['candidates'][number];
type PathKind = 'any' | 'folder' | 'runnable';

/** The command that the cursor is in. */
interface CommandAtCursor {
  readonly words: readonly string[];
  /** The word at the cursor, as typed. */
  readonly raw: string;
  readonly redirected: boolean;
}

const TOKEN = /\d*[<>]+&?|[;&|()`\n]|(?:\\.?|'[^']*'?|"(?:\\.?|[^"\\])*"?|[^\s;&|()`<>\\'"])+/gs;
/** Words after which a command's name comes. */
const LEADS_COMMAND = /^(?:if|then|elif|else|while|until|do|time|command|exec|[{!]|[A-Za-z_]\w*=.*)$/s;
const TAKES_COMMANDS = ['type', 'which', 'help', 'man'];
const TAKES_VARIABLES = ['unset', 'export', 'readonly'];
const TAKES_FOLDERS = ['cd', 'pushd', 'rmdir'];

function unquote(raw: string): string {
  return raw.replace(
    /\\(.?)|'([^']*)'?|"((?:\\.?|[^"\\])*)"?/gs,
    (_, escaped?: string, single?: string, double?: string) =>
      escaped ?? single ?? double?.replace(/\\([$`"\\])/g, '$1') ?? '',
  );
}

function scan(line: string): CommandAtCursor {
  let words: string[] = [];
  let redirected = false;
  for (const { 0: token, index } of line.matchAll(TOKEN)) {
    if (/^\d*[<>]/.test(token)) redirected = true;
    else if (/^[;&|()`\n]/.test(token)) [words, redirected] = [[], false];
    else if (index + token.length === line.length) return { words, raw: token, redirected };
    else if (redirected) redirected = false;
    else if (words.length || !LEADS_COMMAND.test(token)) words.push(unquote(token));
  }
  return { words, raw: '', redirected };
}

/** Quotes in the style that the word was begun in, and closes it unless more is to follow. */
function insertion(text: string, raw: string): string {
  const open = /[/=]$/.test(text);
  const quote = /^["']/.exec(raw)?.[0];
  if (quote && !/["'$`\\!\0-\x1f]/.test(text)) return quote + text + (open ? '' : `${quote} `);
  const [, kept = '', rest = ''] = /^((?:~|\$\w+)\/)?(.*)$/s.exec(text) ?? [];
  const quoted = raw.startsWith(kept) ? kept + (rest && backslashQuote(rest)) : backslashQuote(text);
  return quoted + (open ? '' : ' ');
}

function wordCandidates(words: Iterable<string>, raw: string): Candidate[] {
  const prefix = unquote(raw);
  return [...words]
    .filter((word) => word.startsWith(prefix))
    .map((word) => ({ insert: insertion(word, raw), display: word }));
}

function pathCandidates(context: Context, raw: string, kind: PathKind): Candidate[] {
  const { volume } = context.machine;
  const word = unquote(raw);
  const folder = word.slice(0, word.lastIndexOf('/') + 1);
  const prefix = word.slice(folder.length);
  const expanded = folder.replace(
    /^(?:~|\$(\w+))(?=\/)/,
    (typed, name = 'HOME') => context.variables.get(name) ?? typed,
  );
  const path = context.pathTo(expanded || '.');
  if (!volume.isDirectory(path)) return [];
  return [...volume.list(path), ...(prefix === '..' ? ['..'] : [])].flatMap((name) => {
    if (!name.startsWith(prefix) || (name.startsWith('.') && !prefix)) return [];
    const node = volume.find(`${path}/${name}`);
    const isFolder = node?.kind === 'directory';
    if (!isFolder && (kind === 'folder' || (kind === 'runnable' && !(node && isExecutable(node))))) return [];
    const display = isFolder ? `${name}/` : name;
    return { insert: insertion(folder + display, raw), display };
  });
}

function commandNames(context: Context): string[] {
  const { volume, programs } = context.machine;
  const scripts = (context.variables.get('PATH') ?? '').split(':').flatMap((folder) => {
    const node = volume.find(context.pathTo(folder));
    const entries = node?.kind === 'directory' ? [...node.entries] : [];
    return entries.filter(([, entry]) => entry.kind !== 'directory' && isExecutable(entry)).map(([name]) => name);
  });
  return [
    ...context.aliases.keys(),
    ...context.functions.keys(),
    ...context.machine.builtins.keys(),
    ...programs.keys(),
    ...scripts,
  ];
}

function variableNames(context: Context): string[] {
  return context.variables.list().map(([name]) => name);
}

async function argumentWords(context: Context, typed: readonly string[], word: string): Promise<Completions> {
  const { machine } = context;
  const alias = scan(`${context.aliases.get(typed[0] ?? '') ?? ''} `).words;
  const [name = '', ...args] = alias.length ? [...alias, ...typed.slice(1)] : typed;
  const builtin = context.machine.builtins.get(name);
  const program = builtin ? undefined : await machine.load(name.replace(/^(\/usr)?\/bin\//, ''));
  if (program?.complete) {
    const { volume, host } = machine;
    return program.complete({ args, word, cwd: context.physicalCwd, env: exportedEnvironment(context), volume, host });
  }
  if (word.startsWith('-')) return { words: flagsOf((builtin ?? program)?.options ?? {}), paths: false };
  if (TAKES_COMMANDS.includes(name)) return { words: commandNames(context), paths: false };
  if (TAKES_VARIABLES.includes(name)) return { words: variableNames(context), paths: false };
  return name === 'unalias' ? { words: [...context.aliases.keys()], paths: false } : { words: [], paths: true };
}

async function candidatesFor(context: Context, { words, raw, redirected }: CommandAtCursor): Promise<Candidate[]> {
  if (redirected) return pathCandidates(context, raw, 'any');
  if (!words.length) {
    return /^\.|\//.test(raw) ? pathCandidates(context, raw, 'runnable') : wordCandidates(commandNames(context), raw);
  }
  const offered = await argumentWords(context, words, unquote(raw));
  const paths = offered.paths
    ? pathCandidates(context, raw, TAKES_FOLDERS.includes(words[0] ?? '') ? 'folder' : 'any')
    : [];
  return [...wordCandidates(offered.words, raw), ...paths];
}

function finish(line: string, replaced: string, found: readonly Candidate[]): LineCompletion {
  const candidates = [...new Map(found.map((candidate) => [candidate.insert, candidate])).values()];
  return {
    start: line.length - replaced.length,
    candidates: candidates.sort((a, b) => compareBytewise(a.insert, b.insert)),
  };
}

/** `line` ends at the cursor. */
export async function completeLine(context: Context, line: string): Promise<LineCompletion> {
  const typing = scan(line);
  const { raw } = typing;
  const [variable, brace, prefix = ''] = (!raw.startsWith("'") && /(?<!\\)\$(\{?)(\w*)$/.exec(raw)) || [];
  if (variable) {
    const names = variableNames(context).filter((name) => name.startsWith(prefix));
    const candidates = names.map((name) => ({ insert: brace ? `\${${name}}` : `$${name}`, display: `$${name}` }));
    return finish(line, variable, candidates);
  }
  const candidates = await candidatesFor(context, typing);
  // The value of `--file=` or `NAME=` is a path unless the command knows better.
  const value = candidates.length ? undefined : /^[\w-]+=(.*)$/s.exec(raw)?.[1];
  return value === undefined
    ? finish(line, raw, candidates)
    : finish(line, value, pathCandidates(context, value, 'any'));
}
