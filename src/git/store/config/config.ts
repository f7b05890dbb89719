import type { Volume } from '../../../fs/volume.ts';
import type { Environment } from '../../../shell/command.ts';
import { decode } from '../../../text/bytes.ts';
import { fatal } from '../failure.ts';
import {
  type ConfigScope,
  type ConfigSource,
  expandHome,
  type IncludeContext,
  includedSource,
  MAX_INCLUDE_DEPTH,
} from './includes.ts';
import { type ConfigLine, canonicalKey, parseConfig } from './parse.ts';

export interface ConfigEntry {
  readonly key: string;
  readonly value: string | null;
  /** Undefined for a value given with `-c`. */
  readonly source: ConfigSource | undefined;
}

// Keyed by bytes that never change, so an entry cannot go stale.
const parsedFiles = new WeakMap<Uint8Array, readonly ConfigLine[]>();

const quoteParameter = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

/** The environment with one more `-c key=value`, passed on as git does so that hooks and aliases inherit it. */
export function withConfigParameter(env: Environment, key: string, value: string | null): Environment {
  const parameter = `${quoteParameter(key)}=${value === null ? '' : quoteParameter(value)}`;
  return new Map(env).set('GIT_CONFIG_PARAMETERS', `${env.get('GIT_CONFIG_PARAMETERS') ?? ''} ${parameter}`.trim());
}

function configParameters(env: Environment): ConfigEntry[] {
  const unquote = (text: string): string => text.replaceAll("'\\''", "'");
  const pairs = (env.get('GIT_CONFIG_PARAMETERS') ?? '').matchAll(/'((?:'\\''|[^'])*)'=(?:'((?:'\\''|[^'])*)')?/g);
  const settings: [string, string | null][] = [];
  for (let i = 0; i < Number(env.get('GIT_CONFIG_COUNT')) && env.has(`GIT_CONFIG_KEY_${i}`); i++) {
    settings.push([env.get(`GIT_CONFIG_KEY_${i}`) ?? '', env.get(`GIT_CONFIG_VALUE_${i}`) ?? '']);
  }
  for (const [, key = '', value] of pairs) settings.push([unquote(key), value === undefined ? null : unquote(value)]);
  return settings.map(([key, value]) => ({ key: canonicalKey(key), value, source: undefined }));
}

/** The system and global files, lowest priority first. */
export function userConfigSources(env: Environment): ConfigSource[] {
  const home = env.get('HOME') ?? '';
  const override = env.get('GIT_CONFIG_GLOBAL');
  const xdg = `${env.get('XDG_CONFIG_HOME') || `${home}/.config`}/git/config`;
  const source = (scope: ConfigScope, path: string): ConfigSource => ({ scope, path, origin: path });
  const globals = (override === undefined ? [xdg, `${home}/.gitconfig`] : [override]).map((path) =>
    source('global', path),
  );
  if (parseBoolean(env.get('GIT_CONFIG_NOSYSTEM') ?? '')) return globals;
  return [source('system', env.get('GIT_CONFIG_SYSTEM') ?? '/etc/gitconfig'), ...globals];
}

export function parseInteger(value: string | null): number | undefined {
  const [, digits, unit = ''] = /^\s*([+-]?\d+)([kmg]?)$/i.exec(value ?? '') ?? [];
  return digits === undefined ? undefined : Number(digits) * 1024 ** ['', 'k', 'm', 'g'].indexOf(unit.toLowerCase());
}

export function parseBoolean(value: string | null): boolean | undefined {
  if (value === null || /^(true|yes|on)$/i.test(value)) return true;
  if (/^(false|no|off|)$/i.test(value)) return false;
  const number = parseInteger(value);
  return number === undefined ? undefined : number !== 0;
}

export function requireBoolean({ key, value }: ConfigEntry): boolean {
  const parsed = parseBoolean(value);
  if (parsed === undefined) throw fatal(`bad boolean config value '${value}' for '${key}'`);
  return parsed;
}

export function requireInteger({ key, value, source }: ConfigEntry): number {
  const parsed = parseInteger(value);
  if (parsed !== undefined) return parsed;
  const place = source ? ` in file ${source.origin}` : '';
  throw fatal(`bad numeric config value '${value ?? ''}' for '${key}'${place}: invalid unit`);
}

function circularInclude(included: ConfigSource, from: ConfigSource): Error {
  return fatal(`exceeded maximum include depth (${MAX_INCLUDE_DEPTH}) while including
\t${included.origin}
from
\t${from.origin}
This might be due to circular includes.`);
}

/** All of git's settings. It reads the files as they are now, so it sees every edit at once. */
export class Config {
  private readonly parameters: readonly ConfigEntry[];
  private read: { readonly revision: number; readonly entries: readonly ConfigEntry[] } | undefined;

  constructor(
    private readonly volume: Volume,
    private readonly env: Environment,
    readonly sources: readonly ConfigSource[],
    private readonly context?: IncludeContext,
  ) {
    this.parameters = configParameters(env);
  }

  /** Lowest priority first; of one key, or of all. */
  entries(key?: string): ConfigEntry[] {
    const { revision } = this.volume;
    if (this.read?.revision !== revision) this.read = { revision, entries: this.readAll() };
    const wanted = key && canonicalKey(key);
    return this.read.entries.filter((entry) => !wanted || entry.key === wanted);
  }

  get(key: string): string | undefined {
    return this.getAll(key).at(-1);
  }

  /** A key without `=` reads as `true`. */
  getAll(key: string): string[] {
    return this.entries(key).map((entry) => entry.value ?? 'true');
  }

  /** A setting that names a file, with a leading `~` expanded. */
  getPath(key: string): string | undefined {
    const path = this.get(key);
    return path && expandHome(path, this.env);
  }

  getBoolean(key: string): boolean | undefined {
    const entry = this.entries(key).at(-1);
    return entry && requireBoolean(entry);
  }

  getInteger(key: string): number | undefined {
    const entry = this.entries(key).at(-1);
    return entry && requireInteger(entry);
  }

  /** `origin` and `fork` for `remote`, in the order first seen. */
  subsections(section: string): string[] {
    const keys = this.entries().filter(({ key }) => key.startsWith(`${section}.`));
    return [...new Set(keys.map(({ key }) => key.slice(section.length + 1, key.lastIndexOf('.'))))].filter(Boolean);
  }

  private readAll(): ConfigEntry[] {
    const entries: ConfigEntry[] = [];
    const read = (source: ConfigSource, depth: number): void => {
      for (const line of this.linesIn(source)) {
        entries.push({ key: line.key, value: line.value, source });
        const included = includedSource(line, source, this.env, this.context);
        if (!included || !this.volume.isFile(included.path)) continue;
        if (depth === MAX_INCLUDE_DEPTH) throw circularInclude(included, source);
        read(included, depth + 1);
      }
    };
    for (const source of this.sources) read(source, 0);
    return entries.concat(this.parameters);
  }

  private linesIn({ path, origin }: ConfigSource): readonly ConfigLine[] {
    const file = this.volume.find(path);
    if (file?.kind !== 'file') return [];
    const lines = parsedFiles.get(file.data) ?? parseConfig(decode(file.data), origin).lines;
    parsedFiles.set(file.data, lines);
    return lines;
  }
}
