import { afterEach, describe, expect, test, vi } from 'vitest';
import { MAX_COMMAND_SECONDS, playgroundRunner } from '../../src/lesson/runner.ts';
import { Playground, SYSTEM_HOST } from '../../src/playground/playground.ts';
import { LazyPython } from '../../src/python/lazy-python.ts';
import type { Host } from '../../src/shell/command.ts';
import { Capture, Input } from '../../src/shell/streams.ts';
import { encode } from '../../src/text/bytes.ts';
import { openBuiltAsset, PYTHON_HOST } from '../support/python.ts';

const playgroundWith = (host: Partial<Host> = {}) => new Playground({ host: { ...PYTHON_HOST, ...host } });
const outputOf = async (source: string) => (await playgroundWith().run(source)).output;
const REPOSITORY = 'hg init r && cd r && echo 1 > a && hg add a';

/** Runs on a terminal where these lines are typed, and echoed. */
async function typing(source: string, lines: string[]): Promise<string> {
  const screen = new Capture(true);
  const stdin = new Input(async () => {
    const line = lines.shift();
    if (line !== undefined) screen.write(`${line}\n`);
    return line === undefined ? null : encode(`${line}\n`);
  }, true);
  const signal = new AbortController().signal;
  await playgroundWith().shell.run(source, { stdin, stdout: screen, stderr: screen, signal });
  return screen.text().replace(/\x1b\[[\d;]*m/g, '');
}

afterEach(() => vi.useRealTimers());

describe('waiting by replay', () => {
  test('repeats no output and no write, and keeps time and chance as they were', async () => {
    const script = `import random, time
drawn = random.random(), time.time()
for _ in range(2):
    with open("log", "a") as log: print(drawn, file=log)
    input("? ")`;
    expect(await typing(`python -c '${script}'; uniq -c log | cut -c7`, ['a', 'b'])).toBe('? a\n? b\n2\n');
  });

  test('gives a prompt that remembers, and survives errors', async () => {
    expect(await typing('python -q', ['x = 6', 'y', 'x * 7'])).toBe(
      `>>> x = 6\n>>> y\nTraceback (most recent call last):\n  File "<stdin>", line 1, in <module>\nNameError: name 'y' is not defined\n>>> x * 7\n42\n>>> \n`,
    );
  });

  test("asks Mercurial's questions on the terminal", async () => {
    const screen = await typing(`${REPOSITORY} && hg commit -i -m one && hg log -T '{files}'`, ['y', 'y']);
    expect(screen).toMatch(/examine changes to 'a'\?\n.* y\n.*record this change.*\na$/s);
  });

  test('lets playgrounds take turns on one interpreter', async () => {
    const script = (name: string) =>
      `python -c 'import os, sys; sys.me = "${name}"; open("f", "w").write(sys.me); os.system("cat f"); print(sys.me)'`;
    expect(await Promise.all(['a', 'b', 'c'].map((name) => outputOf(script(name))))).toEqual(['aa\n', 'bb\n', 'cc\n']);
  });

  test('ends a writer whose reader has gone', async () => {
    expect(await outputOf(`python -c 'while 1: print("y" * 99)' | head -c 2; echo " \${PIPESTATUS[0]}"`)).toBe(
      'yy 141\n',
    );
  });
});

describe('Ctrl-C', () => {
  test('raises KeyboardInterrupt in an endless loop, and keeps what was written', async () => {
    const keyboard = new AbortController();
    const playground = playgroundWith({
      listenForInterrupt() {
        keyboard.abort();
        return true;
      },
    });
    const { output, exitCode } = await playground.run(
      `python -c 'open("f", "w").close()\nwhile 1: pass'`,
      keyboard.signal,
    );
    expect(output).toMatch(/KeyboardInterrupt\n/);
    expect([exitCode, (await playground.run('ls')).output]).toEqual([130, 'f\n']);
  });

  test('ends a loop that swallows it, even where it can only be heard in a pause', async () => {
    const keyboard = new AbortController();
    const output = { isTerminal: false, write: () => keyboard.abort() };
    const source = `python -uc 'print()\nwhile 1:\n  try:\n    while 1: pass\n  except BaseException: pass'`;
    const stdio = { stdin: Input.of(''), stdout: output, stderr: output };
    expect(await playgroundWith().shell.run(source, { ...stdio, signal: keyboard.signal })).toBe(130);
  });

  test('in the editor leaves a repository that needs no recovery', async () => {
    const keyboard = new AbortController();
    const edit = async (): Promise<null> => {
      keyboard.abort();
      return null;
    };
    const playground = playgroundWith({ terminal: { columns: 80, rows: 24, edit } });
    await playground.run(REPOSITORY);
    expect((await playground.run('hg commit', keyboard.signal)).exitCode).toBe(130);
    expect((await playground.run('hg commit -m one && hg verify -q; ls .hg | grep lock')).output).toBe('');
  });
});

describe('Python is confined', () => {
  test.each(['js', 'pyodide_js', 'pyodide', '_pyodide_core', 'ctypes'])('there is no module %s', async (name) => {
    expect(await outputOf(`python -c 'import ${name}'`)).toContain('ModuleNotFoundError');
  });

  test.each([
    ['import socket; socket.socket()', 'Network unreachable'],
    [`open("${import.meta.filename}")`, 'No such file'],
    ['import os; open(os.__file__, "w")', 'Read-only file system'],
    ['import posix; posix.system("true")', 'not available in the playground'],
    ['bytearray(2 ** 30)', 'MemoryError'],
    ['open("big", "wb").write(bytes(33 * 2 ** 20))', 'File too large'],
    ['import os; os.abort()', 'crashed'],
  ])('%s fails, and the next process is unharmed', async (code, message) => {
    const output = await outputOf(`python -c '${code}'; python -c 'print("fine")'`);
    expect(output).toContain(message);
    expect(output).toMatch(/\nfine\n$/);
    expect(output).not.toContain('playground/');
  });

  test.each(['serve', 'pull ssh://example.invalid/r', 'clone https://example.invalid/r s'])(
    'hg %s says why not',
    async (args) => {
      expect(await outputOf(`hg init r; cd r; hg ${args}`)).toContain('not available in the playground');
    },
  );
});

test("a lesson's time limit does not count loading", async () => {
  let arrive = (): void => {};
  const arrived = new Promise<void>((resolve) => {
    arrive = resolve;
  });
  const asked = vi.fn((name: string) => arrived.then(() => openBuiltAsset(name)));
  const runner = playgroundRunner({ ...SYSTEM_HOST, python: new LazyPython(asked) });
  const world = await runner.fresh();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'], shouldAdvanceTime: true });
  const probing = runner.probe(world, ['python -c "print(1)"']);
  await vi.waitFor(() => expect(asked).toHaveBeenCalled(), { timeout: 60_000 });
  vi.advanceTimersByTime(3 * MAX_COMMAND_SECONDS * 1000);
  arrive();
  expect(await probing).toEqual([{ output: '1\n', exitCode: 0 }]);
});
