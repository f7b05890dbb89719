import { describe, expect, test } from 'vitest';
import { HOME, type Outcome, Playground, SYSTEM_HOST } from '../../src/playground/playground.ts';
import type { Terminal } from '../../src/shell/command.ts';
import { Capture, Input } from '../../src/shell/streams.ts';

/** Runs on a terminal of 40 columns whose user edits with `edit`. */
async function onTerminal(source: string, edit: Terminal['edit'] = async () => null): Promise<Outcome> {
  const { shell } = new Playground({ host: { ...SYSTEM_HOST, terminal: { columns: 40, rows: 24, edit } } });
  const screen = new Capture(true);
  const stdin = new Input(async () => null, true);
  const exitCode = await shell.run(source, {
    stdin,
    stdout: screen,
    stderr: screen,
    signal: new AbortController().signal,
  });
  return { output: screen.text(), exitCode };
}

describe('on a terminal', () => {
  test('ls fills columns and quotes odd names, but not into a pipe', async () => {
    const { output } = await onTerminal(`touch alpha beta 'two words' "it's" gamma.txt zeta; ls; ls | head -4`);
    expect(output).toBe(` alpha\t gamma.txt  'two words'\n beta\t"it's"\t     zeta\nalpha\nbeta\ngamma.txt\nit's\n`);
  });

  test('ls -la shows the learner as the owner', async () => {
    const { output } = await onTerminal('mkdir d; cd d; echo hi > f; ln -s f l; ls -la --time-style=+TIME');
    expect(output.split('\n')).toEqual([
      'total 12',
      'drwxr-xr-x 2 learner learner 4096 TIME .',
      'drwxr-xr-x 3 learner learner 4096 TIME ..',
      '-rw-r--r-- 1 learner learner    3 TIME f',
      'lrwxrwxrwx 1 learner learner    1 TIME l -> f',
      '',
    ]);
  });

  test('files just written count as recent, though the volume dates them ahead', async () => {
    expect((await onTerminal('touch a b c; ls -l c')).output).toMatch(/ \d\d:\d\d c\n$/);
  });

  test('grep --color highlights only there', async () => {
    const { output } = await onTerminal('echo abc | grep --color b; echo abc | grep --color b | cat');
    expect(output).toBe('a\x1b[01;31m\x1b[Kb\x1b[m\x1b[Kc\nabc\n');
  });

  test('tree draws and counts', async () => {
    const { output } = await onTerminal('mkdir -p a/b; touch a/b/c a/.hidden z; tree -n');
    expect(output.replaceAll('\u00a0', ' ')).toBe(
      '.\n├── a\n│   └── b\n│       └── c\n└── z\n\n3 directories, 2 files\n',
    );
  });
});

describe('the editor', () => {
  test.each(['edit', 'editor', 'nano -w', 'vim +3', 'vi', 'code --wait', 'emacs -nw'])('%s saves', async (command) => {
    const { output } = await onTerminal(
      `echo old > f; ${command} f && cat f`,
      async (path, text) => `${path}: ${text}`,
    );
    expect(output).toBe(`${HOME}/f: old\n`);
  });

  test('creates a new file only on Save', async () => {
    expect((await onTerminal('edit f; ls', async (_, text) => text)).output).toBe('f\n');
    expect((await onTerminal('edit f; ls')).output).toBe('');
  });

  test('Cancel keeps the file and fails, so git gives up the commit', async () => {
    expect((await onTerminal('echo old > f; nano f; echo $?; cat f')).output).toBe('1\nold\n');
    const commit = await onTerminal('git init -q; git commit --allow-empty &> /dev/null || git rev-list --all --count');
    expect(commit.output).toBe('0\n');
  });

  test.each([
    ['mkdir d; vim d', 'it is a folder'],
    ["printf '\\0' > f; vim f", 'it is a binary file'],
    ['vim no/f', "there is no folder 'no'"],
    ['head -c 5M /dev/zero > f; vim f', 'over 4 MB'],
    ['vim', 'name the file to edit'],
  ])('refuses %s', async (source, reason) => {
    expect(await onTerminal(source, async () => 'typed')).toEqual({
      output: expect.stringContaining(reason),
      exitCode: 1,
    });
  });

  test('says when there is no terminal', async () => {
    expect(await new Playground().run('nano f')).toEqual({
      output: expect.stringContaining('no terminal'),
      exitCode: 1,
    });
  });
});
