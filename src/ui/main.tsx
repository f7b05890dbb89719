import { render } from 'preact';
import { keepOffline, OFFLINE_DELAY_MS } from './offline/keep-offline.ts';
import { MemoryStore } from './site/memory.ts';
import { Site } from './site/site.tsx';
import './styles/site.css';

render(<Site store={new MemoryStore(() => localStorage)} />, document.body);
setTimeout(keepOffline, OFFLINE_DELAY_MS);
