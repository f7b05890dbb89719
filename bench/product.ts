import { readFileSync } from 'node:fs';
import { type Browser, chromium, type Page } from '@playwright/test';
import { findChrome, LAUNCH_ARGS } from '../test/browser/chrome.ts';

interface Stopwatch {
  /** Resolves when the worker next answers this method, with the time of the answer. */
  answer(method: string): Promise<number>;
  opened: Promise<number>;
  /** The longest that the page has gone without running a timer. */
  longestStall: number;
}

declare const stopwatch: Stopwatch;

/** Listens in on the page's messages to its worker, so that the product is measured as it ships. */
const STOPWATCH = `{
  const waiting = new Map();
  const answer = (method) => new Promise((resolve) => waiting.set(method, resolve));
  globalThis.stopwatch = { answer, opened: answer('open'), longestStall: 0 };
  const post = Worker.prototype.postMessage;
  Worker.prototype.postMessage = function (message, ...rest) {
    const resolve = waiting.get(message.path?.[0]);
    const listen = ({ data }) => {
      if (data.id !== message.id) return;
      this.removeEventListener('message', listen);
      resolve(performance.now());
    };
    if (resolve) this.addEventListener('message', listen);
    post.call(this, message, ...rest);
  };
  let last = performance.now();
  setInterval(() => {
    stopwatch.longestStall = Math.max(stopwatch.longestStall, performance.now() - last);
    last = performance.now();
  }, 20);
}`;

/** The built site in a Chromium of its own. */
export class Product {
  private constructor(
    private readonly browser: Browser,
    readonly page: Page,
  ) {}

  static async launch(): Promise<Product> {
    const browser = await chromium.launch({ executablePath: findChrome(), args: LAUNCH_ARGS });
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    await page.addInitScript(STOPWATCH);
    return new Product(browser, page);
  }

  /** Milliseconds from the start of loading until the workspace is open. */
  async open(address: string): Promise<number> {
    await this.page.goto('about:blank');
    await this.page.goto(address);
    const time = await this.page.evaluate(() => stopwatch.opened);
    await this.page.locator('.xterm-helper-textarea').focus();
    return time;
  }

  /** Milliseconds from Enter until the line is run, shown, saved and checked. */
  async enter(line: string, pauseBefore = 60): Promise<number> {
    await this.page.keyboard.insertText(line);
    return this.page.evaluate(async (pause) => {
      // A learner pauses too, and the panes catch up meanwhile.
      await new Promise((resolve) => setTimeout(resolve, pause));
      const answered = stopwatch.answer('run');
      const start = performance.now();
      for (const type of ['keydown', 'keyup'])
        document.activeElement?.dispatchEvent(new KeyboardEvent(type, { key: 'Enter', keyCode: 13 }));
      return (await answered) - start;
    }, pauseBefore);
  }

  /** Since the last call. */
  takeLongestStall(): Promise<number> {
    return this.page.evaluate(() => {
      const stall = stopwatch.longestStall;
      stopwatch.longestStall = 0;
      return stall;
    });
  }

  /** Resident megabytes of the processes that run the page and its worker; Linux only. */
  async memory(): Promise<number> {
    const session = await this.browser.newBrowserCDPSession();
    const { processInfo } = await session.send('SystemInfo.getProcessInfo');
    const resident = processInfo
      .filter(({ type }) => type === 'renderer')
      .map(({ id }) => Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1]));
    return Math.max(...resident) / 1024;
  }

  storedMegabytes(): Promise<number> {
    return this.page.evaluate(async () => ((await navigator.storage.estimate()).usage ?? 0) / 2 ** 20);
  }

  close(): Promise<void> {
    return this.browser.close();
  }
}
