import { dirname, joinPath } from '../../../fs/path.ts';
import type { Environment } from '../../../shell/command.ts';
import { wildmatch } from '../wildmatch.ts';
import type { ConfigLine } from './parse.ts';

/** Git's own limit. */
export const MAX_INCLUDE_DEPTH = 10;

/** What the condition of an `includeIf` is tested against. */
export interface IncludeContext {
  readonly gitDir: string;
  branch(): string | undefined;
}

export function expandHome(path: string, env: Environment): string {
  return path.replace(/^~(?=\/|$)/, () => env.get('HOME') ?? '~');
}

function holds(condition: string, from: ConfigSource, env: Environment, context: IncludeContext): boolean {
  const [, kind, text = ''] = /^(gitdir|gitdir\/i|onbranch):(.*)$/.exec(condition) ?? [];
  const pattern = text.endsWith('/') ? `${text}**` : text;
  if (!kind) return false;
  if (kind === 'onbranch') return wildmatch(pattern, context.branch() ?? '', { pathname: true });
  const placed = expandHome(pattern, env).replace(/^\.(?=\/)/, () => dirname(from.path));
  const anchored = placed.startsWith('/') ? placed : `**/${placed}`;
  return wildmatch(anchored, context.gitDir, { pathname: true, ignoreCase: kind === 'gitdir/i' });
}

/** The file that this line pulls in, if it is an `include.path` or an `includeIf` whose condition holds. */
export function includedSource(
  { key, value }: ConfigLine,
  from: ConfigSource,
  env: Environment,
  context: IncludeContext | undefined,
): ConfigSource | undefined {
  if (!value || !key.startsWith('include')) return undefined;
  const condition = /^includeif\.(.*)\.path$/.exec(key)?.[1];
  if (key !== 'include.path' && !(condition && context && holds(condition, from, env, context))) return undefined;
  const path = expandHome(value, env);
  const origin = joinPath(from.origin.replace(/[^/]*$/, ''), path);
  return { scope: from.scope, path: joinPath(dirname(from.path), path), origin };
}

export interface ConfigSource {
  readonly scope: ConfigScope;
  readonly path: string;
  /** The path as git names it in messages. */
  readonly origin: string;
}

export type ConfigScope = 'system' | 'global' | 'local' | 'command';
