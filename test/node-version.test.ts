import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scripts } from '../package.json';

const ROOT = join(import.meta.dirname, '..');

function runAs(version: string, script: string) {
  const pretence = `data:text/javascript,Object.defineProperty(process.versions, 'node', { value: '${version}' })`;
  return spawnSync(process.execPath, ['--import', pretence, script], { cwd: ROOT, encoding: 'utf8' });
}

test.each(['20.19.0', '20.20.2', '22.12.0', '23.0.0', '24.1.0'])('Node %s is accepted', (version) => {
  expect(runAs(version, 'scripts/check-node.js')).toMatchObject({ status: 0, stderr: '' });
});

test.each(['18.20.4', '20.18.3', '21.7.3', '22.11.0'])('Node %s is refused before anything is installed', (version) => {
  expect(runAs(version, 'scripts/install-if-needed.js')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(`needs Node ^20.19 || >=22.12, and this is Node ${version}.`),
  });
});

test.each(['dev', 'build', 'test:quick'])('npm run %s checks first', (name) => {
  expect(scripts[`pre${name}`]).toMatch(/^node scripts\/install-if-needed\.js/);
});
