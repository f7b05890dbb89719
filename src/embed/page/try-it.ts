import { TRANSCRIPT_TYPE } from './content.ts';

/** How VitePress, Docusaurus, MkDocs, Sphinx and CommonMark renderers mark a `console` block. */
const CONSOLE_BLOCKS = '.language-console, .language-shell-session, .highlight-console, .highlight-shell-session';
const LABELS = { closed: 'Try it', open: 'Close the playground' };
const BUTTON_STYLE =
  'margin:0 0 1em;padding:.3em 1em;border:1px solid #888;border-radius:6px;font:inherit;color:inherit;background:none;cursor:pointer';

export interface TryItOptions {
  /** Matches each block's `pre`, or an element around or inside it. */
  readonly selector?: string;
  /** Shell text that runs before the page's first block. */
  readonly setup?: string;
}

function textOf(pre: Element): string {
  const copy = (pre.querySelector('code') ?? pre).cloneNode(true) as Element;
  for (const lineBreak of copy.querySelectorAll('br')) lineBreak.replaceWith('\n');
  for (const number of copy.querySelectorAll('.linenos')) number.remove();
  return copy.textContent ?? '';
}

function findBlocks(selector: string): Element[] {
  return [...document.querySelectorAll('pre')].filter(
    (pre) => (pre.closest(selector) ?? pre.querySelector(selector)) && /^\$ /m.test(textOf(pre)),
  );
}

function playgroundFor(pre: Element, { selector, setup }: Required<TryItOptions>): HTMLElement {
  const blocks = findBlocks(selector);
  const playground = document.createElement('vcs-dojo');
  playground.setAttribute('setup', setup);
  for (const block of blocks.slice(0, blocks.indexOf(pre) + 1))
    playground.append(Object.assign(document.createElement('script'), { type: TRANSCRIPT_TYPE, text: textOf(block) }));
  return playground;
}

function buttonFor(pre: Element, options: Required<TryItOptions>): HTMLElement {
  const button = Object.assign(document.createElement('button'), { type: 'button', className: 'vcs-dojo-try' });
  let playground: HTMLElement | undefined;
  const label = (): void => {
    button.textContent = playground ? LABELS.open : LABELS.closed;
  };
  button.style.cssText = BUTTON_STYLE;
  button.addEventListener('click', () => {
    playground?.remove();
    playground = playground ? undefined : playgroundFor(pre, options);
    if (playground) button.after(playground);
    label();
  });
  label();
  return button;
}

/** The block with the wrappers that a generator has put around it. */
function outermost(pre: Element, selector: string): Element {
  const wrapper = pre.parentElement?.closest(selector);
  return wrapper && findBlocks(selector).filter((block) => wrapper.contains(block)).length === 1 ? wrapper : pre;
}

/** Puts a "Try it" button under each console block, now and as a single-page site adds more. Gives a way to stop. */
export function addTryItButtons({ selector = CONSOLE_BLOCKS, setup = '' }: TryItOptions = {}): () => void {
  const buttons = new WeakMap<Element, Element>();
  let frame = 0;
  const scan = (): void => {
    frame = 0;
    for (const pre of findBlocks(selector)) {
      if (buttons.get(pre)?.isConnected) continue;
      const button = buttonFor(pre, { selector, setup });
      buttons.set(pre, button);
      outermost(pre, selector).after(button);
    }
  };
  const watcher = new MutationObserver(() => {
    frame ||= requestAnimationFrame(scan);
  });
  watcher.observe(document, { childList: true, subtree: true });
  scan();
  return () => {
    watcher.disconnect();
    cancelAnimationFrame(frame);
  };
}
