// What `#if`, `#require` and `(feature !)` can ask about, by the names that Mercurial's tests use.

const PRESENT = `
  bash cacheable eol-in-paths execbit git known-bad-output linuxormacos pure py3 py3exe repobundlerepo repofncache
  reporevlogstore rmcwd root symlink system-sh true`;

const ABSENT = `
  aix baz bigendian black bzr cargo chg clang-6.0 clang-format clang-libfuzzer curses cvs cvs112 cvsnt darcs debdeps
  debhelper defaultcacertsloaded demandimport devfull dirstate-v2 docker docutils emacs ensurepip extraextensions false
  fifo fsmonitor fuzzywuzzy gettext git19 gpg gpg2 gpg21 hardlink hardlink-whitelisted hypothesis icasefs jshint
  killdaemons lfs-test-server lsprof lzma missing-correct-output msys mtn network-io osx osxpackaging outer-repo p4
  pyflakes pygit2 pygments pygments211 pygments25 pylint pyoxidizer pyoxidizer-in-filesystem pyoxidizer-in-memory pytype
  reposimplestore rhg rust rustfmt serve setprocname slow sqlite ssl suidbit svn svn-bindings svn13 svn15 test-repo tic
  tla tls1.2 unix-permissions unix-socket unziplinks vcr virtualenv windows xdiff xz zstd`;

const FEATURES: ReadonlyMap<string, boolean> = new Map(
  [PRESENT, ABSENT].flatMap((names) => (names.match(/\S+/g) ?? []).map((name) => [name, names === PRESENT] as const)),
);

/** `py38` asks for Python 3.8 or later, and `hg50` for Mercurial 5.0 or later. These are the playground's versions. */
const PYTHON_3_MINOR = 14;
const MERCURIAL_VERSION = 63;

export class UnknownFeature extends Error {
  constructor(name: string) {
    super(`unknown feature: ${name}`);
  }
}

/** The playground's features, and the names in a test's `#testcases`, of which the running ones are present. */
export class Features {
  constructor(
    private readonly declaredCases: readonly string[],
    private readonly runningCases: readonly string[],
  ) {}

  /** The conditions that do not hold. One that starts with `no-` asks that the feature be absent. */
  unmet(conditions: readonly string[]): string[] {
    return conditions.filter((condition) => this.has(condition.replace(/^no-/, '')) === condition.startsWith('no-'));
  }

  private has(name: string): boolean {
    if (this.declaredCases.includes(name)) return this.runningCases.includes(name);
    const [, python, mercurial] = /^(?:py3(\d+)|hg(\d\d))$/.exec(name) ?? [];
    if (python) return Number(python) <= PYTHON_3_MINOR;
    if (mercurial) return Number(mercurial) <= MERCURIAL_VERSION;
    const present = FEATURES.get(name);
    if (present === undefined) throw new UnknownFeature(name);
    return present;
  }
}

export function describeUnmet(condition: string): string {
  return condition.startsWith('no-') ? `system supports ${condition.slice(3)}` : `missing feature: ${condition}`;
}
