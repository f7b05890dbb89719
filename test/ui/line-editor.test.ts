import xterm from '@xterm/headless';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { LineCompletion } from '../../src/session/protocol.ts';
import { LineEditor, LONGEST_PASTE, type ReadRequest, type ReadResult } from '../../src/ui/terminal/line-editor.ts';
import { formatPrompt } from '../../src/ui/terminal/prompt.ts';
import { XtermScreen } from '../../src/ui/terminal/xterm-screen.ts';

const [UP, DOWN, RIGHT, LEFT, HOME, END, DELETE] = [
  '\x1b[A',
  '\x1b[B',
  '\x1b[C',
  '\x1b[D',
  '\x1b[H',
  '\x1b[F',
  '\x1b[3~',
];
const ctrl = (letter: string): string => String.fromCharCode(letter.charCodeAt(0) & 0x1f);
const alt = (letter: string): string => `\x1b${letter}`;
const paste = (text: string): string => `\x1b[200~${text}\x1b[201~`;
const HISTORY = ['git status', 'echo one', 'git commit -m "two words"', 'ls'];
const FILES = ['price list', 'price&tax', 'recipes.md', 'recipes.txt', 'test.sh'];

async function completeFile(text: string, cursor: number): Promise<LineCompletion> {
  const start = text.lastIndexOf(' ', cursor - 1) + 1;
  const matches = FILES.filter((name) => name.startsWith(text.slice(start, cursor)));
  return { start, candidates: matches.map((name) => ({ display: name, insert: `${name.replace(/[ &]/g, '\\$&')} ` })) };
}

/** A line editor on a real, headless xterm.js. */
class Console {
  readonly terminal: xterm.Terminal;
  readonly editor: LineEditor;
  interrupts = 0;
  private readonly screen: XtermScreen;

  constructor(cols = 40, rows = 10) {
    this.terminal = new xterm.Terminal({ cols, rows, allowProposedApi: true, convertEol: true });
    this.screen = new XtermScreen(this.terminal);
    this.editor = new LineEditor(this.screen, () => this.interrupts++);
  }

  prompt(request: ReadRequest = {}): Promise<ReadResult> {
    return this.editor.read({ prompt: () => '$ ', history: HISTORY, complete: completeFile, ...request });
  }

  print(text: string): Promise<void> {
    return this.editor.print(new TextEncoder().encode(text));
  }

  /** Types each piece on its own, and gives the screen and scrollback with `|` at the cursor. */
  async type(...pieces: string[]): Promise<string[]> {
    for (const piece of ['', ...pieces]) {
      this.editor.input(piece);
      await new Promise((resolve) => setTimeout(resolve));
      await this.screen.settle();
    }
    const buffer = this.terminal.buffer.active;
    const lines = Array.from({ length: buffer.length }, (_, row) => {
      const line = buffer.getLine(row);
      const atCursor = row === buffer.baseY + buffer.cursorY;
      const before = atCursor ? `${line?.translateToString(false, 0, buffer.cursorX)}|` : '';
      return (before + line?.translateToString(true, atCursor ? buffer.cursorX : 0)).trimEnd();
    });
    return lines.join('\n').trimEnd().split('\n');
  }
}

async function prompted(cols?: number, rows?: number): Promise<Console> {
  const console = new Console(cols, rows);
  void console.prompt();
  await console.editor.aside(() => {});
  return console;
}

describe('keys', () => {
  test.each([
    ['arrows', `ac${LEFT}b${RIGHT}d`, '$ abcd|'],
    ['Home and End', `b${HOME}a${END}c`, '$ abc|'],
    ['Ctrl-A and Ctrl-E', `b${ctrl('a')}a${ctrl('e')}c`, '$ abc|'],
    ['nothing passes either end', `${LEFT}\x7fa${RIGHT}${DELETE}`, '$ a|'],
    ['Ctrl-D deletes within a line', `abc${HOME}${ctrl('d')}`, '$ |bc'],
    ['Ctrl-U', `git add${LEFT}${ctrl('u')}`, '$ |d'],
    ['Ctrl-K', `git add${alt('b')}${ctrl('k')}`, '$ git |'],
    ['Ctrl-W stops at spaces', `cat a/b.txt  ${ctrl('w')}`, '$ cat |'],
    ['Alt-Backspace stops at punctuation', `cat a/b.txt${alt('\x7f')}`, '$ cat a/b.|'],
    ['Alt-F and Alt-D', `git cherry-pick${HOME}${alt('f')}${alt('d')}`, '$ git|-pick'],
    ['Ctrl-Y brings back kills in a row', `a b c${ctrl('w')}${ctrl('w')}x ${ctrl('y')}`, '$ a x b c|'],
    ['Ctrl-T', `gti${ctrl('t')}`, '$ git|'],
    ['Alt-. goes back through last arguments', `x ${alt('.')}${alt('.')}`, '$ x "two words"|'],
    ['history', UP + UP + UP + DOWN, '$ git commit -m "two words"|'],
    ['history stops at the oldest', UP.repeat(9), '$ git status|'],
    ['history keeps the draft and edits', `draft${UP} -l${DOWN}${DOWN}!${UP}`, '$ ls -l|'],
    ['Ctrl-R', `${ctrl('r')}ech`, "(reverse-i-search)`ech': |echo one"],
    ['Ctrl-R again', `${ctrl('r')}git${ctrl('r')}`, "(reverse-i-search)`git': |git status"],
    ['Ctrl-R with no match', `${ctrl('r')}lsx`, "(failed reverse-i-search)`lsx': |ls"],
    ['a motion takes the match', `${ctrl('r')}one${END}!`, '$ echo one!|'],
    ['history goes on from the match', `${ctrl('r')}one${UP}`, '$ git status|'],
    ['Ctrl-G gives the search up', `draft${ctrl('r')}one${ctrl('g')}`, '$ draft|'],
    ['unbound keys and terminal replies', 'a\x1b[15~\x1b[3;7R\x1b]11;rgb:0/0/0\x1b\\\x00b', '$ ab|'],
    ['wide characters', `日本語${LEFT}\x7f`, '$ 日|語'],
    ['emoji', `a🙂🙂${LEFT}\x7f`, '$ a|🙂'],
    ['combining marks', `e\u0301e\u0301${LEFT}x`, '$ e\u0301x|e\u0301'],
  ])('%s', async (_name, keys, shown) => {
    expect(await (await prompted()).type(keys)).toEqual([shown]);
  });

  test('Enter in a search runs the match under the usual prompt', async () => {
    const console = new Console();
    const read = console.prompt();
    expect(await console.type(`${ctrl('r')}one\r`)).toEqual(['$ echo one', '|']);
    expect(await read).toEqual({ kind: 'line', text: 'echo one' });
  });

  test('Ctrl-C abandons the line, and Ctrl-D on an empty one ends input', async () => {
    const console = await prompted();
    expect(await console.type(`oops${LEFT}${ctrl('c')}`)).toEqual(['$ oops^C', '|']);
    const read = console.prompt();
    await console.type(ctrl('d'));
    expect(await read).toEqual({ kind: 'end-of-file' });
    expect(console.interrupts).toBe(0);
  });

  test('Ctrl-L clears the screen and keeps the line', async () => {
    const console = await prompted();
    await console.print('old\n');
    expect(await console.type('ls', ctrl('l'))).toEqual(['$ ls|']);
  });

  test('an offered command replaces the line without running', async () => {
    const console = await prompted();
    await console.type('gi');
    console.editor.offer('cat <<EOF\nx\nEOF');
    expect(await console.type()).toEqual(['$ cat <<EOF', 'x', 'EOF|']);
  });
});

test('what is recalled or completed is announced, and what is typed is not', async () => {
  const console = new Console();
  const heard: string[] = [];
  console.editor.input(`x${UP} te\t\r`);
  await console.prompt({ announce: (text) => heard.push(text) });
  expect(heard).toEqual(['ls', 'ls test.sh ']);
});

describe('Tab', () => {
  test('completes one candidate, holding later keys until it has', async () => {
    expect(await (await prompted()).type('sh te\t-v')).toEqual(['$ sh test.sh -v|']);
  });

  test('fills in what candidates share, then lists them', async () => {
    const console = await prompted();
    expect(await console.type('cat r\t')).toEqual(['$ cat recipes.|']);
    expect(await console.type('\t')).toEqual(['$ cat recipes.', 'recipes.md   recipes.txt', '$ cat recipes.|']);
  });

  test('lists down columns', async () => {
    const [, ...listing] = await (await prompted()).type('\t');
    expect(listing).toEqual(['price list   recipes.md   test.sh', 'price&tax    recipes.txt', '$ |']);
  });

  test('leaves no half of an escape, and nothing for no match', async () => {
    expect(await (await prompted()).type('cat p\t', ' z\t')).toEqual(['$ cat price z|']);
  });
});

describe('between prompts', () => {
  test('pasted lines run one by one, with tabs as text and controls dropped', async () => {
    const console = new Console();
    console.editor.input(paste('a\tb\r\nc\x03\rd'));
    expect(await console.prompt()).toEqual({ kind: 'line', text: 'a\tb' });
    expect(await console.prompt()).toEqual({ kind: 'line', text: 'c' });
    void console.prompt();
    await console.editor.aside(() => {});
    expect(await console.type()).toEqual(['$ a     b', '$ c', '$ d|']);
  });

  test('a paste past the limit is refused', async () => {
    const console = await prompted(80);
    console.editor.input('x'.repeat(LONGEST_PASTE + 1));
    await console.editor.aside(() => {});
    expect(await console.type()).toEqual(['Nothing was pasted: the limit is 200,000 characters.', '$ |']);
  });

  test('Ctrl-C interrupts the command and drops what was typed ahead', async () => {
    const console = new Console();
    console.editor.input(`rm -r .\r${ctrl('c')}ls\r`);
    expect(console.interrupts).toBe(1);
    expect(await console.prompt()).toEqual({ kind: 'line', text: 'ls' });
  });

  test('output without a final newline is marked and kept', async () => {
    const console = new Console();
    await console.print('no newline');
    console.editor.input('x\r');
    await console.prompt();
    expect(await console.type()).toEqual(['no newline⏎', '$ x', '|']);
  });

  test("a program's question stays while its answer is edited", async () => {
    const console = new Console(20);
    await console.print('Stage it [y,n]? ');
    const read = console.editor.read({});
    expect(await console.type('nonsense', `${ctrl('u')}${UP}y\r`)).toEqual(['Stage it [y,n]? y', '|']);
    expect(await read).toEqual({ kind: 'line', text: 'y' });
  });

  test('control characters in names stay text in the prompt', async () => {
    const console = new Console(60);
    const prompt = formatPrompt({ folder: '~/a\x1b[2J\nb', head: 'c\x9b1m', operation: 'REBASE 1/2' });
    console.editor.input('\r');
    await console.prompt({ prompt: () => prompt });
    expect(await console.type()).toEqual(['~/a^[[2J^Jb (cM-^[1m|REBASE 1/2) $', '|']);
  });
});

describe('wrapping', () => {
  test('a line that exactly fills a row', async () => {
    const console = await prompted(10);
    expect(await console.type('12345678')).toEqual(['$ 12345678', '|']);
    expect(await console.type('\x7f')).toEqual(['$ 1234567|']);
    expect(await console.type('8\r')).toEqual(['$ 12345678', '|']);
  });

  test('a wide character that does not fit moves down whole', async () => {
    expect(await (await prompted(10)).type('1234567日本', LEFT + LEFT)).toEqual(['$ 1234567', '|日本']);
  });

  test('a resize redraws the line once', async () => {
    const console = await prompted(10);
    await console.type('abcdefghijklmnopqrst', LEFT);
    await console.editor.aside(() => console.terminal.resize(16, 10));
    expect(await console.type('!')).toEqual(['$ abcdefghijklmn', 'opqrs!|t']);
  });

  test('a line taller than the screen follows the cursor and leaves one copy', async () => {
    const console = await prompted(10, 3);
    console.editor.offer('1\n2\n3\n4\n5');
    expect(await console.type()).toEqual(['3', '4', '5|']);
    expect(await console.type(HOME)).toEqual(['$ |1', '2', '3']);
    expect(await console.type('\r')).toEqual(['$ 1', '2', '3', '4', '5', '|']);
  });

  test('after any editing, the screen shows the line as the terminal itself would print it', async () => {
    const keys = ['a', 'word ', '日', '🙂', 'e\u0301', LEFT, RIGHT, HOME, END, UP, DOWN, '\x7f', ctrl('w'), ctrl('y')];
    const property = fc.asyncProperty(
      fc.array(fc.constantFrom(...keys), { maxLength: 25, size: 'max' }),
      async (pressed) => {
        const edited = new Console(9, 60);
        const read = edited.prompt();
        await edited.editor.aside(() => {});
        for (const key of [...pressed, '\r']) edited.editor.input(key);
        const result = await read;
        const printed = new Console(9, 60);
        await printed.print(`$ ${result.kind === 'line' ? result.text : result.kind}\n`);
        expect(await edited.type()).toEqual(await printed.type());
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });
});
