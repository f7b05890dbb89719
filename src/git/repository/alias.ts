import { CommandFailure } from '../../shell/command.ts';
import type { Config } from '../store/config/config.ts';
import { fatal } from '../store/failure.ts';
import type { Git } from './invocation.ts';

export function aliasNames(config: Config): string[] {
  return [...new Set(config.entries().flatMap(({ key }) => /^alias\.(.+)/.exec(key)?.[1] ?? []))];
}

/** An alias's words: quotes and backslashes work as in a shell, but nothing is expanded. */
export function splitAlias(name: string, text: string): string[] {
  const words = [''];
  const pieces = /(\s+)|'([^']*)'|"((?:\\.|[^"\\])*)"|\\(.)|([^\s'"\\]+)|./gs;
  for (const [piece, blank, single, double, escaped, plain] of text.matchAll(pieces)) {
    const literal = single ?? double?.replace(/\\(.)/gs, '$1') ?? escaped ?? plain;
    if (blank) words.push('');
    else if (literal !== undefined) words[words.length - 1] += literal;
    else throw fatal(`bad alias.${name} string: ${piece === '\\' ? 'cmdline ends with \\' : 'unclosed quote'}`);
  }
  return words;
}

/** `chain` holds the aliases expanded so far, the last of which leads to `next`. */
export function checkAliasLoop(chain: readonly string[], next: string): void {
  if (chain.at(-1) === next) throw fatal(`recursive alias: ${next}`);
  if (!chain.includes(next)) return;
  const lines = chain.map((name) => `\n  ${name}${name === next ? ' <==' : name === chain.at(-1) ? ' ==>' : ''}`);
  throw fatal(`alias loop detected: expansion of '${chain[0]}' does not terminate:${lines.join('')}`);
}

/** Runs what follows the `!` of an alias, at the top of the work tree. */
export function runShellAlias(git: Git, name: string, command: string, args: readonly string[]): Promise<number> {
  // Git starts a lone word itself, without a shell.
  if (/^[\w.+-]+$/.test(command) && !git.process.which(command)) {
    const reason = 'No such file or directory';
    const lines = `error: cannot run ${command}: ${reason}\nfatal: while expanding alias '${name}': '${command}': ${reason}`;
    throw new CommandFailure(lines, 128);
  }
  return git.runShell(command, args, { variables: { GIT_PREFIX: git.findRepo()?.prefix ?? '' } });
}
