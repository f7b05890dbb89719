import { expose } from 'comlink';
import { openLightningStore } from '../storage/lightning-store.ts';
import { Session } from './session.ts';

expose(new Session({ openStore: openLightningStore }));
