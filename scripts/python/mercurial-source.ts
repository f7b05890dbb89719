// Finds Mercurial's source. It is under the GPL and not on npm, so it is never committed.

import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { type Files, readFiles } from './files.ts';

export const MERCURIAL_VERSION = '6.3.2';
const PACKAGES = ['mercurial', 'hgext', 'hgext3rd', 'hgdemandimport'];
/** Compiled code cannot run in the page, and translations would double the download. */
const LEFT_OUT = /(^|\/)(__pycache__|locale)\/|\.(so|pyd|pyc|pyi|c|cc|h)$/;
/** For a whole program, since apt does not tell a slow network from a stalled one. */
const PROGRAM_MILLISECONDS = 20_000;
/** A download may take any time, as long as it never stands still for this long. */
const STALL_MILLISECONDS = 10_000;

export interface Release {
  readonly url: string;
  readonly sha256: string;
}

const UPSTREAM: Release = {
  url: `https://www.mercurial-scm.org/release/mercurial-${MERCURIAL_VERSION}.tar.gz`,
  sha256: 'cfe6eeb5dd893ab32c0b79c1531aac420773e0fc837a35db3d4d92703df45a98',
};

/** One way to get the source. It may use an empty scratch folder, and gives the folder that holds the packages. */
export interface Origin {
  readonly name: string;
  /** Set when it needs the network, and so may keep the build waiting. */
  readonly isRemote?: boolean;
  fetch(scratch: string): string | Promise<string>;
}

function run(program: string, args: readonly string[], cwd?: string, input?: Uint8Array): string {
  try {
    return execFileSync(program, args, { cwd, input, encoding: 'utf8', stdio: 'pipe', timeout: PROGRAM_MILLISECONDS });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ETIMEDOUT') throw error;
    throw new Error(`${program} did not finish in ${PROGRAM_MILLISECONDS / 1000} seconds`);
  }
}

function unpack(tarball: Uint8Array, scratch: string): string {
  run('tar', ['-xzf', '-', '--strip-components=1'], scratch, tarball);
  return scratch;
}

export function namedPath(path: string | undefined): Origin {
  return {
    name: 'MERCURIAL_SOURCE',
    fetch(scratch) {
      if (!path) throw new Error('not set');
      return statSync(path).isDirectory() ? path : unpack(readFileSync(path), scratch);
    },
  };
}

const INSTALLED: Origin = {
  name: 'the installed hg',
  fetch: () => dirname(JSON.parse(run('hg', ['debuginstall', '-Tjson']))[0].hgmodules),
};

const DEBIAN: Origin = {
  name: "Debian's mercurial-common",
  isRemote: true,
  fetch(scratch) {
    // With lists and a cache of its own, apt needs no root.
    for (const folder of ['lists/partial', 'cache']) mkdirSync(join(scratch, folder), { recursive: true });
    const own = ['-o', `Dir::State::Lists=${scratch}/lists`, '-o', `Dir::Cache=${scratch}/cache`];
    run('apt-get', [...own, 'update']);
    const offers = run('apt-cache', [...own, 'madison', 'mercurial-common']).split(/[|\s]+/);
    const version = offers.find((word) => word.startsWith(`${MERCURIAL_VERSION}-`));
    if (!version) throw new Error(`apt does not offer ${MERCURIAL_VERSION}`);
    run('apt-get', [...own, 'download', `mercurial-common=${version}`], scratch);
    run('dpkg-deb', ['-x', readdirSync(scratch).find((name) => name.endsWith('.deb')) ?? '', 'root'], scratch);
    return join(scratch, 'root/usr/lib/python3/dist-packages');
  },
};

async function fetchWhileMoving(url: string, patience: number): Promise<Uint8Array> {
  const stalled = new AbortController();
  const timer = setTimeout(() => stalled.abort(new Error(`nothing arrived for ${patience / 1000} seconds`)), patience);
  try {
    const response = await fetch(url, { signal: stalled.signal });
    if (!response.ok || !response.body) throw new Error(`HTTP status ${response.status}`);
    const chunks: Uint8Array[] = [];
    for await (const chunk of response.body) {
      chunks.push(chunk);
      timer.refresh();
    }
    return Buffer.concat(chunks);
  } finally {
    clearTimeout(timer);
  }
}

export function download({ url, sha256 }: Release, patience = STALL_MILLISECONDS): Origin {
  return {
    name: url,
    isRemote: true,
    async fetch(scratch) {
      const tarball = await fetchWhileMoving(url, patience);
      if (createHash('sha256').update(tarball).digest('hex') !== sha256) throw new Error('its checksum is wrong');
      return unpack(tarball, scratch);
    },
  };
}

export function usualOrigins(): Origin[] {
  return [namedPath(process.env.MERCURIAL_SOURCE), INSTALLED, DEBIAN, download(UPSTREAM)];
}

function readPackages(folder: string): Files {
  const versionFile = join(folder, 'mercurial/__version__.py');
  const version = existsSync(versionFile) && /version = b?["'](.*)["']/.exec(readFileSync(versionFile, 'utf8'))?.[1];
  if (version !== MERCURIAL_VERSION) throw new Error(version ? `it is version ${version}` : 'it holds no release');
  const files = PACKAGES.flatMap((name) => Object.entries(readFiles(join(folder, name), `${name}/`)));
  return Object.fromEntries(files.filter(([path]) => !LEFT_OUT.test(path)));
}

/** The packages from the first origin that has them, or else what was wrong with each. */
export async function obtainMercurial(
  origins: readonly Origin[],
  tell: (news: string) => void = () => {},
): Promise<{ files?: Files; problems: string[] }> {
  const problems: string[] = [];
  for (const origin of origins) {
    if (origin.isRemote) tell(`Fetching Mercurial ${MERCURIAL_VERSION} from ${origin.name}...`);
    const scratch = mkdtempSync(join(tmpdir(), 'vcs-dojo-mercurial-'));
    try {
      return { files: readPackages(await origin.fetch(scratch)), problems };
    } catch (error) {
      problems.push(`${origin.name}: ${(error as Error).message.split('\n')[0]}`);
    } finally {
      rmSync(scratch, { recursive: true, force: true });
    }
  }
  return { problems };
}
