import { readFileSync } from 'node:fs';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import type { Block, Lesson } from '../../src/lesson/lesson.ts';
import { parseLesson } from '../../src/lesson/parse.ts';

export function readLesson(id: string): Lesson {
  return parseLesson(readFileSync(new URL(`../../lessons/${id}.md`, import.meta.url), 'utf8'));
}

const EMPTY_PROMPT = /\s\$$/;
const POLLING = { intervals: [10, 20, 50, 100] };

/** The site as a learner sees and works it. */
export class Dojo {
  readonly editor: Locator;
  readonly checklist: Locator;
  readonly graph: Locator;
  readonly advanceButton: Locator;

  constructor(readonly page: Page) {
    this.editor = page.getByRole('dialog').getByRole('textbox');
    this.checklist = page.getByRole('region', { name: 'Checklist' });
    this.graph = page.getByRole('region', { name: 'Commit graph' });
    this.advanceButton = page.getByRole('button', { name: /^(Next step|Finish lesson)$/ });
  }

  button(name: string | RegExp): Locator {
    return this.page.getByRole('button', { name, exact: true });
  }

  async open(address: string): Promise<void> {
    await this.page.goto(address);
    await this.prompt();
  }

  async reload(): Promise<void> {
    await this.page.reload();
    await this.prompt();
  }

  /** The rows of the terminal that are in view. */
  async screen(): Promise<string> {
    const rows = await this.page.locator('.xterm-rows > div').allTextContents();
    return rows
      .map((row) => row.replaceAll('\u00a0', ' ').trimEnd())
      .join('\n')
      .trimEnd();
  }

  async shows(expected: RegExp | string): Promise<void> {
    await expect.poll(() => this.screen(), POLLING).toMatch(expected);
  }

  /** Waits for an empty prompt. */
  async prompt(): Promise<void> {
    await this.shows(EMPTY_PROMPT);
  }

  /** Types a command, continuation lines and all, up to its last Enter. */
  async type(command: string): Promise<void> {
    for (const [index, line] of command.split('\n').entries()) {
      if (index > 0) await this.page.keyboard.press('Enter');
      await this.page.keyboard.insertText(line);
    }
    const ending = command
      .slice(command.lastIndexOf('\n') + 1)
      .replace(/\s/g, '')
      .slice(-60);
    await expect.poll(async () => (await this.screen()).replace(/\s/g, '').slice(-ending.length), POLLING).toBe(ending);
  }

  /** Enters a command without waiting for it to end. */
  async start(command: string): Promise<void> {
    await this.type(command);
    await this.page.keyboard.press('Enter');
  }

  async run(command: string): Promise<void> {
    await this.start(command);
    await this.prompt();
  }

  /** Runs a command on a clear screen and gives what it printed. */
  async output(command: string): Promise<string> {
    await this.page.keyboard.press('Control+l');
    await this.shows(/^.* \$$/);
    await this.type(command);
    const typedRows = (await this.screen()).split('\n').length;
    await this.page.keyboard.press('Enter');
    await this.prompt();
    return (await this.screen()).split('\n').slice(typedRows, -1).join('\n');
  }

  /** An editor that a command opens is saved unchanged, as when a lesson is proved. */
  async runBlock(block: Block | undefined): Promise<void> {
    if (!block) throw new Error('the lesson has no such block');
    for (const { command } of block.exchanges) {
      await this.start(command);
      await expect
        .poll(async () => {
          if (await this.editor.isVisible()) await this.press('Control+s');
          return this.screen();
        }, POLLING)
        .toMatch(EMPTY_PROMPT);
    }
  }

  /** Opens the step's solution and has it run. */
  async runSolution(): Promise<void> {
    await this.button(/^Show hint 1/).click();
    await this.button('Show the solution').click();
    await this.button('Run the solution').click();
  }

  /** Presses a button, and gives the path of the file that it downloads. */
  async download(button: string): Promise<string> {
    const download = this.page.waitForEvent('download');
    await this.button(button).click();
    return (await download).path();
  }

  async paste(text: string): Promise<void> {
    await this.page.locator(':focus').evaluate((field, pasted) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', pasted);
      field.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    }, text);
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  /** Opens the sandbox in a repository with one commit. */
  async openRepository(site = './'): Promise<void> {
    await this.open(`${site}#/sandbox`);
    await this.run('git init -q shop && cd shop && echo 1 > price && git add . && git commit -qm "Add price"');
  }
}

/** Every test also fails on an uncaught error in the page. */
export const test = base.extend<{ dojo: Dojo }>({
  dojo: async ({ page }, use) => {
    const errors: Error[] = [];
    page.on('pageerror', (error) => errors.push(error));
    await use(new Dojo(page));
    expect(errors).toEqual([]);
  },
});
