import type { Config } from '../../store/config/config.ts';
import { fatal } from '../../store/failure.ts';
import { isValidRefName } from '../../store/refs/names.ts';
import { parseRefspec, type Refspec } from './refspec.ts';

export interface Remote {
  /** A configured name, or a URL used in place of one. */
  readonly name: string;
  /** The first of `urls`, which is the one fetched from. */
  readonly url: string;
  readonly urls: readonly string[];
  readonly pushUrls: readonly string[];
  readonly fetch: readonly Refspec[];
  readonly push: readonly Refspec[];
}

/** In the order of the config files. */
export function remoteNames(config: Config): string[] {
  return config.subsections('remote');
}

/** Applies the longest matching `url.BASE.insteadOf` or `pushInsteadOf`; undefined when there is none. */
function rewriteUrl(config: Config, url: string, setting: 'insteadOf' | 'pushInsteadOf'): string | undefined {
  const [best] = config
    .subsections('url')
    .flatMap((base) => config.getAll(`url.${base}.${setting}`).map((start) => ({ base, start })))
    .filter(({ start }) => url.startsWith(start))
    .sort((a, b) => b.start.length - a.start.length);
  return best && best.base + url.slice(best.start.length);
}

/** A name without a configured URL is its own URL. */
export function readRemote(config: Config, name: string): Remote {
  const setting = (key: string): string[] => config.getAll(`remote.${name}.${key}`);
  const expand = (url: string): string => rewriteUrl(config, url, 'insteadOf') ?? url;
  const urls = setting('url').length ? setting('url') : [name];
  return {
    name,
    url: expand(urls[0] ?? name),
    urls: urls.map(expand),
    pushUrls: setting('pushurl').length
      ? setting('pushurl').map(expand)
      : urls.map((url) => rewriteUrl(config, url, 'pushInsteadOf') ?? expand(url)),
    fetch: setting('fetch').map((text) => parseRefspec(text, 'fetch')),
    push: setting('push').map((text) => parseRefspec(text, 'push')),
  };
}

/** The remote that is meant when none is named: the branch's own, the only one, or `origin`. */
export function defaultRemoteName(config: Config, branch: string | undefined): string {
  const own = branch === undefined ? undefined : config.get(`branch.${branch}.remote`);
  const [only, another] = remoteNames(config);
  return own ?? (another === undefined ? only : undefined) ?? 'origin';
}

export function pushRemoteName(config: Config, branch: string | undefined): string {
  const own = branch === undefined ? undefined : config.get(`branch.${branch}.pushRemote`);
  return own ?? config.get('remote.pushDefault') ?? defaultRemoteName(config, branch);
}

/** Whether the default remote is more than the bare guess `origin`. */
export function hasDefaultRemote(config: Config, branch: string | undefined): boolean {
  const own = branch !== undefined && config.get(`branch.${branch}.remote`);
  return Boolean(own || config.get(`remote.${defaultRemoteName(config, branch)}.url`));
}

export function checkRemoteName(name: string): void {
  if (!isValidRefName(`refs/remotes/${name}/HEAD`)) throw fatal(`'${name}' is not a valid remote name`);
}
