import { render } from 'preact';
import { openDroppedFiles } from './authoring/open-file.ts';
import { reloadOnChange } from './authoring/reload-on-change.ts';
import { keepOffline, OFFLINE_DELAY_MS } from './offline/keep-offline.ts';
import { COURSE } from './site/built-in-lessons.ts';
import { MemoryStore } from './site/memory.ts';
import { Site } from './site/site.tsx';
import './styles/site.css';

render(<Site store={new MemoryStore(() => localStorage, location.pathname)} />, document.body);
setTimeout(keepOffline, OFFLINE_DELAY_MS);
openDroppedFiles();
if (COURSE.revision) void reloadOnChange(COURSE.revision);
