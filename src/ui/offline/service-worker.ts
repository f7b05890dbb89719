// Keeps the site for use offline. All releases share one cache, so a tab of an earlier one still finds its chunks.
// It must import nothing: it runs as a classic script, which every browser's service workers support.

/** Every file of this release, from the site's root. The build declares it. */
declare const SITE_FILES: readonly string[];

// The DOM's types and a service worker's cannot be loaded together, so this is the part of the latter in use.
interface LastingEvent {
  waitUntil(work: Promise<unknown>): void;
}

interface WorkerEvents {
  install: LastingEvent;
  activate: LastingEvent;
  fetch: LastingEvent & { readonly request: Request; respondWith(response: Promise<Response>): void };
  message: LastingEvent & { readonly data: unknown };
}

interface WorkerScope {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: {
    claim(): Promise<void>;
    matchAll(options: { includeUncontrolled: boolean }): Promise<readonly { readonly url: string }[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener<Type extends keyof WorkerEvents>(type: Type, listener: (event: WorkerEvents[Type]) => void): void;
}

const worker = self as unknown as WorkerScope;
const ROOT = worker.registration.scope;

/** Few, so that what the learner is waiting for is not stuck behind them. */
const PARALLEL_DOWNLOADS = 3;
/** How long a poor connection may hold up a file of which there is a copy. */
const PATIENCE_MS = 4000;

/** The page is kept as the root itself, because some hosts redirect from its name. */
const pathOf = (file: string): string => (file === 'index.html' ? '' : file);
const PATHS: ReadonlySet<string> = new Set(SITE_FILES.map(pathOf));

/** Python and Mercurial are many times the size of the rest, and most lessons need neither. */
const isOnDemand = (path: string): boolean => path.startsWith('python/');
/** Fetched whenever Python starts. */
const PYTHON_MANIFEST = 'python/manifest.json';
/** These carry a hash of their contents in their names. */
const isImmutable = (path: string): boolean =>
  path.startsWith('assets/') || (isOnDemand(path) && path !== PYTHON_MANIFEST);

/** Some hosts answer an address that they lack, as during a release, with the site's page and status 200. */
const isFallback = (path: string, { headers }: Response): boolean =>
  path !== '' && !path.endsWith('.html') && /^text\/html/i.test(headers.get('Content-Type') ?? '');
const isWorthKeeping = (path: string, response: Response): boolean =>
  response.status === 200 && !isFallback(path, response);

const openCache = (): Promise<Cache> => caches.open(`vcs-dojo ${ROOT}`);

/** An earlier release may have stored a fallback, which the next download then replaces. */
async function findCopy(path: string): Promise<Response | undefined> {
  const copy = await (await openCache()).match(ROOT + path, { ignoreVary: true });
  return copy && isFallback(path, copy) ? undefined : copy;
}

/** The browser's own cache may have kept a fallback too. */
async function fetchFile(path: string, request: Request): Promise<Response> {
  const response = await fetch(request);
  return isImmutable(path) && isFallback(path, response) ? fetch(request, { cache: 'reload' }) : response;
}

async function download(paths: readonly string[]): Promise<void> {
  const cache = await openCache();
  const waiting = [...paths];
  async function downloadInTurn(): Promise<void> {
    for (let path = waiting.pop(); path !== undefined; path = waiting.pop()) {
      if (isImmutable(path) && (await findCopy(path))) continue;
      const request = new Request(ROOT + path, { cache: isImmutable(path) ? 'default' : 'no-cache' });
      const response = await fetchFile(path, request);
      if (!isWorthKeeping(path, response)) throw new Error(`the host lacks ${path}`);
      await cache.put(request, response);
    }
  }
  await Promise.all(Array.from({ length: PARALLEL_DOWNLOADS }, downloadInTurn));
}

/** If that was before this worker was there to see it, the browser's own cache shows it. Neither asks the network. */
async function wasPythonUsed(): Promise<boolean> {
  if (await findCopy(PYTHON_MANIFEST)) return true;
  const seen = fetch(ROOT + PYTHON_MANIFEST, { cache: 'only-if-cached', mode: 'same-origin' });
  return seen.then(({ ok }) => ok).catch(() => false);
}

async function install(): Promise<void> {
  await download([...PATHS].filter((path) => path !== '' && !isOnDemand(path)));
  if (await wasPythonUsed()) await download([...PATHS].filter(isOnDemand));
  // Last, so that the page that opens offline always has all of its release.
  await download(['']);
  await worker.skipWaiting();
}

async function respond(event: WorkerEvents['fetch'], path: string): Promise<Response> {
  // A cache that fails must not take the site down with it.
  const copy = await findCopy(path).catch(() => undefined);
  if (copy && isImmutable(path)) return copy;
  const fresh = fetchFile(path, event.request).then((response) => {
    if (isWorthKeeping(path, response) && (isImmutable(path) || isOnDemand(path))) {
      const kept = response.clone();
      event.waitUntil(openCache().then((cache) => cache.put(ROOT + path, kept)));
    }
    return response;
  });
  if (!copy) return fresh;
  return Promise.race([
    fresh.then(
      (response) => (response.status < 500 ? response : copy),
      () => copy,
    ),
    new Promise<Response>((resolve) => setTimeout(() => resolve(copy), PATIENCE_MS)),
  ]);
}

/** Earlier releases go once the only open tab is known to run this one. `script` is the address of one of its chunks. */
async function dropEarlierReleases(script: string): Promise<void> {
  const tabs = (await worker.clients.matchAll({ includeUncontrolled: true })).filter(({ url }) => url.startsWith(ROOT));
  if (tabs.length > 1 || worker.registration.installing || !PATHS.has(script.slice(ROOT.length))) return;
  const cache = await openCache();
  for (const request of await cache.keys()) if (!PATHS.has(request.url.slice(ROOT.length))) await cache.delete(request);
}

worker.addEventListener('install', (event) => event.waitUntil(install()));
worker.addEventListener('activate', (event) => event.waitUntil(worker.clients.claim()));
worker.addEventListener('message', (event) => event.waitUntil(dropEarlierReleases(String(event.data))));
worker.addEventListener('fetch', (event) => {
  const { method, url } = event.request;
  if (method !== 'GET' || !url.startsWith(ROOT)) return;
  const path = pathOf(url.slice(ROOT.length).replace(/[?#].*/, ''));
  // Anything else, such as a workshop's api/, goes to the network untouched.
  if (PATHS.has(path) || isImmutable(path)) event.respondWith(respond(event, path));
});
