import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { EarlyWorker } from '../connection/start-worker.ts';
import { MessagePage } from '../message-page.tsx';
import { loadLessonSource } from './built-in-lessons.ts';
import type { MemoryStore } from './memory.ts';

interface PracticePageProps {
  readonly store: MemoryStore;
  readonly lessonId?: string;
}

async function loadPractice({ store, lessonId: id }: PracticePageProps, startWorker: () => Worker): Promise<VNode> {
  const [{ Practice }, source] = await Promise.all([import('./practice.tsx'), id && loadLessonSource(id)]);
  return <Practice store={store} lesson={id && source ? { id, source } : undefined} overrides={{ startWorker }} />;
}

/** A lesson or the sandbox. The terminal's code is run only here, so that the catalogue shows at once. */
export function PracticePage(props: PracticePageProps): VNode {
  const [content, setContent] = useState<VNode | 'failed'>();
  useLayoutEffect(() => {
    const worker = new EarlyWorker();
    loadPractice(props, worker.take).then(setContent, () => setContent('failed'));
    return () => worker.discard();
  }, []);
  if (content !== 'failed') return <main class="dojo practice">{content}</main>;
  return (
    <MessagePage title="This page could not be loaded">
      <p class="lead">Check your connection, then reload. Your saved work is safe.</p>
      <button type="button" class="button primary" onClick={() => location.reload()}>
        Reload
      </button>
    </MessagePage>
  );
}
