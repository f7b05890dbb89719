import { basename, dirname } from '../../fs/path.ts';
import type { Environment, Process } from '../../shell/command.ts';
import { PLAIN_LOCALE } from '../suite.ts';
import type { TestRun } from './discovery.ts';

/** Nothing listens in the playground, but tests put these into URLs. */
export const LOCAL_IP = '127.0.0.1';
export const PORTS = { HGPORT: '20059', HGPORT1: '20060', HGPORT2: '20061' };

const PYTHON = '/usr/bin/python3';
/** The user's own settings, which must not reach a test. */
const PERSONAL = /^(HG.*|EDITOR|VISUAL|PAGER|CDPATH|GREP_OPTIONS|TESTCASE)$/;

/** Tests print this file and append to it, so it has the same entries in the same order as Mercurial's runner writes. */
const hgrc = (testDir: string, testTmp: string): string => `[ui]
slash = True
interactive = False
detailed-exit-code = True
merge = internal:merge
mergemarkers = detailed
promptecho = True
ssh = "${PYTHON}" "${testDir}/dummyssh"
timeout.warn=15
[chgserver]
idletimeout=60
[defaults]
[devel]
all-warnings = true
default-date = 0 0
[largefiles]
usercache = ${testTmp}/.cache/largefiles
[lfs]
usercache = ${testTmp}/.cache/lfs
[web]
address = localhost
ipv6 = False
server-header = testing stub value
`;

export interface TestPlace {
  /** The empty folder that the test starts in. Its parent is the test's own too. */
  readonly testTmp: string;
  readonly env: Environment;
}

/** Makes a test's folder and hgrc inside `folder`. */
export function preparePlace({ volume, env }: Process, { path, cases }: TestRun, folder: string): TestPlace {
  const testDir = dirname(path);
  const testTmp = `${folder}/${[basename(path), ...cases].join('-').replaceAll('/', '-')}`;
  volume.makeDirectories(testTmp);
  volume.writeFile(`${folder}/.hgrc`, hgrc(testDir, testTmp));
  const searchFirst = (name: string): string => [testDir, env.get(name)].filter(Boolean).join(':');
  const variables = {
    ...PLAIN_LOCALE,
    ...PORTS,
    ...{ TESTTMP: testTmp, TESTTMP_FORWARD_SLASH: testTmp, HOME: testTmp, PWD: testTmp, HGTMP: dirname(folder) },
    ...{ TESTDIR: testDir, TESTDIR_FORWARD_SLASH: testDir, RUNTESTDIR: testDir, RUNTESTDIR_FORWARD_SLASH: testDir },
    ...{ TESTNAME: basename(path), ...(cases.length && { TESTCASE: cases.join('#') }) },
    ...{ PYTHON, PATH: searchFirst('PATH'), PYTHONPATH: searchFirst('PYTHONPATH') },
    ...{ HGRCPATH: `${folder}/.hgrc`, HGUSER: 'test', HGEDITOR: 'true', HGHOSTNAME: 'test-hostname' },
    ...{ HGENCODING: 'ascii', HGENCODINGMODE: 'strict', EMAIL: 'Foo Bar <foo.bar@example.com>', TERM: 'xterm' },
    ...{ LOCALIP: LOCAL_IP, DAEMON_PIDS: `${folder}/daemon.pids` },
  };
  const inherited = [...env].filter(([name]) => !PERSONAL.test(name));
  return { testTmp, env: new Map([...inherited, ...Object.entries(variables)]) };
}
