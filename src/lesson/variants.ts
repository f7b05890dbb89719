// Derives from a solution other ways to type it, which a fair step passes, and near misses, which a sound one does not.

import { parse, type SyntaxNode } from 'unbash';
import type { Exchange } from './lesson.ts';

/** One command of a solution: a line, or a part of one between `&&` or `;`. */
interface Part {
  readonly text: string;
  readonly exchange: Exchange;
}

export interface Respelling {
  /** How it differs, to follow "typed". */
  readonly manner: string;
  readonly commands: readonly string[];
}

export interface NearMiss {
  readonly kind: NearMissKind;
  /** The line of the solution that was changed. */
  readonly exchange: Exchange;
  readonly commands: readonly string[];
}

export const NEAR_MISSES = {
  'left-out': 'a command left out',
  overwrite: '> for >>',
  'wrong-branch': 'the branch made only after the commit',
  ours: 'a merge with -s ours',
  digit: 'a digit added',
  reset: '--soft and --hard mixed up',
} as const;

type NearMissKind = keyof typeof NEAR_MISSES;

function partsOf(exchange: Exchange): Part[] {
  const { command } = exchange;
  const { commands, errors } = parse(command);
  const whole = [{ text: command, exchange }];
  if (errors?.length || command.includes('\n')) return whole;
  const nodes = commands.flatMap(({ command: node }): readonly SyntaxNode[] =>
    node.type === 'AndOr' && node.operators.every((operator) => operator === '&&') ? node.commands : [node],
  );
  return nodes.length > 1 ? nodes.map(({ pos, end }) => ({ text: command.slice(pos, end), exchange })) : whole;
}

/** `git` as a command's name, after any variables that are set for it. */
const GIT = /^((?:\w+=(?:"(?:\\.|[^"\\])*"|'[^']*'|[^\s"'])* )*)git (?=[a-z])/;
const MAKES_BRANCH = /^git (?:switch -c|checkout -b) (\S+)$/;

const SYNONYMS: readonly (readonly [RegExp, string])[] = [
  [/^git switch -c /, 'git checkout -b '],
  [/^git checkout -b /, 'git switch -c '],
  [/^git switch (?=[\w/-]+$)/, 'git checkout '],
  [/^git restore (?=[\w./ ]+$)/, 'git checkout -- '],
  [/^(git diff .*)--staged\b/, '$1--cached'],
  [/^(git diff .*)--cached\b/, '$1--staged'],
  [/^git stash$/, 'git stash push'],
  [/^(git stash .*)-u\b/, '$1--include-untracked'],
  [/^(git commit(?: -[\w-]+)*) -m /, '$1 --message '],
  [/^git add -A$/, 'git add --all'],
  [/^git push -u /, 'git push --set-upstream '],
  [/^hg commit /, 'hg ci '],
  [/^hg update /, 'hg up '],
  [/^\.\/(?=[\w-]+\.sh\b)/, 'sh '],
];

function withSynonym(text: string): string {
  const [pattern, replacement] = SYNONYMS.find(([candidate]) => candidate.test(text)) ?? [];
  return pattern && replacement ? text.replace(pattern, replacement) : text;
}

function throughGitAlias(text: string): string[] {
  const name = /^[a-z-]+/.exec(text.replace(GIT, ''))?.[0];
  if (!GIT.test(text) || !name) return [text];
  return [`git config --global alias.my-${name} ${name}`, text.replace(GIT, '$1git my-')];
}

const isOneLine = (text: string): boolean => !text.includes('\n') && !text.includes('#');

export function respell(exchanges: readonly Exchange[]): Respelling[] {
  const written = exchanges.map(({ command }) => command);
  const parts = exchanges.flatMap(partsOf).map(({ text }) => text);
  const withGit = (replacement: string): string[] => parts.map((text) => text.replace(GIT, `$1${replacement} `));
  const usesGit = parts.some((text) => GIT.test(text));
  const amid = (text: string): string => (isOneLine(text) ? `pwd; ${text}; echo $?` : text);
  const ways: Record<string, string[] | false> = {
    'all on one line': written.every(isOneLine) && [written.join('; ')],
    'one command a line': parts,
    'amid other commands': written.map(amid),
    'with other words for the same': parts.some((text) => withSynonym(text) !== text) && parts.map(withSynonym),
    'with --no-pager': usesGit && withGit('git --no-pager'),
    'with -C': usesGit && withGit('git -C "$PWD"'),
    'through a shell alias': usesGit && ['alias g=git', ...withGit('g')],
    'through git aliases': usesGit && parts.flatMap(throughGitAlias),
  };
  return Object.entries(ways).flatMap(([manner, commands]) =>
    commands && commands.join('\n') !== written.join('\n') ? [{ manner, commands }] : [],
  );
}

/** Adds a digit to the first number of the text that a command writes into a file. */
function withExtraDigit(text: string): string {
  const edit = /^(sed -i .*?\bs([/|,])(?:\\.|(?!\2).)*\2)((?:\\.|(?!\2).)*)/.exec(text);
  const [, before = '', , written = ''] = edit ?? /^((?:echo|printf) )()([^>]*)(?=>)/.exec(text) ?? [];
  return before + written.replace(/(?<![\\$%\w])\d+/, '$&0') + text.slice(before.length + written.length);
}

const SLIPS: Partial<Record<NearMissKind, (text: string) => string>> = {
  overwrite: (text) => text.replace(/^(.*? )>> ?(?=[\w~./$"'])/, '$1> '),
  ours: (text) => text.replace(/^git (merge|pull)\b(?! --(?:abort|continue|quit))(?!-)/, 'git $1 -s ours'),
  digit: withExtraDigit,
  reset: (text) =>
    text.replace(/^(git reset .*--)(soft|hard)\b/, (_, head, mode) => head + (mode === 'soft' ? 'hard' : 'soft')),
};

export function nearMisses(exchanges: readonly Exchange[]): NearMiss[] {
  const parts = exchanges.flatMap(partsOf);
  const texts = parts.map(({ text }) => text);
  return parts.flatMap(({ text, exchange }, at) => {
    const misses: NearMiss[] = [{ kind: 'left-out', exchange, commands: texts.toSpliced(at, 1) }];
    for (const [kind, slip] of Object.entries(SLIPS) as [NearMissKind, (text: string) => string][]) {
      if (slip(text) !== text) misses.push({ kind, exchange, commands: texts.with(at, slip(text)) });
    }
    const commit = texts.findIndex((later, i) => i > at && /^git (?:commit|cherry-pick|revert)\b/.test(later));
    if (MAKES_BRANCH.test(text) && commit > 0) {
      misses.push({ kind: 'wrong-branch', exchange, commands: texts.toSpliced(commit + 1, 0, text).toSpliced(at, 1) });
    }
    return misses;
  });
}
