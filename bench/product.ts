import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Browser, chromium, type Page } from '@playwright/test';
import { findChrome, LAUNCH_ARGS } from '../test/browser/chrome.ts';
import { ENTER_MS, KEY_MS } from './workloads.ts';

interface Stopwatch {
  /** Resolves when the worker next answers this method, with the time of the answer. */
  answer(method: string): Promise<number>;
  /** Resolves when an empty prompt has next been painted. */
  prompt(): Promise<number>;
  opened: Promise<number>;
  /** Resolves when the page's first prompt has been painted. */
  firstPrompt: Promise<number>;
  /** The longest that the page has gone without running a timer. */
  longestStall: number;
}

declare const stopwatch: Stopwatch;

/** Listens in on the page's messages to its worker, so that the product is measured as it ships. */
const STOPWATCH = `{
  const waiting = new Map();
  const answer = (method) => new Promise((resolve) => waiting.set(method, resolve));
  const prompt = () => new Promise((resolve) => {
    let rows = document.querySelector('.xterm-rows');
    const observer = new MutationObserver(() => {
      rows ??= document.querySelector('.xterm-rows');
      if (!/\\s[$]\\s*$/.test(rows?.textContent.slice(-500))) return;
      observer.disconnect();
      // Rows change in an animation frame, so the next task comes after the paint.
      scheduler.postTask(() => resolve(performance.now()), { priority: 'user-blocking' });
    });
    observer.observe(rows ?? document, { childList: true, subtree: true });
  });
  globalThis.stopwatch = { answer, prompt, opened: answer('open'), firstPrompt: prompt(), longestStall: 0 };
  globalThis.Worker = class extends Worker {
    asked = new Map();
    constructor(...args) {
      super(...args);
      this.addEventListener('message', ({ data }) => {
        this.asked.get(data.id)?.(performance.now());
        this.asked.delete(data.id);
      });
    }
    postMessage(message, ...rest) {
      this.asked.set(message.id, waiting.get(message.path?.[0]));
      super.postMessage(message, ...rest);
    }
  };
  let last = performance.now();
  setInterval(() => {
    stopwatch.longestStall = Math.max(stopwatch.longestStall, performance.now() - last);
    last = performance.now();
  }, 20);
}`;

/** Milliseconds from Enter. */
export interface LineTimes {
  /** Until the line is run, saved and checked. */
  readonly done: number;
  /** Until the next prompt is painted. */
  readonly painted: number;
}

/** The built site in a Chromium of its own, with a profile on disk as a learner has. */
export class Product {
  private constructor(
    private readonly browser: Browser,
    readonly page: Page,
    private readonly profile: string,
  ) {}

  static async launch(): Promise<Product> {
    const profile = mkdtempSync(join(tmpdir(), 'vcs-dojo-bench-'));
    const context = await chromium.launchPersistentContext(profile, {
      executablePath: findChrome(),
      args: LAUNCH_ARGS,
      viewport: { width: 1366, height: 768 },
    });
    await context.addInitScript(STOPWATCH);
    return new Product(context.browser() as Browser, context.pages()[0] as Page, profile);
  }

  /** Milliseconds from the start of loading until the workspace is open. */
  async open(address: string): Promise<number> {
    await this.page.goto('about:blank');
    await this.page.goto(address);
    const time = await this.page.evaluate(() => stopwatch.opened);
    await this.page.locator('.xterm-helper-textarea').focus();
    return time;
  }

  /** When loading began, on this process's clock, and the milliseconds from then until the prompt was painted. */
  async visit(address: string): Promise<{ start: number; prompt: number }> {
    await this.open(address);
    const [origin, prompt] = await this.page.evaluate(
      async () => [performance.timeOrigin, await stopwatch.firstPrompt] as const,
    );
    return { start: origin - performance.timeOrigin, prompt };
  }

  /** Types a line key by key, as a quick typist would. */
  async type(line: string): Promise<LineTimes> {
    await this.page.keyboard.type(line, { delay: KEY_MS });
    return this.pressEnter(ENTER_MS);
  }

  /** Enters a line all at once. */
  async paste(line: string): Promise<LineTimes> {
    await this.page.keyboard.insertText(line);
    return this.pressEnter(0);
  }

  private pressEnter(after: number): Promise<LineTimes> {
    return this.page.evaluate(async (pause) => {
      await new Promise((resolve) => setTimeout(resolve, pause));
      const [answered, painted] = [stopwatch.answer('run'), stopwatch.prompt()];
      const start = performance.now();
      for (const type of ['keydown', 'keyup'])
        document.activeElement?.dispatchEvent(new KeyboardEvent(type, { key: 'Enter', keyCode: 13 }));
      return { done: (await answered) - start, painted: (await painted) - start };
    }, after);
  }

  /** The site is fetched for offline use after the first command, which would slow the next few. */
  async waitUntilOffline(): Promise<void> {
    await this.page.evaluate(async () => void (await navigator.serviceWorker.ready));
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
    return this.page.evaluate(async () => {
      const { usageDetails } = (await navigator.storage.estimate()) as { usageDetails?: { indexedDB?: number } };
      return (usageDetails?.indexedDB ?? 0) / 2 ** 20;
    });
  }

  async close(): Promise<void> {
    await this.page.context().close();
    rmSync(this.profile, { recursive: true, force: true, maxRetries: 3 });
  }
}

export async function withProduct<T>(use: (product: Product) => Promise<T>): Promise<T> {
  const product = await Product.launch();
  try {
    return await use(product);
  } finally {
    await product.close();
  }
}
