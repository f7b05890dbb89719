/** For a visitor who only reads. By then even a slow connection has fetched what the page itself needs. */
export const OFFLINE_DELAY_MS = 15_000;

async function register(): Promise<void> {
  await navigator.serviceWorker.register('./service-worker.js');
  // Names this tab's release, so that the worker can tell when the earlier ones are no longer needed.
  (await navigator.serviceWorker.ready).active?.postMessage(import.meta.url);
}

/** Has the whole site fetched for use offline, once the page is idle. Outside a secure context it cannot be. */
export function keepOffline(): void {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  // Safari has no idle callbacks. Where service workers are refused, the site works online as before.
  (globalThis.requestIdleCallback ?? setTimeout)(() => register().catch(() => {}));
}
