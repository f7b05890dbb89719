// The widget's ways back to the site that it came from, which may be of another origin than the page.

import workerPath from '../../session/worker.ts?worker&url';

const WORKER = new URL(workerPath, import.meta.url);
/** The worker is built into `assets/`. */
const SITE = new URL('..', WORKER);

/** A lesson's links to the site's own routes would change the address of the page around it. */
export function sendLinkToSite({ target }: Event): void {
  const link = target instanceof Element && target.closest<HTMLAnchorElement>('a[href^="#"]');
  if (!link) return;
  link.href = SITE.href + link.hash;
  link.target = '_blank';
}

/**
 * A worker's own script must be of the page's origin, but what it imports need not be. This one is a classic script,
 * because a page opened from a file may start no other kind, so it has to keep the messages that beat its import.
 */
const STUB = `const early = [];
const keep = (event) => early.push(event);
addEventListener('message', keep);
import(${JSON.stringify(WORKER.href)}).then(() => {
  removeEventListener('message', keep);
  for (const event of early) dispatchEvent(event);
}, (error) => reportError(error));`;

export function startWidgetWorker(): Worker {
  if (WORKER.origin === window.origin) return new Worker(WORKER, { type: 'module' });
  const stub = URL.createObjectURL(new Blob([STUB], { type: 'text/javascript' }));
  const worker = new Worker(stub);
  for (const type of ['message', 'error'])
    worker.addEventListener(type, () => URL.revokeObjectURL(stub), { once: true });
  return worker;
}
