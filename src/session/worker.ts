import { expose } from 'comlink';
import { openLightningStore } from '../storage/lightning-store.ts';
import { Session } from './session.ts';

/** Courses on one host share the browser's storage, and may name their lessons alike. This script is under assets/. */
const SITE_PATH = new URL(import.meta.url).pathname.split('/').slice(1, -2);

expose(new Session({ openStore: (workspace) => openLightningStore([...SITE_PATH, workspace].join('/')) }));
