import { render, type VNode } from 'preact';
import { openDroppedFiles } from '../ui/authoring/open-file.ts';
import { reloadOnChange } from '../ui/authoring/reload-on-change.ts';
import { lazyPane, NOT_LOADED } from '../ui/lazy.tsx';
import { keepOffline, OFFLINE_DELAY_MS } from '../ui/offline/keep-offline.ts';
import { COURSE } from '../ui/site/built-in-lessons.ts';
import { MemoryStore } from '../ui/site/memory.ts';
import { Site, type WorkshopPageProps } from '../ui/site/site.tsx';
import '../ui/styles/site.css';

function Loading({ failed }: { readonly failed: boolean }): VNode {
  return <main class="page">{failed && <p class="lead">{NOT_LOADED}</p>}</main>;
}

const WorkshopPage = lazyPane<WorkshopPageProps>(
  async () => (await import('../workshop/pages/workshop-page.tsx')).WorkshopPage,
  Loading,
);

render(
  <Site store={new MemoryStore(() => localStorage, location.pathname)} WorkshopPage={WorkshopPage} />,
  document.body,
);
setTimeout(keepOffline, OFFLINE_DELAY_MS);
openDroppedFiles();
if (COURSE.revision) void reloadOnChange(COURSE.revision);
