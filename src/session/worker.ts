import OPENINGS from 'virtual:openings';
import { expose } from 'comlink';
import { loadEverydayCommands } from '../playground/everyday.ts';
import { LazyPython } from '../python/lazy-python.ts';
import { openLightningStore } from '../storage/lightning-store.ts';
import { listenForOtherTabs } from '../storage/other-tabs.ts';
import { pythonStore } from '../storage/python-store.ts';
import { Session } from './session.ts';

/** Courses on one host share the browser's storage, and may name their lessons alike. This script is under assets/. */
const SITE_PATH = new URL(import.meta.url).pathname.split('/').slice(1, -2);
/** This module is built into the site's assets/, wherever the page that started it may be. */
const PYTHON_FOLDER = '../python/';

/** Some hosts answer every unknown address with the site's page. */
const isPage = ({ headers }: Response): boolean => headers.get('Content-Type')?.startsWith('text/html') ?? false;

async function fetchAsset(name: string): Promise<ReadableStream<Uint8Array>> {
  // All names but the manifest's change with their contents, so any copy that the browser has kept is good.
  const cache = name.endsWith('.json') ? 'no-cache' : 'force-cache';
  const address = new URL(name, new URL(PYTHON_FOLDER, import.meta.url));
  let response = await fetch(address, { cache });
  // What the browser has kept may be an error.
  if (!response.ok || isPage(response)) response = await fetch(address, { cache: 'reload' });
  if (isPage(response) && response.ok) throw new Error('the server answered with a web page');
  if (!response.ok || !response.body) throw new Error(`the server answered with status ${response.status}`);
  return response.body;
}

async function findOpening(key: string): Promise<Uint8Array | undefined> {
  const address = OPENINGS[key];
  return address === undefined ? undefined : new Uint8Array(await (await fetch(address)).arrayBuffer());
}

function canRead(objectUrl: string): boolean {
  const request = new XMLHttpRequest();
  try {
    request.open('GET', objectUrl, false);
    request.send();
    return true;
  } catch {
    return false;
  }
}

/** A page's policy may forbid reading any object URL, and that must not pass for Ctrl-C. */
function isRevoked(objectUrl: string): boolean | undefined {
  if (canRead(objectUrl)) return false;
  const control = URL.createObjectURL(new Blob());
  const isAllowed = canRead(control);
  URL.revokeObjectURL(control);
  return isAllowed || undefined;
}

let isSettled = false;

expose(
  new Session({
    findOpening,
    isRevoked,
    onSettled() {
      if (!isSettled) loadEverydayCommands().catch(() => {});
      isSettled = true;
    },
    python: new LazyPython(fetchAsset, pythonStore(SITE_PATH.join('/'))),
    openStore(workspace) {
      const name = [...SITE_PATH, workspace].join('/');
      return openLightningStore(name, listenForOtherTabs(name));
    },
  }),
);
