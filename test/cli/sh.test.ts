import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dojo, folderWith } from '../support/cli.ts';

test('a script gets its arguments, both streams and its exit code', () => {
  const folder = folderWith({ 'a.sh': 'echo "$0 $2"; echo oops >&2; exit 3\n' });
  expect(dojo(folder, ['sh', 'a.sh', '-x', 'y'])).toEqual({ stdout: 'a.sh y\n', stderr: 'oops\n', status: 3 });
});

test('standard input is the script, or else its input', () => {
  const folder = folderWith();
  expect(dojo(folder, ['sh'], 'git init -q r; git -C r branch --show-current\n').stdout).toBe('main\n');
  expect(dojo(folder, ['sh', '-c', 'rev'], 'abc\n').stdout).toBe('cba\n');
});

test('real files are neither seen nor changed', () => {
  const folder = folderWith({ kept: '' });
  const script = `test -e '${folder}/kept' || echo unseen; mkdir -p '${folder}'; touch '${folder}/new' here`;
  expect(dojo(folder, ['sh', '-c', script])).toEqual({ stdout: 'unseen\n', stderr: '', status: 0 });
  expect(readdirSync(folder)).toEqual(['kept']);
});

test('a script saved on Windows runs', () => {
  const folder = folderWith({ 'a.sh': Buffer.from('\ufeffif true; then\r\necho é\r\nfi', 'utf16le') });
  expect(dojo(folder, ['sh', 'a.sh']).stdout).toBe('é\n');
});
