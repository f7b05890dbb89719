import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { dojo, folderWith } from '../support/cli.ts';

test('--version is the version of the package', () => {
  expect(dojo(folderWith(), ['--version'])).toEqual({ stdout: `${version}\n`, stderr: '', status: 0 });
});

test.each(['sh', 'cram', 'run-tests', 'check-code', 'check', 'new', 'build'])('%s is listed, and has help', (name) => {
  const folder = folderWith();
  expect(dojo(folder, ['--help']).stdout).toContain(`\n  ${name} `);
  expect(dojo(folder, [name, '--help'])).toMatchObject({ stdout: expect.stringMatching(/^Usage: /), status: 0 });
});

test.each([
  [[], 'Usage: vcs-dojo'],
  [['frobnicate'], "'frobnicate' is not a command"],
  [['sh', '--bogus'], 'the option --bogus is not known'],
  [['sh', '-c'], 'needs a value'],
  [['sh', 'missing.sh'], 'cannot read missing.sh: no such file'],
  [['sh', '.'], 'it is a folder'],
  [['cram', 'missing.t'], 'no such file: missing.t'],
  [['cram', '--bogus'], 'no such option: --bogus'],
  [['run-tests', '--bogus'], "unrecognized option '--bogus'"],
  [['run-tests', '--xunit=x'], 'not available in this playground'],
  [['run-tests', 'notes.txt'], 'its name has to end in .t'],
  [['check-code'], 'name a file'],
  [['check-code', 'missing.py'], 'missing.py: no such file'],
  [['check-code', '--per-file', 'many', 'notes.txt'], "not 'many'"],
  [['check'], 'name a lesson'],
  [['check', 'missing.md'], 'cannot read missing.md: no such file'],
  [['check', '.'], 'holds no lessons'],
])('%j is a mistake', (args, message) => {
  const { stdout, stderr, status } = dojo(folderWith({ 'notes.txt': '' }), args);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^ +at /m);
  expect({ stdout, status }).toEqual({ stdout: '', status: 2 });
});
