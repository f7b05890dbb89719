import { describe, expect, test } from 'vitest';
import { COREUTILS } from '../../src/coreutils/index.ts';
import { Playground } from '../../src/playground/playground.ts';
import type { Command } from '../../src/shell/command.ts';
import { Capture, Input } from '../../src/shell/streams.ts';
import { encode } from '../../src/text/bytes.ts';

function withProgram(name: string, run: Command['run']): Playground {
  return new Playground({
    programs: new Map([...COREUTILS, [name, async () => ({ summary: 'For a test', usage: '', run })]]),
  });
}

/** Runs a line whose `arm` command makes Ctrl-C arrive as a later event, as a key press does. */
async function interrupt(source: string): Promise<{ playground: Playground; output: string; exitCode: number }> {
  const stop = new AbortController();
  const playground = withProgram('arm', async () => {
    setTimeout(() => stop.abort());
    return 0;
  });
  return { playground, ...(await playground.run(source, stop.signal)) };
}

async function onTerminal(
  source: string,
  keys: () => Promise<Uint8Array | null>,
  signal?: AbortSignal,
): Promise<[string, number]> {
  const screen = new Capture(true);
  const stdio = { stdin: new Input(keys, true), stdout: screen, stderr: screen };
  const status = await new Playground().shell.run(source, { ...stdio, signal, interactive: true });
  return [screen.text(), status];
}

describe('Ctrl-C', () => {
  test.each([
    'while true; do :; done',
    'for ((;;)); do ((1)); done',
    'while :; do echo y; done | while read l; do :; done',
    'yes | cat > /dev/null',
    'x=$(while :; do :; done)',
    `sh -c "trap '' INT; until false; do :; done"`,
  ])('stops %j and the rest of its line', async (source) => {
    const { playground, output, exitCode } = await interrupt(`arm; ${source}; echo never`);
    expect({ output, exitCode }).toEqual({ output: '', exitCode: 130 });
    expect((await playground.run('echo $?')).output).toBe('130\n');
  });

  test("undoes a function's locals and redirections", async () => {
    const { playground } = await interrupt('x=outer; f() { local x=inner; arm; while :; do :; done; }; f a > log');
    expect((await playground.run('echo $x $#')).output).toBe('outer 0\n');
  });

  test("lets a script's traps tidy up", async () => {
    const script = 'trap "echo stopped" INT; trap "echo tidied" EXIT; arm; while :; do :; done';
    expect(await interrupt(`bash -c '${script}'; echo never`)).toMatchObject({
      output: 'stopped\ntidied\n',
      exitCode: 130,
    });
  });

  test('ends a wait for the keyboard', async () => {
    const stop = new AbortController();
    const neverTyped = (): Promise<null> => new Promise(() => stop.abort());
    expect(await onTerminal('read x; echo never', neverTyped, stop.signal)).toEqual(['', 130]);
  });
});

describe('the prompt', () => {
  test('read shows its prompt, and /dev/tty reaches the keyboard from a pipeline', async () => {
    const source = 'echo piped | { read -p "Name: " name < /dev/tty; echo "hi $name"; }';
    expect(await onTerminal(source, async () => encode('Ada\n'))).toEqual(['Name: hi Ada\n', 0]);
  });

  test.each([
    ['nope', 'bash: nope: command not found\n', 127],
    ['echo )', "bash: syntax error near unexpected token `)'\n", 2],
    ['echo ${x:?}; echo never\necho next', 'bash: x: parameter null or not set\nnext\n', 0],
  ])('%j has no line number and does not end the shell', async (source, output, exitCode) => {
    const playground = new Playground();
    expect(await playground.run(source)).toEqual({ output, exitCode });
    expect(playground.shell.exited).toBe(false);
  });

  test('exit is left to the caller, and only when it is not in a subshell', async () => {
    const playground = new Playground();
    await playground.run('(exit); sh -c exit');
    expect(playground.shell.exited).toBe(false);
    expect(await playground.run('exit 3; echo never')).toEqual({ output: '', exitCode: 3 });
    expect(playground.shell.exited).toBe(true);
  });

  test('a descriptor opened by exec lasts, and follows the screen from line to line', async () => {
    const playground = new Playground();
    await playground.run('exec 3>&1 > log');
    expect((await playground.run('echo saved; exec >&3; cat log')).output).toBe('saved\n');
  });

  test('help lists builtins and programs', async () => {
    const { output } = await withProgram('sample', async () => 0).run('help');
    expect(output).toMatch(/^ {2}cd +Change the working folder$/m);
    expect(output).toMatch(/^ {2}sample +For a test$/m);
  });

  test("a program's bug is thrown, even from a pipeline in a substitution", async () => {
    const playground = withProgram('broken', () => Promise.reject(new TypeError('bug')));
    await expect(playground.run('echo $(yes | broken | cat)')).rejects.toThrow('bug');
  });
});

test.each([
  ['!!', 'echo one "two 2" a/b.c\none two 2 a/b.c\n'],
  ['echo !$ !^ !:2', 'echo a/b.c one "two 2"\na/b.c one two 2\n'],
  ['echo !$:h !$:t:r', 'echo a b\na b\n'],
  ['!1', 'pwd\n/home/learner\n'],
  ['!pw', 'pwd\n/home/learner\n'],
  ['^one^1', 'echo 1 "two 2" a/b.c\n1 two 2 a/b.c\n'],
  ['echo "wow!nope"', 'bash: !nope: event not found\n'],
  [`echo "done!" '!!' \\!x ! [!a] \${!x*} # !!`, 'done! !! !x ! [!a]\n'],
  ['[ a != b ] && cat <<END\n#!/bin/sh\nEND', '#!/bin/sh\n'],
  ['history 2', '    2  echo one "two 2" a/b.c\n    3  history 2\n'],
])('history: %j', async (source, output) => {
  const playground = new Playground({ history: () => ['pwd', 'echo one "two 2" a/b.c'] });
  expect((await playground.run(source)).output).toBe(output);
});
