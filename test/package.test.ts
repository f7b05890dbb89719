// Installs the package outside the checkout, as its users do. Packing takes what `npm run build` has left in dist/.

import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { docExamples } from './support/doc-examples.ts';

const ROOT = join(import.meta.dirname, '..');
const MANIFEST = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
/** A git install fetches the build tools and builds everything, Python's image included. */
const INSTALL_TIMEOUT_MS = 1_200_000;
const EXPORTS = {
  'vcs-dojo': ['createPlayground', 'matchOutput', 'outputLines', 'parseTest'],
  'vcs-dojo/cram': ['matchOutput', 'outputLines', 'parseTest'],
  'vcs-dojo/widget': ['addTryItButtons', 'defineWidget'],
};

const scratch = mkdtempSync(join(tmpdir(), 'vcs-dojo-package-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

// The test runner's own settings would change what npm and Vite do.
const { NODE_ENV: _mode, ...env } = process.env;

async function sh(cwd: string, command: string): Promise<string> {
  return (await promisify(execFile)('sh', ['-c', command], { cwd, env })).stdout;
}

/** Packs a copy with no scripts, because npm 10 runs `prepare` regardless, which would rebuild dist/ under other tests. */
async function tarball(): Promise<string> {
  const copy = join(scratch, 'built');
  for (const name of [...MANIFEST.files, 'README.md', 'LICENSE'])
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...MANIFEST, scripts: {} }));
  return join(copy, (await sh(copy, 'npm pack --silent')).trim());
}

/** A repository of the sources as they are now, committed or not. */
async function gitUrl(): Promise<string> {
  const copy = join(scratch, 'sources');
  const isSource = (path: string): boolean =>
    !/^(?:\.git|node_modules|dist|test(?:-results)?)$/.test(relative(ROOT, path));
  cpSync(ROOT, copy, { recursive: true, filter: isSource });
  await sh(
    copy,
    'git init -q && git add -A && git -c user.name=Test -c user.email=test@example.com commit -qm Sources',
  );
  return `git+file://${copy}`;
}

describe.each([
  ['a tarball', tarball],
  ['a git URL', gitUrl],
])('installed from %s', (_kind, source) => {
  const project = join(scratch, `${source.name} project`);
  const write = (name: string, text: string): void => writeFileSync(join(project, name), text);
  const node = (script: string): Promise<string> => {
    write('script.js', script);
    return sh(project, 'node script.js');
  };

  beforeAll(async () => {
    mkdirSync(project);
    write('package.json', '{"private": true, "type": "module"}');
    await sh(project, `npm install --prefer-offline --no-audit --no-fund '${await source()}'`);
  }, INSTALL_TIMEOUT_MS);

  test('it brings no other package, and its subcommands work', async () => {
    expect(await sh(project, 'ls node_modules')).toBe('vcs-dojo\n');
    write('hello.t', '  $ echo hello\n  hello\n');
    const commands = [
      '--version',
      'cram hello.t',
      'run-tests hello.t',
      'new first',
      'check first.md',
      'build . --out site',
    ];
    const output = await sh(project, commands.map((command) => `node_modules/.bin/vcs-dojo ${command}`).join(' && '));
    expect(output.split('\n')[0]).toBe(MANIFEST.version);
    expect(await sh(project, 'ls site')).toContain('embed.js\n');
    expect(await sh(project, `echo 'python -c "print(6 * 7)"' | npx --no vcs-dojo sh`)).toBe('42\n');
  });

  test('npx vcs-dojo serve gives the site, and the widget to other origins', async () => {
    const server = spawn('npx', ['--no', '--', 'vcs-dojo', 'serve', '--port', '0'], {
      cwd: project,
      env,
      detached: true,
    });
    const closed = once(server, 'close');
    try {
      let printed = '';
      const address = await new Promise<string>((resolve, reject) => {
        server.stdout.on('data', (chunk) => {
          printed += chunk;
          const found = /http:\/\/\S+(?=\s)/.exec(printed);
          if (found) resolve(found[0]);
        });
        void closed.then(() => reject(new Error('the server ended')));
      });
      expect(await (await fetch(address)).text()).toContain('<title>VCS Dojo</title>');
      for (const path of ['embed.js', 'widget.js', 'lessons/untangle.txt', 'python/manifest.json']) {
        const { status, headers } = await fetch(new URL(path, address), { method: 'HEAD' });
        expect([path, status, headers.get('Access-Control-Allow-Origin')]).toEqual([path, 200, '*']);
      }
    } finally {
      // The whole group, since npx passes no signal on.
      if (server.pid && server.exitCode === null) process.kill(-server.pid);
      await closed;
    }
  });

  test('its exports are these and no others', async () => {
    expect(Object.keys(MANIFEST.exports)).toEqual(['.', './cram', './widget', './site/*', './package.json']);
    const entries = Object.keys(EXPORTS).map((name) => `'${name}': Object.keys(await import('${name}'))`);
    expect(JSON.parse(await node(`console.log(JSON.stringify({${entries}}))`))).toEqual(EXPORTS);
  });

  test.each(['The headless playground', 'The cram matcher'])(
    'the example of "%s" prints what it says',
    async (heading) => {
      const [script = '', printed] = docExamples('library.md', heading);
      expect(await node(script)).toBe(`${printed}\n`);
    },
  );

  test('its types need no other package, accept the examples and catch a mistake', async () => {
    const examples = ['The headless playground', 'The cram matcher', 'The widget'];
    for (const [at, heading] of examples.entries())
      write(`example-${at}.ts`, docExamples('library.md', heading)[0] ?? '');
    write(
      'mistake.ts',
      "import { createPlayground } from 'vcs-dojo';\n// @ts-expect-error\ncreatePlayground().run(1);",
    );
    write('tsconfig.json', '{"compilerOptions": {"strict": true, "module": "nodenext", "noEmit": true, "types": []}}');
    expect(await sh(project, `'${join(ROOT, 'node_modules/.bin/tsc')}' -p . || true`)).toBe('');
  });
});
